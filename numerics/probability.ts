const PRECISION = 1e-16;
const MOST_TERMS = 10000;

/** 1 / (1 + a(1) / (1 + a(2) / ...)), by Lentz's method. */
function continuedFraction(numerator: (k: number) => number): number {
  let [value, c, d] = [1, 1, 0];
  for (let k = 1; k < MOST_TERMS; k++) {
    const a = numerator(k);
    c = 1 + a / c;
    d = 1 / (1 + a * d);
    value *= c * d;
    if (Math.abs(c * d - 1) < 4 * PRECISION) break;
  }
  return 1 / value;
}

/** The chance that a standard normal variable is below `x` (Abramowitz and Stegun, 26.2.11 and 26.2.14). */
export function normalBelow(x: number): number {
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (Math.abs(x) > 2) {
    const tail = (density / Math.abs(x)) * continuedFraction((k) => k / (x * x));
    return x < 0 ? tail : 1 - tail;
  }
  let sum = x;
  for (let [k, term] = [3, x]; Math.abs(term) > PRECISION * Math.abs(sum); k += 2) {
    term *= (x * x) / k;
    sum += term;
  }
  return 0.5 + density * sum;
}

/** The chance that Student's t, with a whole number of degrees of freedom, is further from zero than `t`. */
export function twoTailedT(t: number, freedom: number): number {
  if (!Number.isFinite(t * t)) return Number.isNaN(t) ? t : 0;
  // B(n/2, 1/2) is π for n = 1 and 2 for n = 2, and the rest follow.
  let beta = freedom % 2 === 1 ? Math.PI : 2;
  for (let n = 2 - (freedom % 2); n < freedom; n += 2) beta *= n / (n + 1);
  const [x, rest, half] = [freedom / (freedom + t * t), (t * t) / (freedom + t * t), freedom / 2];
  const front = (x ** half * Math.sqrt(rest)) / beta;
  return x < (half + 1) / (half + 2.5) ? front * betaFraction(x, half, 0.5) : 1 - front * betaFraction(rest, 0.5, half);
}

/** The incomplete beta function over x^a (1 - x)^b / B(a, b) (Abramowitz and Stegun, 26.5.8). */
function betaFraction(x: number, a: number, b: number): number {
  const numerator = (k: number): number => {
    const m = Math.floor(k / 2);
    return (x * (k % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m))) / ((a + k - 1) * (a + k));
  };
  return continuedFraction(numerator) / a;
}
