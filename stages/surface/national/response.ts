import { BASE, blankPath, type Path, YEARS } from "../../../schemas/dimensions/years.js";

const HORIZON = YEARS.length - BASE - 1;
const LAGS = [0, 1, 2, 3];
/** The share of an echo that is left after a year. */
const ECHOES = [0.45, 0.68, 0.82, 0.91, 0.99];
/** The share kept, and the years over which it builds. Most of the baseline's shares move only until 2036. */
const DRIFTS = [
  [0.1, HORIZON],
  [0.55, HORIZON],
  [0.9, HORIZON],
  [0.3, 11],
  [0.85, 11],
];

/** m(t) = kept m(t - 1) + (1 - kept) x(t - lag), where a drifting x is first weighted by the share of its years gone. */
interface Term {
  readonly name: string;
  readonly lag: number;
  readonly kept: number;
  /** 0 for a term that does not drift. */
  readonly years: number;
}

/**
 * MAM 1997's B-5 has lags of each driver, and two of the variable itself. Fixed echoes take the place of those two,
 * so the fit is linear. Drifts let the response change as the economy's shares do.
 */
export const TERMS: readonly Term[] = [
  ...LAGS.map((lag) => ({ name: `lag_${lag}`, lag, kept: 0, years: 0 })),
  ...ECHOES.map((kept, i) => ({ name: `echo_${i + 1}`, lag: LAGS.length, kept, years: 0 })),
  ...DRIFTS.map(([kept, years], i) => ({ name: `drift_${i + 1}`, lag: 0, kept, years })),
];

/** For each projection year in turn, each driver's every term. */
export function termsOf(drivers: readonly Path[]): Float64Array {
  const width = drivers.length * TERMS.length;
  const terms = new Float64Array(HORIZON * width);
  for (let column = 0; column < width; column++) {
    const driver = drivers[Math.floor(column / TERMS.length)];
    const { lag, kept, years } = TERMS[column % TERMS.length];
    for (let t = lag, level = 0; t < HORIZON; t++) {
      level = kept * level + (1 - kept) * driver[BASE + 1 + t - lag] * (t < years ? t / years : 1);
      terms[t * width + column] = level;
    }
  }
  return terms;
}

/** A variable's response, in its own units, from its weight on each term. */
export function response(terms: Float64Array, weights: Float64Array, scale: Path): Path {
  const path = blankPath().fill(0);
  const width = weights.length;
  // Four years at once, since each sum must wait for its last addition. The last four overlap those before.
  for (let start = 0; start < HORIZON; start += 4) {
    const t = Math.min(start, HORIZON - 4);
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let j = 0, at = t * width; j < width; j++, at++) {
      const weight = weights[j];
      first += weight * terms[at];
      second += weight * terms[at + width];
      third += weight * terms[at + 2 * width];
      fourth += weight * terms[at + 3 * width];
    }
    path[BASE + 1 + t] = first * scale[BASE + 1 + t];
    path[BASE + 2 + t] = second * scale[BASE + 2 + t];
    path[BASE + 3 + t] = third * scale[BASE + 3 + t];
    path[BASE + 4 + t] = fourth * scale[BASE + 4 + t];
  }
  return path;
}
