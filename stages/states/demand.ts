// Block 1: incomes, and the spending that follows from them.
import { timesColumn } from "../../numerics/gravity.js";
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { AREAS } from "./baseline/demography.js";
import { filled } from "./structure.js";
import type { Step } from "./year.js";

const commuters = filled(0);

/** Personal income is earnings by place of work, moved to where people live, with property income and transfers. */
export function incomes({ base, c, shocks, now }: Step): void {
  const { earnings, proprietors, residence, property, transfers, taxes, jobs_per_head: working } = base.own;
  timesColumn(base.workplaces, now.earnings, commuters);
  for (let k = 0; k < AREAS; k++) {
    const [people, old] = [now.population[k] - 1, now.retirees[k] - 1];
    const jobless = (people - working[k] * (now.allJobs[k] - 1)) / (1 - working[k]);
    const benefits = transfers[k] * (c.retiree_transfers * old + (1 - c.retiree_transfers) * jobless);
    const taxable =
      earnings[k] * (now.earnings[k] - 1) +
      residence[k] * ((residence[k] > 0 ? commuters[k] : now.earnings[k]) - 1) +
      proprietors[k] * (now.product[k] - 1) +
      (property[k] * (people + old)) / 2 +
      shocks.windfall[k];
    now.income[k] = 1 + taxable + benefits;
    const kept = taxable * (1 - taxes[k] / (1 - transfers[k])) + benefits - shocks.taxes[k];
    now.realIncome[k] = (1 + kept / (1 - taxes[k])) / Math.exp(now.consumerPrices[k]);
  }
}

/** Consumers follow income and people; investors close part of the gap to the stock they want; governments follow people and product. */
export function finalDemand({ base, c, shocks, last, now }: Step, wantedCapital: Float64Array): void {
  const [consumers, business, housing, government] = now.levels.slice(SECTORS.length);
  const usual = base.finalDemand;
  for (let k = 0; k < AREAS; k++) {
    const people = now.population[k];
    consumers[k] = usual[0][k] * people * (now.realIncome[k] / people) ** c.consumption_elasticity;

    const plant = investment(last.capital[k], wantedCapital[k], c.investment_speed, c.investment_rate);
    business[k] = usual[1][k] * plant + shocks.investment[k];
    now.capital[k] = last.capital[k] + c.investment_rate * (plant - last.capital[k]);
    const homes = investment(last.homes[k], now.realIncome[k], c.housing_speed, c.housing_rate);
    housing[k] = usual[2][k] * homes;
    now.homes[k] = last.homes[k] + c.housing_rate * (homes - last.homes[k]);

    now.taxBase[k] = last.taxBase[k] + c.adjustment_speed * (now.product[k] / people - last.taxBase[k]);
    government[k] = usual[3][k] * people * now.taxBase[k] ** c.government_elasticity + shocks.government[k];
  }
}

/** `rate` is the baseline's investment over its stock. */
function investment(stock: number, wanted: number, speed: number, rate: number): number {
  return Math.max(0, stock + (speed / rate) * (wanted - stock));
}
