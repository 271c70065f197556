import { Matrix, SingularValueDecomposition } from "ml-matrix";
import type { Frame } from "./frame.js";
import { type CoefficientValues, Evaluator } from "./machine.js";
import { type Equation, type Expression, ModelError, residualOf, SolveError, type Span } from "./syntax.js";

export interface Fit {
  readonly observations: number;
  /** Of the left side as it is written, about its mean. */
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly standardError: number;
  readonly sumOfSquares: number;
  readonly durbinWatson: number;
}

export interface EstimatedEquation {
  readonly coefficients: readonly { readonly name: string; readonly value: number; readonly standardError: number }[];
  readonly fit: Fit;
}

const START = 0.1;
const NUDGE = 1e-4;
const SETTLED = 1e-11;
const MOST_ROUNDS = 500;
const MOST_HALVINGS = 40;
// With columns scaled to unit length, a direction this weak is lost in the rounding of the derivatives.
const WEAKEST = 1e-8;

const squares = (values: readonly number[]): number => values.reduce((sum, value) => sum + value * value, 0);

/**
 * Least squares by Gauss-Newton, which takes one step for a linear equation. AR terms are estimated with the rest,
 * given the first lagged errors. Coefficients that have a `given` value keep it.
 */
export function estimateEquation(
  equation: Equation,
  frame: Frame,
  sample: readonly Span[],
  given: CoefficientValues = () => undefined,
): EstimatedEquation {
  const names = equation.coefficients.filter((name) => given(name) === undefined);
  const lookup =
    (values: readonly number[]): CoefficientValues =>
    (name) =>
      given(name) ?? values[names.indexOf(name)];
  const { start, directions } = freeDirections(equation, frame, names.length, lookup);
  const periods = [
    ...new Set(sample.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))),
  ];
  const freedom = periods.length - directions.length;
  if (freedom < 1) {
    const problem = `${periods.length} observations cannot fix ${directions.length} coefficients. Lengthen the sample.`;
    throw new ModelError(problem, equation);
  }

  const residual = new Evaluator(residualOf(equation), equation, frame, lookup(start));
  for (const period of periods) residual.needed(period);
  const residualsAt = (values: readonly number[]): number[] => {
    residual.machine.setCoefficients(lookup(values));
    return periods.map((period) => residual.at(period));
  };
  const { values, spread } = leastSquares(residualsAt, start, directions, equation);

  const left = new Evaluator(equation.left, equation, frame, lookup(values));
  const observed = periods.map((period) => left.needed(period));
  const fit = fitOf(periods, observed, residualsAt(values), freedom);
  return {
    coefficients: names.map((name, i) => ({ name, value: values[i], standardError: fit.standardError * spread[i] })),
    fit,
  };
}

function fitOf(
  periods: readonly number[],
  observed: readonly number[],
  errors: readonly number[],
  freedom: number,
): Fit {
  const mean = observed.reduce((sum, value) => sum + value) / observed.length;
  const sumOfSquares = squares(errors);
  const unexplained = sumOfSquares / squares(observed.map((value) => value - mean));
  const steps = errors.flatMap((error, i) => (periods[i - 1] === periods[i] - 1 ? error - errors[i - 1] : []));
  return {
    observations: periods.length,
    rSquared: 1 - unexplained,
    adjustedRSquared: 1 - (unexplained * (periods.length - 1)) / freedom,
    standardError: Math.sqrt(sumOfSquares / freedom),
    sumOfSquares,
    durbinWatson: squares(steps) / sumOfSquares,
  };
}

const moved = (from: readonly number[], along: readonly number[], by: number): number[] =>
  from.map((value, i) => value + by * along[i]);

/** Values that meet the restrictions, and the directions in which they can move and still meet them. */
function freeDirections(
  { restrictions }: Equation,
  frame: Frame,
  count: number,
  lookup: (values: readonly number[]) => CoefficientValues,
): { start: number[]; directions: number[][] } {
  let start = Array<number>(count).fill(START);
  let directions = count === 0 ? [] : Matrix.eye(count).to2DArray();
  for (const restriction of restrictions) {
    const gapAt = gapOf(restriction.gap, restriction, frame, lookup);
    const gap = gapAt(start);
    const slopes = directions.map((direction) => gapAt(moved(start, direction, 1)) - gap);
    const far = directions.reduce((point, direction, j) => moved(point, direction, 2 + j), start);
    const ifLinear = slopes.reduce((sum, slope, j) => sum + slope * (2 + j), gap);
    if (!(Math.abs(gapAt(far) - ifLinear) <= WEAKEST * (1 + Math.abs(ifLinear))))
      throw new ModelError("a restriction must be linear in the coefficients, such as C(2) + C(3) = 1.", restriction);
    const pivot = slopes.reduce((best, slope, j) => (Math.abs(slope) > Math.abs(slopes[best]) ? j : best), 0);
    if (!(Math.abs(slopes[pivot]) > WEAKEST))
      throw new ModelError("this restriction repeats or contradicts the others. Remove it.", restriction);
    const along = directions[pivot];
    start = moved(start, along, -gap / slopes[pivot]);
    directions = directions.flatMap((one, j) => (j === pivot ? [] : [moved(one, along, -slopes[j] / slopes[pivot])]));
  }
  return { start, directions };
}

function gapOf(
  gap: Expression,
  source: Equation["restrictions"][number],
  frame: Frame,
  lookup: (values: readonly number[]) => CoefficientValues,
): (values: readonly number[]) => number {
  return (values) => {
    const evaluator = new Evaluator(gap, source, frame, lookup(values));
    const [read] = evaluator.reads;
    if (read)
      throw new ModelError(`a restriction holds coefficients and numbers, and ${read.name} is neither.`, source);
    return evaluator.at(frame.first);
  };
}

/** `spread` is each value's standard error when that of the residuals is 1. */
function leastSquares(
  residualsAt: (values: readonly number[]) => number[],
  start: number[],
  directions: readonly number[][],
  equation: Equation,
): { values: number[]; spread: number[] } {
  if (directions.length === 0) return { values: start, spread: start.map(() => 0) };
  const basis = new Matrix([...directions]).transpose();
  let values = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const residuals = residualsAt(values);
    const columns = directions.map((direction) => {
      const nudge = NUDGE * Math.max(1, ...direction.map((part, i) => Math.abs(part * values[i])));
      const [below, above] = [-nudge, nudge].map((by) => residualsAt(moved(values, direction, by)));
      return below.map((value, t) => (value - above[t]) / (2 * nudge));
    });
    if (!columns.flat().every(Number.isFinite)) break;
    const lengths = columns.map((column) => Math.sqrt(squares(column)) || 1);
    const svd = new SingularValueDecomposition(new Matrix(columns).divColumnVector(lengths).transpose());
    // Directions that the data cannot see are left alone. They may come into view as the other coefficients move.
    const weights = svd.diagonal.map((size) => (size > WEAKEST ? 1 / size : 0));
    const response = basis.mmul(svd.rightSingularVectors.mulRowVector(weights).divColumnVector(lengths));
    const explained = svd.leftSingularVectors.transpose().mmul(Matrix.columnVector(residuals));
    const step = response.mmul(explained).to1DArray();

    const before = squares(residuals);
    let halved = 0;
    while (halved < MOST_HALVINGS && !(squares(residualsAt(moved(values, step, 2 ** -halved))) < before)) halved++;
    if (halved < MOST_HALVINGS) values = moved(values, step, 2 ** -halved);
    if (halved < MOST_HALVINGS && step.some((part, i) => Math.abs(part) > SETTLED * Math.abs(values[i]))) continue;
    if (weights.includes(0)) {
      const problem = `the data cannot tell the coefficients of ${equation.variable} apart: its terms are collinear. Drop one, or add a restriction.`;
      throw new ModelError(problem, equation);
    }
    return { values, spread: values.map((_, i) => Math.sqrt(squares(response.getRow(i)))) };
  }
  throw new SolveError(`the estimates for ${equation.variable} failed to converge. Simplify the equation.`, equation);
}
