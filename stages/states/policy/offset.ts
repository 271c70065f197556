// The offset: what other states give up, or gain, so that the nation's totals stay.
import { JOB_SECTORS, outputSectorOf, SECTORS } from "../../../schemas/dimensions/sectors.js";
import { type Amount, JOB_AMOUNTS, OUTPUT_AMOUNTS, TOTAL_AMOUNTS } from "../amounts.js";
import type { Levels } from "../levels.js";
import { AREAS, addTo, type ByState, dot, total, zeros } from "../vectors.js";
import type { Step } from "../year.js";

// Where the states without a policy hold less than this part of an amount, the rest begin to share in its offset.
const LEAST_POOL = 0.25;
const SECTOR_OF_JOBS = JOB_SECTORS.map((sector) => SECTORS.indexOf(outputSectorOf(sector)));
const [claims, moved, product, pay] = zeros(4);

/** Brings `values` back to the sum of `before`, and gives what that moved. `isOpen` is 1 for a state that takes part. */
export function restore(values: ByState, before: ByState, isOpen: ByState): ByState {
  const sparedWeight = Math.max(0, 1 - dot(values, isOpen) / (LEAST_POOL * total(values)));
  let gap = 0;
  for (let k = 0; k < AREAS; k++) {
    gap += before[k] - values[k];
    claims[k] = values[k] * (isOpen[k] || sparedWeight);
  }
  // With nothing left to scale, or too little to take from, the amount goes back to where it was.
  const pool = total(claims);
  for (let k = 0; k < AREAS; k++) {
    moved[k] = pool > Math.max(0, -gap) ? (gap * claims[k]) / pool : before[k] - values[k];
    values[k] += moved[k];
  }
  return moved;
}

/**
 * Sectors go first, by each state's size in them. A state's product and pay then move with its sectors, and what is left
 * of each total goes by size. People only move between states, so they are restored even if the rest adds to the nation.
 */
export function offsetYear(
  after: Levels,
  before: Levels,
  { base, weights }: Step,
  t: number,
  isOpen: ByState,
  addsToNation: boolean,
): void {
  const restored = (amount: Amount): ByState => restore(amount.of(after)[t], amount.of(before)[t], isOpen);
  if (addsToNation) {
    restore(after.population[t], before.population[t], isOpen);
    return;
  }
  product.fill(0);
  pay.fill(0);
  let payroll = 0;
  for (const [i, amount] of OUTPUT_AMOUNTS.entries()) {
    addTo(product, (base.sectors[i].valueAdded * weights.outputPrices[i]) / weights.productPrice, restored(amount));
    payroll += base.sectors[i].labor * total(weights.spending[i]);
  }
  for (const [j, amount] of JOB_AMOUNTS.entries()) {
    const i = SECTOR_OF_JOBS[j];
    addTo(pay, (base.sectors[i].labor * total(weights.spending[i])) / total(weights.jobs[i]) || 0, restored(amount));
  }
  addTo(after.real_gdp[t], 1, product);
  // `pay` is in base-year dollars of compensation.
  const inWages = total(before.wages_and_salaries[t]) / payroll;
  const kept = total(before.real_disposable_income[t]) / total(before.personal_income[t]);
  addTo(after.wages_and_salaries[t], inWages, pay);
  addTo(after.personal_income[t], inWages, pay);
  addTo(after.real_disposable_income[t], inWages * kept, pay);
  for (const amount of TOTAL_AMOUNTS) restored(amount);
}
