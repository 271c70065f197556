/** An estimate with its 95% confidence interval. NaN where the sample cannot give one. */
export interface Interval {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

const Z_95 = 1.959964;

export function mean(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - centre) ** 2;
  return Math.sqrt(sum / (values.length - 1));
}

function isConstant(values: Float64Array): boolean {
  return values.every((value) => value === values[0]);
}

const UNKNOWN: Interval = { value: Number.NaN, low: Number.NaN, high: Number.NaN };

/** mean(top) / mean(bottom), with its interval by the delta method. */
function ratioOfMeans(top: Float64Array, bottom: Float64Array): Interval {
  const scale = mean(bottom);
  const value = mean(top) / scale;
  const margin =
    (Z_95 * standardDeviation(top.map((one, i) => one - value * bottom[i]))) / (scale * Math.sqrt(top.length));
  return { value, low: value - margin, high: value + margin };
}

/**
 * One factor's Sobol indices, from the outputs at the samples A and B, and at A with that factor taken from B.
 * The first-order estimator is Saltelli's (2010), and the total is Jansen's (1999).
 * The intervals take the samples as independent, which makes them cautious for a Sobol sequence.
 */
export function sobolIndices(
  a: Float64Array,
  b: Float64Array,
  mixed: Float64Array,
): { firstOrder: Interval; total: Interval } {
  if (isConstant(a) && isConstant(b) && a[0] === b[0]) return { firstOrder: UNKNOWN, total: UNKNOWN };
  const centre = (mean(a) + mean(b)) / 2;
  const variance = a.map((_, i) => ((a[i] - centre) ** 2 + (b[i] - centre) ** 2) / 2);
  return {
    firstOrder: ratioOfMeans(
      a.map((_, i) => (b[i] - centre) * (mixed[i] - a[i])),
      variance,
    ),
    total: ratioOfMeans(
      a.map((_, i) => (a[i] - mixed[i]) ** 2 / 2),
      variance,
    ),
  };
}

/** Pearson's correlation, with Fisher's interval. */
export function correlation(x: Float64Array, y: Float64Array): Interval {
  if (isConstant(x) || isConstant(y)) return UNKNOWN;
  const [xMean, yMean] = [mean(x), mean(y)];
  const covariance = (mean(x.map((one, i) => (one - xMean) * (y[i] - yMean))) * x.length) / (x.length - 1);
  const value = Math.max(-1, Math.min(1, covariance / (standardDeviation(x) * standardDeviation(y))));
  const margin = Z_95 / Math.sqrt(x.length - 3);
  return { value, low: Math.tanh(Math.atanh(value) - margin), high: Math.tanh(Math.atanh(value) + margin) };
}

/** The value below which `share` of some sorted values lie, by linear interpolation. */
export function percentile(sorted: Float64Array, share: number): number {
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}
