// Block 3: population and labor supply.
import type { Demography } from "../baseline/demography.js";
import { AREAS, againstNation, type ByState, total, zeros } from "../vectors.js";
import type { Step, Year } from "../year.js";

/** The baseline's people in the year, by state: those who would work, those who might, and retirees. */
export type Usual = Readonly<Record<"workers" | "reserve" | "retirees", ByState>>;

const [pull, opportunity, realPay] = zeros(3);

/** The log of a job's pay after taxes and prices. */
const realPayIn = (year: Year, k: number): number => year.payLevel[k] + Math.log(year.realIncome[k] / year.income[k]);

/**
 * People move on last year's prospects of work, choice of goods, real pay after tax and rebates, and on amenity (3-5, 1-6).
 * Their cohorts then age as others do.
 */
export function migration({ c, weights, shocks, last, now }: Step, laws: Demography, usual: Usual, t: number): void {
  const { people } = weights;
  for (let k = 0; k < AREAS; k++)
    pull[k] =
      c.migration_jobs * (Math.log(last.allJobs[k] / last.laborSupply[k]) + last.consumerAccess[k]) +
      c.migration_pay * (realPayIn(last, k) + last.rebates[k] + shocks.amenity[k]);
  againstNation(pull, people);
  const nationalReserve = total(usual.reserve) / total(usual.workers);
  now.extraPeople = last.extraPeople.map((before, k) => {
    const extra = laws.aged(before, k, t);
    now.naturalIncrease[k] = total(extra) - total(before) - laws.retiring(before, k);
    laws.settle(extra, pull[k] * people[k], "economic");
    const workers = usual.workers[k] + laws.workers(extra, t);
    now.population[k] = 1 + total(extra) / people[k];
    now.laborSupply[k] = workers / usual.workers[k];
    now.reserve[k] = (usual.reserve[k] + laws.reserve(extra, t)) / workers / nationalReserve;
    now.retirees[k] = 1 + laws.retirees(extra) / usual.retirees[k];
    return extra;
  });
}

/**
 * A labor market is tight where jobs have outgrown the people who could fill them. That and real pay draw more in, most of
 * all from the cohorts with the most still outside (3-11).
 */
export function laborMarket({ c, weights, last, now }: Step): void {
  for (let k = 0; k < AREAS; k++) {
    opportunity[k] = Math.log(now.allJobs[k] / now.laborSupply[k]);
    realPay[k] = realPayIn(now, k);
  }
  againstNation(opportunity, weights.people);
  againstNation(realPay, weights.people);
  for (let k = 0; k < AREAS; k++) {
    now.tightness[k] = last.tightness[k] + c.tightness_speed * (opportunity[k] - last.tightness[k]);
    const draw = c.participation * now.tightness[k] + c.participation_pay * realPay[k];
    now.laborForce[k] = now.laborSupply[k] * Math.exp(now.reserve[k] * draw);
  }
}
