// From the model's ratios to levels that add up to each division's.
import type { Outcome } from "../../../schemas/arrow/outcome.js";
import { DIVISIONS } from "../../../schemas/dimensions/regions.js";
import { STATES } from "../../../schemas/dimensions/states.js";
import { AREAS, againstNation, type ByState, filled, total } from "../vectors.js";

/** A group of states, which stand together in every list, and the total that they must meet. */
export interface Whole {
  readonly first: number;
  readonly end: number;
  readonly total: Outcome;
}

const SPANS = DIVISIONS.map((name) => ({
  first: STATES.findIndex(({ division }) => division === name),
  end: STATES.findLastIndex(({ division }) => division === name) + 1,
}));

export const byDivision = (totalOf: (division: string) => Outcome): Whole[] =>
  SPANS.map((span, r) => ({ ...span, total: totalOf(DIVISIONS[r]) }));

export const asNation = (whole: Outcome): Whole[] => [{ first: 0, end: AREAS, total: whole }];

/** Scales `claims` to each whole's baseline. */
export function divideBaseline(claims: ByState, wholes: readonly Whole[], t: number): void {
  for (const { first, end, total: whole } of wholes) {
    let sum = 0;
    for (let k = first; k < end; k++) sum += claims[k];
    for (let k = first; k < end; k++) claims[k] *= sum && whole.baseline[t] / sum;
  }
}

// The part of a division's mean exposure that every state has, so that a gap always has somewhere to go.
const COMMON_EXPOSURE = 0.05;

/**
 * How much each state has to do with its division's departure from the nation: the product of its own departure and the
 * division's, if they point the same way. `ratios` are of gross product, and `sizes` its levels.
 */
export function exposuresOf(ratios: ByState, sizes: ByState): ByState {
  const [own, exposures] = [againstNation(ratios.slice(), sizes), filled(0)];
  for (const { first, end } of SPANS) {
    let [size, mean, meanSquare] = [0, 0, 0];
    for (let k = first; k < end; k++) {
      size += sizes[k];
      mean += sizes[k] * own[k];
      meanSquare += sizes[k] * own[k] ** 2;
    }
    for (let k = first; k < end; k++)
      exposures[k] = (Math.max(0, own[k] * mean) + COMMON_EXPOSURE * meanSquare) / size || 1;
  }
  return exposures;
}

/**
 * `values` come in as the model's claims. All are scaled alike to the nation's change, and then what is left of each
 * whole's goes to its states by their size times their exposure.
 */
export function align(
  values: ByState,
  baseline: ByState,
  wholes: readonly Whole[],
  t: number,
  exposures: ByState,
): void {
  let wanted = total(baseline);
  for (let r = 0; r < wholes.length; r++) wanted += wholes[r].total.value[t] - wholes[r].total.baseline[t];
  const claimed = total(values);
  for (let k = 0; k < AREAS; k++) values[k] = claimed > 0 ? values[k] * (wanted / claimed) : baseline[k];
  for (let r = 0; r < wholes.length; r++) closeGap(values, baseline, wholes[r], t, exposures);
}

function closeGap(
  values: ByState,
  baseline: ByState,
  { first, end, total: whole }: Whole,
  t: number,
  exposures: ByState,
): void {
  let gap = whole.value[t] - whole.baseline[t];
  let sum = 0;
  let exposed = 0;
  let most = 0;
  for (let k = first; k < end; k++) {
    gap -= values[k] - baseline[k];
    sum += values[k];
    exposed += values[k] * exposures[k];
    if (values[k] > 0) most = Math.max(most, exposures[k]);
  }
  if (gap === 0) return;
  // A gap that would take a state below zero goes by size alone.
  const byExposure = exposed > 0 && gap * most > -exposed;
  for (let k = first; k < end; k++) {
    if (byExposure) values[k] *= 1 + (gap * exposures[k]) / exposed;
    else values[k] = whole.value[t] * (sum > 0 ? values[k] / sum : baseline[k] / whole.baseline[t] || 0);
  }
}
