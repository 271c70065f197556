// Block 2: the demand for labor and capital.
import { AREAS, dot, total } from "./baseline/demography.js";
import { type ByState, combine, filled } from "./structure.js";
import type { Step } from "./year.js";

const [jobs, usualJobs, pay, usualPay, product, usualProduct, capital, usualCapital] = Array.from({ length: 8 }, () =>
  filled(0),
);

/**
 * Labor, capital and fuel substitute as in Cobb-Douglas, but only as old plant is replaced.
 * Gives the capital that each state's firms want, against the baseline.
 */
export function factorDemand(step: Step): ByState {
  const { base, now } = step;
  for (const sums of [jobs, usualJobs, pay, usualPay, product, usualProduct, capital, usualCapital]) sums.fill(0);
  for (let i = 0; i < base.sectors.length; i++) {
    hire(step, i);
    addUp(step, i);
  }
  for (let k = 0; k < AREAS; k++) {
    now.allJobs[k] = jobs[k] / usualJobs[k];
    now.earnings[k] = pay[k] / usualPay[k];
    now.product[k] = product[k] / usualProduct[k];
    capital[k] /= usualCapital[k];
  }
  return capital;
}

function hire({ base, c, shocks, last, now, without }: Step, i: number): void {
  const { labor, valueAdded, fuel, jobs: usual } = base.sectors[i];
  const [hired, intensity, before, wage] = [now.jobs[i], now.laborIntensity[i], last.laborIntensity[i], now.pay[i]];
  const [output, access, fuelCost, productivity] = [
    now.output[i],
    now.laborAccess[i],
    shocks.fuelCost[i],
    shocks.productivity[i],
  ];
  for (let k = 0; k < AREAS; k++) {
    const allFactors =
      (labor * wage[k] + (valueAdded - labor) * now.capitalCost[k] + fuelCost[k]) / (valueAdded + fuel);
    intensity[k] = before[k] + c.investment_rate * (allFactors - wage[k] - before[k]);
    hired[k] = output[k] * Math.exp(intensity[k] - productivity[k] - (labor / valueAdded) * access[k]);
  }
  const factor =
    without?.jobFactors[i] ??
    ((shocks.nationalJobs[i] * total(usual) - total(shocks.addedJobs[i])) / dot(usual, hired) || 0);
  now.jobFactors[i] = factor;
  for (let k = 0; k < AREAS; k++) hired[k] *= factor;
}

function addUp({ base, shocks, now }: Step, i: number): void {
  const { labor, valueAdded, payPerJob, jobs: usual, output } = base.sectors[i];
  const [hired, added, wage, level] = [now.jobs[i], shocks.addedJobs[i], now.pay[i], now.levels[i]];
  for (let k = 0; k < AREAS; k++) {
    jobs[k] += usual[k] * hired[k] + added[k];
    usualJobs[k] += usual[k];
    pay[k] += (labor * output[k] * hired[k] + payPerJob * added[k]) * Math.exp(wage[k]);
    usualPay[k] += labor * output[k];
    product[k] += valueAdded * level[k];
    usualProduct[k] += valueAdded * output[k];
    capital[k] += (valueAdded - labor) * level[k] * (1 + (labor / valueAdded) * (wage[k] - now.capitalCost[k]));
    usualCapital[k] += (valueAdded - labor) * output[k];
  }
}

/** From last year's jobs by occupation: a deep pool makes workers more productive, and a fast-growing one makes them scarce. */
export function occupationalPools({ base, c, shocks, last, now }: Step): void {
  const pools = (of: readonly ByState[]): ByState[] => {
    const sums = last.occupations.map(() => filled(0));
    combine(base.employers, of, sums);
    return sums;
  };
  const usual = pools(base.sectors.map(({ jobs }) => jobs));
  const sizes = pools(
    base.sectors.map(({ jobs }, i) => jobs.map((count, k) => count * last.jobs[i][k] + shocks.jobsBefore[i][k])),
  ).map((pool, o) => {
    const nation = total(pool) / total(usual[o]);
    return pool.map((count, k) => Math.log(count / usual[o][k] / nation));
  });
  const gaps = sizes.map((size, o) => size.map((one, k) => one - last.occupations[o][k]));
  for (const [o, gap] of gaps.entries())
    now.occupations[o] = gap.map((one, k) => last.occupations[o][k] + c.adjustment_speed * one);
  combine(base.staffing, gaps, now.scarcity);
  combine(
    base.staffing,
    now.occupations.map((pool) => pool.map((size) => c.labor_access * size)),
    now.laborAccess,
  );
}
