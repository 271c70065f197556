import { Assembler, type Layout, type Load } from "./assemble.js";
import { readingOf } from "./calendar.js";
import { type Frame, periodText } from "./frame.js";
import { type Expression, ModelError, type Source, type Span } from "./syntax.js";
import { play } from "./tape.js";

/** A coefficient's value, by its name. */
export type CoefficientValues = (name: string) => number | undefined;

/** Where a layout's series stand in a machine's data: a column each, in the order that they are first read. */
interface Shape {
  readonly columns: ReadonlyMap<string, number>;
  /** Periods of NaN stand before and after the data, so that no lag falls outside. */
  readonly before: number;
  readonly height: number;
  /** Each load's register, and its cell in the first period. */
  readonly targets: Int32Array;
  readonly offsets: Int32Array;
}

// A sweep binds the same layout at every point.
const SHAPES = new WeakMap<Layout, Shape & { readonly length: number }>();

function shapeOf(layout: Layout, length: number): Shape {
  const known = SHAPES.get(layout);
  if (known?.length === length) return known;
  const { loads } = layout;
  const columns = new Map<string, number>();
  let [before, after] = [1, 0];
  for (const { name, lag } of loads) {
    if (!columns.has(name)) columns.set(name, columns.size);
    before = Math.max(before, lag);
    after = Math.max(after, -lag);
  }
  const height = before + length + after;
  const targets = new Int32Array(loads.map(({ register }) => register));
  const offsets = new Int32Array(loads.map(({ name, lag }) => (columns.get(name) as number) * height + before - lag));
  const shape = { columns, before, height, targets, offsets, length };
  SHAPES.set(layout, shape);
  return shape;
}

/** A layout's registers, bound to a copy of the data. */
export class Machine {
  readonly #shape: Shape;
  readonly #cells: Float64Array;

  constructor(
    private readonly layout: Layout,
    readonly frame: Frame,
    coefficients: CoefficientValues,
    readonly registers: Float64Array = new Float64Array(layout.size),
  ) {
    this.#shape = shapeOf(layout, frame.length);
    const { columns, height } = this.#shape;
    this.#cells = new Float64Array(columns.size * height).fill(Number.NaN);
    columns.forEach((column, name) => {
      const series = frame.series.get(name);
      if (series) this.#cells.set(series, this.#cellOf(column, frame.first));
    });
    layout.numbers.forEach((register, value) => {
      registers[register] = value;
    });
    this.setCoefficients(coefficients);
  }

  setCoefficients(values: CoefficientValues): void {
    for (const [name, { register, source }] of this.layout.coefficients) {
      const value = values(name);
      if (value === undefined)
        throw new ModelError(`the coefficient ${name} has no value. Write a number there, or estimate it.`, source);
      this.registers[register] = value;
    }
    for (const { register, of, span, source } of this.layout.means)
      this.registers[register] = meanOf(of, span, source, this.frame, values);
  }

  #cellOf(column: number, period: number): number {
    return column * this.#shape.height + this.#shape.before + period - this.frame.first;
  }

  /** A series over the periods of the frame. Writing to it changes the machine's data. */
  series(name: string): Float64Array {
    const start = this.#cellOf(this.#shape.columns.get(name) as number, this.frame.first);
    return this.#cells.subarray(start, start + this.frame.length);
  }

  /** Copies a period's values of the first series, as many as `values` has room for. */
  read(period: number, values: Float64Array): void {
    const cells = this.#cells;
    const { height } = this.#shape;
    for (let i = 0, at = this.#cellOf(0, period); i < values.length; i++, at += height) values[i] = cells[at];
  }

  write(period: number, values: Float64Array): void {
    const cells = this.#cells;
    const { height } = this.#shape;
    for (let i = 0, at = this.#cellOf(0, period); i < values.length; i++, at += height) cells[at] = values[i];
  }

  /** Fills the registers for a period. */
  enter(period: number): void {
    fillRegisters(this.#cells, period - this.frame.first, this.#shape.offsets, this.#shape.targets, this.registers);
    for (const { register, reading, origin = this.frame.first, lag } of this.layout.clocks) {
      this.registers[register] =
        reading === "periods" ? period - lag - origin : readingOf(reading, period - lag, this.frame.frequency);
    }
  }

  /** An error for the first of `reads` that the data lack, if there is one. */
  lacking(reads: readonly Load[], period: number, source: Source): ModelError | undefined {
    const load = reads.find(({ register }) => Number.isNaN(this.registers[register]));
    if (!load) return undefined;
    const when = periodText(period - load.lag, this.frame.frequency);
    return new ModelError(
      this.frame.series.has(load.name)
        ? `this needs ${load.name} in ${when}, which the data lack. Add it, or choose other periods.`
        : `this needs ${load.name} in ${when}, and the data have no such column. Check its spelling, or add it.${this.#otherAbsent(load.name)}`,
      source,
    );
  }

  /** So that one run names all the columns to add. */
  #otherAbsent(named: string): string {
    const absent = [...this.#shape.columns.keys()].filter(
      (name) => name !== named && !this.frame.series.has(name) && this.series(name).every(Number.isNaN),
    );
    return absent.length === 0 ? "" : ` Nor have they ${absent.join(", ")}.`;
  }
}

function fillRegisters(
  cells: Float64Array,
  row: number,
  offsets: Int32Array,
  to: Int32Array,
  registers: Float64Array,
): void {
  for (let i = 0; i < offsets.length; i++) registers[to[i]] = cells[row + offsets[i]];
}

export const NO_NUMBER = "Look for a logarithm or root of a negative number, or a division by zero.";

/** One expression on the data. */
export class Evaluator {
  readonly machine: Machine;
  readonly reads: readonly Load[];
  readonly #tape: Int32Array;
  readonly #result: number;

  constructor(
    expression: Expression,
    private readonly source: Source,
    frame: Frame,
    coefficients: CoefficientValues,
  ) {
    const assembler = new Assembler();
    const { code, result, reads } = assembler.assemble(expression, source);
    [this.#tape, this.#result, this.reads] = [Int32Array.from(code), result, reads];
    this.machine = new Machine(assembler, frame, coefficients);
  }

  /** Not finite where the data give no value. */
  at(period: number): number {
    const { first, length } = this.machine.frame;
    if (period < first || period >= first + length) return Number.NaN;
    this.machine.enter(period);
    play(this.#tape, this.machine.registers);
    return this.machine.registers[this.#result];
  }

  over(periods: readonly number[], coefficients: CoefficientValues): Float64Array {
    this.machine.setCoefficients(coefficients);
    const values = new Float64Array(periods.length);
    for (let i = 0; i < periods.length; i++) values[i] = this.at(periods[i]);
    return values;
  }

  /** The value, or an error that says why there is none. */
  needed(period: number): number {
    const value = this.at(period);
    if (Number.isFinite(value)) return value;
    const { first, length, frequency } = this.machine.frame;
    const when = periodText(period, frequency);
    if (period < first || period >= first + length)
      throw new ModelError(`this needs ${when}, which is outside the data. Choose other periods.`, this.source);
    throw (
      this.machine.lacking(this.reads, period, this.source) ??
      new ModelError(`this gives no number in ${when}. ${NO_NUMBER}`, this.source)
    );
  }
}

/** With no span, it is the mean of the periods that have a value. */
function meanOf(of: Expression, span: Span | undefined, source: Source, frame: Frame, values: CoefficientValues) {
  const evaluator = new Evaluator(of, source, frame, values);
  const [first, last] = span ?? [frame.first, frame.first + frame.length - 1];
  const known = Array.from({ length: last - first + 1 }, (_, i) =>
    span ? evaluator.needed(first + i) : evaluator.at(first + i),
  ).filter(Number.isFinite);
  return known.length === 0 ? evaluator.needed(last) : known.reduce((sum, value) => sum + value) / known.length;
}
