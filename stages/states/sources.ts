// Jobs by the source of the demand that they serve (2-5).
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { JOB_SOURCES } from "../../schemas/tables/states.js";
import { demandFor } from "./blocks/markets.js";
import { BUSINESS, BUYER_COUNT, FIRST_GOOD, FIXED, GOVERNMENT, HOUSING, type Structure } from "./structure.js";
import { AREAS, addTo, type ByState, combineRow, zeros } from "./vectors.js";
import type { Step } from "./year.js";

/** The first and last buyers of consumers, investors and governments. */
const FINALS = [
  [FIRST_GOOD, BUSINESS - 1],
  [BUSINESS, HOUSING],
  [GOVERNMENT, FIXED],
];

/** Gives a function that counts a solved year's jobs, in the order of JOB_SOURCES. Its result is reused by the next call. */
export function jobCounter(base: Structure): (step: Step) => readonly ByState[] {
  const counts = zeros(Object.keys(JOB_SOURCES).length);
  const [industries, consumers, investors, governments, otherStates, exports, energy, policy] = counts;
  const [spending, [demand, ...bought]] = [zeros(BUYER_COUNT), zeros(1 + FINALS.length)];
  const finals = FINALS.map(
    ([first, last]) => [base.purchasesOf(first, last), spending.slice(first, last + 1)] as const,
  );
  const [byConsumers, byInvestors, byGovernments] = bought;

  const divide = ({ weights, shocks, now }: Step, i: number): void => {
    const { shares, exportShare, trades } = base.sectors[i];
    const [usualJobs, hired, usual, output] = [weights.jobs[i], now.jobs[i], weights.spending[i], now.output[i]];
    const [appeal, rivals, given, rowScale] = [now.appeal[i], now.rivals[i], shocks.demand[i], weights.rowScales[i]];
    const open = shocks.production[i];
    for (let k = 0; k < AREAS; k++) {
      const jobs = usualJobs[k] * hired[k];
      if (!trades) energy[k] += jobs;
      else if (usual[k] * output[k] <= 0) otherStates[k] += jobs;
      else {
        const perDollar = (jobs * open[k] * appeal[k]) / (usual[k] * output[k]);
        const local = (perDollar * shares[k * (AREAS + 1)]) / rivals[k];
        const abroad = perDollar * exportShare * usual[k];
        consumers[k] += local * rowScale * byConsumers[k];
        investors[k] += local * rowScale * byInvestors[k];
        governments[k] += local * rowScale * byGovernments[k];
        industries[k] +=
          local * (demand[k] - given[k] - rowScale * (byConsumers[k] + byInvestors[k] + byGovernments[k]));
        policy[k] += local * given[k];
        exports[k] += abroad;
        otherStates[k] += jobs - local * demand[k] - abroad;
      }
    }
  };
  return (step) => {
    const { weights, now } = step;
    for (const count of counts) count.fill(0);
    for (let b = FIRST_GOOD; b < BUYER_COUNT; b++) {
      spending[b].set(weights.spending[b]);
      addTo(spending[b], 1, now.extra[b]);
    }
    const hasMoved = step.now !== step.last;
    for (let i = 0; i < SECTORS.length; i++) {
      if (hasMoved) demandFor(step, i, now.extra, demand);
      else demand.set(weights.demand[i]);
      for (const [f, [purchases, buyers]] of finals.entries()) combineRow(purchases, i, buyers, bought[f]);
      divide(step, i);
      addTo(policy, 1, now.addedJobs[i]);
    }
    return counts;
  };
}
