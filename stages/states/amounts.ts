// The results that add up over states, and how a solved year moves each.
import { JOB_SECTORS, outputSectorOf, SECTORS } from "../../schemas/dimensions/sectors.js";
import { type Levels, type Panel, TOTALS, type Total } from "./levels.js";
import { AREAS, addTo, type ByState } from "./vectors.js";
import { EMPLOYERS } from "./weights.js";
import type { Step } from "./year.js";

export const TOTAL = "total";

export interface Amount {
  readonly sector: string;
  readonly variable: string;
  of(levels: Levels): Panel;
  /** Moves `values`, which come in as the level that the step's weights were taken from. */
  move(values: ByState, step: Step): void;
}

const RATIO_OF = {
  real_gdp: "product",
  personal_income: "income",
  real_disposable_income: "realIncome",
  wages_and_salaries: "earnings",
  population: "population",
  labor_force: "laborForce",
} as const satisfies Record<Total, string>;

function moveOutput(values: ByState, { weights, shocks, now }: Step, i: number): void {
  const [ratio, added, own, price] = [
    now.output[i],
    shocks.addedOutput[i],
    shocks.ownOutput[i],
    weights.outputPrices[i],
  ];
  for (let k = 0; k < AREAS; k++) values[k] = values[k] * ratio[k] + (added[k] + own[k]) / price;
}

function moveJobs(values: ByState, { weights, now }: Step, i: number): void {
  const [usual, ratio, added] = [weights.jobs[i], now.jobs[i], now.addedJobs[i]];
  for (let k = 0; k < AREAS; k++) values[k] += usual[k] * (ratio[k] - 1) + added[k];
}

export const OUTPUT_AMOUNTS: readonly Amount[] = SECTORS.map((sector, i) => ({
  sector,
  variable: "output",
  of: ({ output }) => output[i],
  move: (values, step) => moveOutput(values, step, i),
}));

export const JOB_AMOUNTS: readonly Amount[] = JOB_SECTORS.map((sector, j) => {
  const i = SECTORS.indexOf(outputSectorOf(sector));
  return {
    sector,
    variable: "jobs",
    of: ({ jobs }) => jobs[j],
    move: (values, step) => (EMPLOYERS[i].at(-1) === j ? moveJobs(values, step, i) : undefined),
  };
});

export const TOTAL_AMOUNTS: readonly Amount[] = TOTALS.map((variable) => ({
  sector: TOTAL,
  variable,
  of: (levels) => levels[variable],
  move(values, { now }) {
    const ratio = now[RATIO_OF[variable]];
    for (let k = 0; k < AREAS; k++) values[k] *= ratio[k];
  },
}));

/** Sectors come before the totals that they make up. */
export const AMOUNTS: readonly Amount[] = [...OUTPUT_AMOUNTS, ...JOB_AMOUNTS, ...TOTAL_AMOUNTS];

/** Some amounts' sum in one year. */
export function sumIn(levels: Levels, amounts: readonly Amount[], t: number, out: ByState): ByState {
  out.fill(0);
  for (const amount of amounts) addTo(out, 1, amount.of(levels)[t]);
  return out;
}
