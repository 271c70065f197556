// Block 3: population and labor supply.
import { AREAS, type Demography, total } from "./baseline/demography.js";
import { againstNation, type ByState, filled } from "./structure.js";
import type { Step } from "./year.js";

/** The baseline's labor supply and retirees in the year, by state. */
export interface Usual {
  readonly workers: ByState;
  readonly retirees: ByState;
}

/** People move on last year's prospects of work and real pay after tax, and on amenity. Their cohorts then age as others do. */
export function migration({ c, shocks, last, now, people }: Step, laws: Demography, usual: Usual, t: number): void {
  const pull = people.map(
    (_, k) =>
      c.migration_jobs * Math.log(last.allJobs[k] / last.laborSupply[k]) +
      c.migration_pay * (last.payLevel[k] + Math.log(last.realIncome[k] / last.income[k]) + shocks.amenity[k]),
  );
  againstNation(pull, people);
  now.extraPeople = last.extraPeople.map((before, k) => {
    const extra = laws.aged(before, k, t);
    now.naturalIncrease[k] = total(extra) - total(before) - laws.retiring(before, k);
    laws.settle(extra, pull[k] * people[k], "economic");
    now.population[k] = 1 + total(extra) / people[k];
    now.laborSupply[k] = 1 + laws.workers(extra, t) / usual.workers[k];
    now.retirees[k] = 1 + laws.retirees(extra) / usual.retirees[k];
    return extra;
  });
}

const opportunity = filled(0);

/** A labor market is tight where jobs have outgrown the people who could fill them. More people then take part. */
export function laborMarket({ c, last, now, people }: Step): void {
  for (let k = 0; k < AREAS; k++) opportunity[k] = Math.log(now.allJobs[k] / now.laborSupply[k]);
  againstNation(opportunity, people);
  for (let k = 0; k < AREAS; k++) {
    now.tightness[k] = last.tightness[k] + c.tightness_speed * (opportunity[k] - last.tightness[k]);
    now.laborForce[k] = now.laborSupply[k] * Math.exp(c.participation * now.tightness[k]);
  }
}
