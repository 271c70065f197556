import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";

/** One of these, with its parameters in the order of a sweep's file. */
export interface Distribution {
  readonly uniform?: readonly number[];
  readonly normal?: readonly number[];
  readonly lognormal?: readonly number[];
  readonly triangular?: readonly number[];
  readonly values?: unknown[];
}

/** The value below which the share `u` of the distribution lies, for `u` between 0 and 1. */
export function quantile({ uniform, normal, lognormal, triangular, values = [] }: Distribution, u: number): unknown {
  if (uniform) return uniform[0] + u * (uniform[1] - uniform[0]);
  if (normal) return normalQuantile(u, normal[0], normal[1]);
  if (lognormal) return Math.exp(normalQuantile(u, lognormal[0], lognormal[1]));
  if (!triangular) return values[Math.min(values.length - 1, Math.floor(u * values.length))];
  const [low, mode, high] = triangular;
  const belowMode = u * (high - low) < mode - low;
  return belowMode
    ? low + Math.sqrt(u * (high - low) * (mode - low))
    : high - Math.sqrt((1 - u) * (high - low) * (high - mode));
}

// A distribution with no ends is cut at its 5th and 95th percentiles.
const TAIL = 0.05;

/** The listed values, or `count` evenly spaced quantiles from one end to the other. */
export function levelsOf(distribution: Distribution, count: number): unknown[] {
  const tail = distribution.normal || distribution.lognormal ? TAIL : 0;
  // Rounded, so that a level is the same number in a finer grid, and its cached points serve again.
  const level = (i: number): number =>
    Number(Number(quantile(distribution, tail + ((1 - 2 * tail) * i) / (count - 1))).toPrecision(12));
  return distribution.values ?? Array.from({ length: count }, (_, i) => level(i));
}
