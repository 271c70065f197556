import type { CoefficientSource } from "../io/read/equation-coefficients.js";
import {
  type DataFile,
  dataCsv,
  overPeriods,
  type PeriodData,
  periodData,
  readData,
  spanOf,
} from "../io/read/equation-data.js";
import { type ModelSource, readModel, withLines, writeFiles } from "../io/read/equation-model.js";
import { faultsInSolving } from "../numerics/equations/check.js";
import { compileModel } from "../numerics/equations/compile.js";
import { type Frame, periodText, withSeries } from "../numerics/equations/frame.js";
import { DEFAULT_ITERATION, METHODS, type Method } from "../numerics/equations/iterate.js";
import { addFactorOf, shifted } from "../numerics/equations/normalize.js";
import { solveModel } from "../numerics/equations/solve.js";
import type { Equation, Span } from "../numerics/equations/syntax.js";
import { warmUp } from "../numerics/equations/tape.js";
import { trackerFor, withDefinitions } from "../numerics/equations/track.js";
import { InputError, unknownName } from "../schemas/errors.js";
import { type ControlOptions, controlsOf } from "./solve-controls.js";

export interface SolveOptions extends ControlOptions {
  /** A wide CSV file with the period first, or the same as an object. */
  readonly data: string | PeriodData;
  readonly from: string | number;
  readonly to: string | number;
  /** Values for vectors such as `beta(3)`, C included. */
  readonly coefficients?: CoefficientSource;
  /** Gives each equation the add factor with which it reproduces the data. */
  readonly track?: boolean;
  /** Amounts added to an exogenous variable, or to the add factor of a variable that the model solves for. */
  readonly shock?: string | PeriodData;
  /** Variables that keep their values in the data. Their equations are left out. */
  readonly exogenous?: readonly string[];
  /** Takes lags from the data, and not from the solution. */
  readonly static?: boolean;
  /** Default: auto, which is Newton's method, and Gauss-Seidel where that fails. */
  readonly method?: Method;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** A CSV file for the solution. */
  readonly out?: string;
  /** A CSV file for the add factors, which `shock` can read. */
  readonly addFactorsOut?: string;
}

export interface SolveResult {
  /** The data, with the solved variables replaced from `from` to `to`. */
  readonly solution: PeriodData;
  /** With any shocks to them. */
  readonly addFactors: PeriodData;
  /** In the order that they are solved. */
  readonly blocks: readonly { readonly variables: readonly string[]; readonly simultaneous: boolean }[];
  readonly warnings: readonly string[];
}

export function solve(source: ModelSource, options: SolveOptions): SolveResult {
  return withLines(() => {
    warmUp();
    const settings = iterationOf(options);
    const data = readData(options.data, "data");
    const span = spanOf(data, options);
    const held = (options.exogenous ?? []).map((name) => name.toLowerCase());
    const { equations: written, warnings } = readModel(source, data, options.coefficients, (sound) => {
      const defined = new Set(sound.map(({ variable }) => variable));
      return faultsInSolving(
        sound.filter(({ variable }) => !held.includes(variable)),
        data,
        defined,
      );
    });
    const all = written.map(shifted);
    const equations = withoutHeld(all, held, data);
    const model = compileModel(equations);
    const values = new Map(all.flatMap(({ slots }) => slots.map(({ name, given }) => [name, given])));
    const coefficients = (name: string): number | undefined => values.get(name);

    const length = Math.max(data.length, span[1] - data.first + 1);
    const given: Frame =
      length === data.length ? data : { ...data, length, series: overPeriods(data, data.first, length, Number.NaN) };
    // A variable that the data lack can still have lags there, if its equation defines it.
    const baseline = withDefinitions(all, withShifts(given, all, warnings), coefficients);
    const addFactors = options.track
      ? trackerFor(equations)(baseline, span, coefficients)
      : new Map(equations.map(({ variable }) => [variable, new Float64Array(length)]));
    const read = new Set([...model.layout.loads.map(({ name }) => name), ...all.map(({ variable }) => variable)]);
    const shocked =
      options.shock === undefined
        ? baseline
        : withShocks(baseline, addFactors, readData(options.shock, "shock"), read, span, warnings);
    const controls = controlsOf(options, model, data, span);
    const solved = solveModel(model, shocked, {
      ...settings,
      span,
      coefficients,
      controls,
      addFactors,
      tracking: options.track,
      static: options.static,
    });
    // An instrument may be an add factor.
    const series = new Map(solved.series);
    for (const [name, factor] of addFactors) {
      factor.set(series.get(addFactorOf(name)) ?? factor);
      series.delete(addFactorOf(name));
    }

    const solution = periodData({ ...solved, series }, [data.first, data.first + length - 1], data.spelling);
    const factors = (): PeriodData => periodData({ ...given, series: addFactors }, span, data.spelling);
    writeFiles([
      [options.out, () => dataCsv(solution, data.heading)],
      [options.addFactorsOut, () => dataCsv(factors(), data.heading)],
    ]);
    const blocks = model.blocks.map(({ members, feedback }) => ({
      variables: members.map(({ equation }) => equation.variable),
      simultaneous: feedback.length > 0,
    }));
    return {
      solution,
      get addFactors() {
        return factors();
      },
      blocks,
      warnings,
    };
  });
}

function iterationOf(options: SolveOptions) {
  const {
    method = DEFAULT_ITERATION.method,
    tolerance = DEFAULT_ITERATION.tolerance,
    maxIterations = DEFAULT_ITERATION.maxIterations,
  } = options;
  if (!METHODS.includes(method)) throw new InputError(unknownName("method", method, METHODS), { file: "--method" });
  if (!(tolerance > 0)) throw new InputError("give a number above 0, such as 1e-9.", { file: "--tolerance" });
  return { method, tolerance, maxIterations };
}

function withoutHeld(equations: readonly Equation[], held: readonly string[], data: Frame): Equation[] {
  const names = equations.map(({ variable }) => variable);
  const unknown = held.find((name) => !names.includes(name) && !data.series.has(name));
  if (unknown !== undefined) throw new InputError(unknownName("variable", unknown, names), { file: "--exogenous" });
  return equations.filter(({ variable }) => !held.includes(variable));
}

/** The series of an @ADD line is zero wherever the data lack it. */
function withShifts(data: Frame, equations: readonly Equation[], warnings: string[]): Frame {
  const solved = new Set(equations.map(({ variable }) => variable));
  const names = equations.flatMap(({ shift }) => (shift && !solved.has(shift.series) ? shift.series : []));
  const absent = names.filter((name) => !data.series.has(name));
  if (absent.length > 0) warnings.push(`the data have no ${absent.join(", ")} for @ADD to add: taken as zero.`);
  const filled = (name: string) =>
    Float64Array.from({ length: data.length }, (_, t) => data.series.get(name)?.[t] || 0);
  return withSeries(
    data,
    names.map((name) => [name, filled(name)]),
  );
}

/** Adds each shock to its variable's add factor, in place, or else to its data. An empty cell is no shock. */
function withShocks(
  baseline: Frame,
  addFactors: ReadonlyMap<string, Float64Array>,
  shocks: DataFile,
  known: ReadonlySet<string>,
  [first, last]: Span,
  warnings: string[],
): Frame {
  const { file } = shocks;
  const show = (period: number): string => periodText(period, baseline.frequency);
  if (shocks.frequency !== baseline.frequency)
    throw new InputError(`its periods are not like the data's. Write them like ${show(first)}.`, { file });
  const isOutside = (value: number, t: number): boolean =>
    !!value && (t + shocks.first < first || t + shocks.first > last);
  if ([...shocks.series.values()].some((values) => Array.from(values).some(isOutside)))
    warnings.push(`${file}: shocks outside ${show(first)} to ${show(last)} are left out.`);

  const changed = [...overPeriods(shocks, first, last - first + 1, 0)].flatMap(([name, amounts]) => {
    if (!known.has(name)) {
      const variables = [...known].filter((one) => !one.includes(" "));
      throw new InputError(unknownName("variable", name, variables), { file, line: 1 });
    }
    const target = addFactors.get(name) ?? Float64Array.from(baseline.series.get(name) ?? []);
    for (const [t, amount] of amounts.entries()) target[t + first - baseline.first] += amount;
    return addFactors.has(name) ? [] : [[name, target] as const];
  });
  return withSeries(baseline, changed);
}
