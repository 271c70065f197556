import { subtract } from "../dense.js";
import { Factored, norm } from "./qr.js";

/** A sum of squares to make least. */
export interface Problem {
  errorsAt(point: Float64Array): Float64Array;
  /** How the errors rise with these parameters, a column each. */
  slopesAt(point: Float64Array, parameters: readonly number[]): Float64Array[];
  /** Parameters in which the errors are linear, once the others are given. */
  readonly linear: readonly number[];
  /** The length of what is to be explained. */
  readonly size: number;
}

export interface Trial {
  readonly point: Float64Array;
  readonly errors: Float64Array;
  /** Of the errors. Infinite if one is not a number. */
  readonly length: number;
}

export interface Descent extends Trial {
  /** Whether no step, however small, can improve on it. */
  readonly settled: boolean;
  /** Whether it is so near a minimum that its fit can hardly change. */
  readonly near: boolean;
}

/** The share of its terms' size that rounding may leave in an error. */
export const ROUNDING = 1e-14;
// The share of the errors that the slopes can still explain (the relative offset of Bates and Watts, 1981).
// A descent aims for the first. The second puts estimates within about 1e-5 standard errors of the minimum.
const [AIM, SETTLED] = [1e-10, 1e-6];
const NEAR = 1e-2;
const [FIRST_DAMPING, MOST_DAMPING] = [1e-2, 1e12];

function trialAt(problem: Problem, point: Float64Array): Trial {
  const errors = problem.errorsAt(point);
  const length = norm(errors);
  return { point, errors, length: Number.isNaN(length) ? Number.POSITIVE_INFINITY : length };
}

/** The point with the `linear` parameters at their best, which one regression gives. */
export function regressed(problem: Problem, point: Float64Array, linear: readonly number[]): Trial {
  if (linear.length === 0) return trialAt(problem, point);
  const best = point.slice();
  for (const j of linear) best[j] = 0;
  const weights = new Factored(problem.slopesAt(best, linear)).solve(problem.errorsAt(best));
  for (const [i, j] of linear.entries()) best[j] = -weights[i];
  return trialAt(problem, best);
}

/**
 * Levenberg-Marquardt, with each parameter scaled by the longest that its slopes have been (Moré, 1978).
 * The `linear` parameters are not damped, but solved for at each step (variable projection: Golub and Pereyra, 1973).
 */
export function descend(problem: Problem, start: Float64Array, linear: readonly number[], rounds: number): Descent {
  const all = Array.from(start, (_, j) => j);
  const scales = new Float64Array(start.length);
  let here = regressed(problem, start, linear);
  let [damping, settled, near] = [FIRST_DAMPING, false, false];
  for (let round = 0; Number.isFinite(here.length); round++) {
    const slopes = problem.slopesAt(here.point, all);
    const factored = new Factored(slopes);
    const terms = factored.lengths.reduce((sum, length, j) => sum + length * Math.abs(here.point[j]), problem.size);
    const pull = factored.explained(here.errors);
    const offset = norm(pull) - ROUNDING * terms;
    settled = Number.isFinite(offset) && offset <= SETTLED * here.length;
    near = offset <= NEAR * here.length;
    if (!(offset > AIM * here.length) || round === rounds) break;

    for (const j of all) if (!linear.includes(j)) scales[j] = Math.max(scales[j], factored.lengths[j]);
    const reduced = slopes.map((column) => factored.explained(column));
    let next = here;
    for (let growth = 2; next.length >= here.length && damping < MOST_DAMPING; growth *= 2) {
      const point = here.point.slice();
      subtract(point, dampedStep(reduced, pull, scales, damping), 1);
      next = regressed(problem, point, linear);
      damping *= next.length < here.length ? 1 / 5 : growth;
    }
    if (next.length >= here.length) break;
    here = next;
  }
  return { ...here, settled, near };
}

/** A regression with one more row for each parameter, which holds its step back. */
function dampedStep(columns: readonly Float64Array[], target: Float64Array, scales: Float64Array, damping: number) {
  const padded = (column: Float64Array, j?: number): Float64Array => {
    const longer = new Float64Array(2 * scales.length);
    longer.set(column);
    if (j !== undefined) longer[scales.length + j] = Math.sqrt(damping) * scales[j];
    return longer;
  };
  return new Factored(columns.map(padded)).solve(padded(target));
}
