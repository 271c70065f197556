import { Assembler, type Layout, type Load } from "./assemble.js";
import { type Frame, periodText } from "./frame.js";
import { type Expression, ModelError, type Source, type Span } from "./syntax.js";
import { play } from "./tape.js";

/** A coefficient's value, by its name. */
export type CoefficientValues = (name: string) => number | undefined;

/** A layout's registers, bound to data. Its own copy of the data has a row for each period. */
export class Machine {
  readonly registers: Float64Array;
  readonly #columns = new Map<string, number>();
  readonly #cells: Float64Array;
  /** The period of the first row. Rows of NaN stand before and after the data, so that no lag falls outside. */
  readonly #origin: number;
  readonly #targets: Int32Array;
  readonly #offsets: Int32Array;

  constructor(
    private readonly layout: Layout,
    readonly frame: Frame,
    coefficients: CoefficientValues,
  ) {
    const { loads } = layout;
    let [before, after] = [1, 0];
    for (const { name, lag } of loads) {
      if (!this.#columns.has(name)) this.#columns.set(name, this.#columns.size);
      before = Math.max(before, lag);
      after = Math.max(after, -lag);
    }
    const width = this.#columns.size;
    this.#origin = frame.first - before;
    this.#cells = new Float64Array(width * (before + frame.length + after)).fill(Number.NaN);
    for (const [name, column] of this.#columns)
      spread(frame.series.get(name) ?? [], this.#cells, before * width + column, width);
    this.#targets = new Int32Array(loads.map(({ register }) => register));
    this.#offsets = new Int32Array(loads.map(({ name, lag }) => this.column(name) - lag * width));

    this.registers = new Float64Array(layout.size);
    for (const [value, register] of layout.numbers) this.registers[register] = value;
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

  column(name: string): number {
    return this.#columns.get(name) as number;
  }

  /** A period's values, by column. Writing to it changes the machine's data. */
  row(period: number): Float64Array {
    const start = (period - this.#origin) * this.#columns.size;
    return this.#cells.subarray(start, start + this.#columns.size);
  }

  /** A series over the periods of the frame. */
  series(name: string): Float64Array {
    const width = this.#columns.size;
    const start = (this.frame.first - this.#origin) * width + this.column(name);
    return collect(this.#cells, start, width, this.frame.length);
  }

  /** Fills the registers for a period. */
  enter(period: number): void {
    fillRegisters(
      this.#cells,
      (period - this.#origin) * this.#columns.size,
      this.#offsets,
      this.#targets,
      this.registers,
    );
    for (const { register, origin = this.frame.first, lag } of this.layout.trends)
      this.registers[register] = period - lag - origin;
  }

  /** An error for the first of `reads` that the data lack, if there is one. */
  lacking(reads: readonly Load[], period: number, source: Source): ModelError | undefined {
    const load = reads.find(({ register }) => Number.isNaN(this.registers[register]));
    if (!load) return undefined;
    const when = periodText(period - load.lag, this.frame.frequency);
    return new ModelError(
      this.frame.series.has(load.name)
        ? `this needs ${load.name} in ${when}, which the data lack. Add it, or choose other periods.`
        : `this needs ${load.name} in ${when}, and the data have no such column. Check its spelling, or add it.`,
      source,
    );
  }
}

function spread(series: ArrayLike<number>, cells: Float64Array, start: number, step: number): void {
  for (let i = 0; i < series.length; i++) cells[start + i * step] = series[i];
}

function collect(cells: Float64Array, start: number, step: number, length: number): Float64Array {
  const series = new Float64Array(length);
  for (let i = 0; i < length; i++) series[i] = cells[start + i * step];
  return series;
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
