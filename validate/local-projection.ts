import { type Estimate, regress } from "../numerics/regression.js";
import { sumBy } from "../numerics/sum.js";

/** The series are quarterly, and start together. */
export interface Projection {
  readonly outcome: readonly number[];
  readonly shock: readonly number[];
  /** Their last four changes are held fixed. */
  readonly controls: readonly (readonly number[])[];
  /** The positions of the first shock and of the last outcome. */
  readonly sample: readonly [first: number, last: number];
  /** 1 is the four quarters from the shock's own. */
  readonly year: number;
}

const LAGS = [1, 2, 3, 4];

/** What a unit of the shock does to the outcome's mean in a year (Jordà, 2005), with a Newey-West standard error. */
export function localProjection({ outcome, shock, controls, sample: [first, last], year }: Projection): Estimate {
  const reach = 4 * year;
  const quarters = Array.from({ length: last - reach - first + 2 }, (_, i) => first + i);
  const known = quarters.map((q) => [
    1,
    ...controls.flatMap((one) => LAGS.map((lag) => one[q - lag] - one[q - lag - 1])),
  ]);
  const unforeseen = (valueAt: (q: number) => number): readonly number[] =>
    regress(quarters.map(valueAt), known).residuals;
  const x = unforeseen((q) => shock[q]);
  const y = unforeseen((q) => sumBy(LAGS, (back) => outcome[q + reach - back]) / 4 - outcome[q - 1]);

  const variation = sumBy(x, (one) => one ** 2);
  const value = sumBy(x.keys(), (t) => x[t] * y[t]) / variation;
  // Outcomes overlap, so errors are correlated over the whole reach.
  const scores = x.map((one, t) => one * (y[t] - value * one));
  const covariance = (lag: number): number => sumBy(scores.slice(lag).entries(), ([t, score]) => score * scores[t]);
  const spread = covariance(0) + 2 * sumBy(Array(reach).keys(), (i) => (1 - (i + 1) / (reach + 1)) * covariance(i + 1));
  return { value, standardError: Math.sqrt(spread) / variation };
}
