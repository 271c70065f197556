import { type Estimate, regress } from "./regression.js";
import { sumBy } from "./sum.js";

const NUDGE = 1e-6;
const SETTLED = 1e-9;
const MOST_STEPS = 200;
const MOST_HALVINGS = 30;

const squares = (residuals: readonly number[]): number => sumBy(residuals, (one) => one * one);

/** The parameters that make the squared residuals least, by Gauss and Newton's method from `start`. */
export function leastSquares(
  residuals: (parameters: readonly number[]) => number[],
  start: readonly number[],
): number[] {
  let at = [...start];
  for (let step = 0; step < MOST_STEPS; step++) {
    const now = residuals(at);
    const nudged = at.map((value, j) => residuals(at.with(j, value + NUDGE)));
    const slopes = now.map((residual, i) => nudged.map((moved) => (residual - moved[i]) / NUDGE));
    const move = regress(now, slopes).estimates.map(({ value }) => value);
    if (Math.hypot(...move) < SETTLED) return at;
    const from = at;
    const better = Array.from({ length: MOST_HALVINGS }, (_, k) =>
      from.map((value, j) => value + move[j] / 2 ** k),
    ).find((next) => squares(residuals(next)) < squares(now));
    if (!better) return at;
    at = better;
  }
  throw new Error("least squares did not settle");
}

/** A fit to all the groups, with standard errors from leaving out each in turn. They are NaN for a single group. */
export function jackknife<G>(groups: readonly G[], fit: (kept: readonly G[]) => number[]): Estimate[] {
  const n = groups.length;
  const refits = n > 1 ? groups.map((left) => fit(groups.filter((one) => one !== left))) : [];
  return fit(groups).map((value, j) => {
    const mean = sumBy(refits, (refit) => refit[j]) / n;
    const variance = ((n - 1) / n) * sumBy(refits, (refit) => (refit[j] - mean) ** 2);
    return { value, standardError: n > 1 ? Math.sqrt(variance) : Number.NaN };
  });
}
