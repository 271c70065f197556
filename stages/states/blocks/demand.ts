// Block 1: incomes, and the spending that follows from them.
import { timesColumn } from "../../../numerics/gravity.js";
import { BUSINESS, FIRST_GOOD, GOODS, GOVERNMENT, HOUSING } from "../structure.js";
import { AREAS, type ByState, zeros } from "../vectors.js";
import type { Step } from "../year.js";

const [commuters, perHead, wanted, budget] = zeros(4);
const claims = zeros(GOODS.length);

/** Personal income is earnings by place of work, moved to where people live, with property income and transfers. */
export function incomes({ base, c, weights, shocks, now }: Step): void {
  const { earnings, proprietors, residence, property, transfers, taxes, jobs_per_head: working } = base.own;
  timesColumn(base.workplaces, now.earnings, commuters);
  for (let k = 0; k < AREAS; k++) {
    // A project's own product is mostly the return to owners elsewhere. It is taxed here, but is no local business.
    now.activity[k] = now.product[k] - shocks.plantProduct[k] / weights.product[k];
    const people = now.population[k] - 1;
    const old = now.retirees[k] - 1;
    const jobless = (people - working[k] * (now.allJobs[k] - 1)) / (1 - working[k]);
    now.rebates[k] = shocks.rebates[k] / weights.income[k];
    const benefits = transfers[k] * (c.retiree_transfers * old + (1 - c.retiree_transfers) * jobless) + now.rebates[k];
    const taxable =
      earnings[k] * (now.earnings[k] - 1) +
      residence[k] * ((residence[k] > 0 ? commuters[k] : now.earnings[k]) - 1) +
      proprietors[k] * (now.activity[k] - 1) +
      (property[k] * (people + old)) / 2 +
      shocks.windfall[k] / weights.income[k];
    now.income[k] = 1 + taxable + benefits;
    const kept = taxable * (1 - taxes[k] / (1 - transfers[k])) + benefits - shocks.taxes[k] / weights.income[k];
    now.realIncome[k] = (1 + kept / (1 - taxes[k])) / Math.exp(now.consumerPrices[k]);
  }
}

/** All spending follows income and people. Each good's part follows spending a head and its relative price (1-7). */
export function consumption({ base, c, weights, now }: Step): void {
  for (let k = 0; k < AREAS; k++) {
    perHead[k] = c.consumption_elasticity * Math.log(now.realIncome[k] / now.population[k]);
    budget[k] = now.population[k] * Math.exp(perHead[k]);
  }
  wanted.fill(0);
  for (let g = 0; g < claims.length; g++) {
    const { weight, toSpending, toPrice } = base.goods[g];
    const [claim, price] = [claims[g], now.goodsPrices[g]];
    for (let k = 0; k < AREAS; k++) {
      claim[k] = Math.exp(toSpending * perHead[k] + toPrice * (price[k] - now.consumerPrices[k]));
      wanted[k] += weight * claim[k];
    }
  }
  for (let g = 0; g < claims.length; g++) {
    const [claim, usual, extra] = [claims[g], weights.spending[FIRST_GOOD + g], now.extra[FIRST_GOOD + g]];
    for (let k = 0; k < AREAS; k++) extra[k] = usual[k] * ((budget[k] * claim[k]) / wanted[k] - 1);
  }
}

/** Investors close part of the gap to the stock they want, and governments follow people and product. */
export function otherSpending({ c, weights, shocks, last, now }: Step, wantedCapital: ByState): void {
  const { spending } = weights;
  for (let k = 0; k < AREAS; k++) {
    const plant = investment(last.capital[k], wantedCapital[k], c.investment_speed, c.investment_rate);
    now.extra[BUSINESS][k] = spending[BUSINESS][k] * (plant - 1) + shocks.investment[k];
    now.capital[k] = last.capital[k] + c.investment_rate * (plant - last.capital[k]);
    const homes = investment(last.homes[k], now.realIncome[k], c.housing_speed, c.housing_rate);
    now.extra[HOUSING][k] = spending[HOUSING][k] * (homes - 1);
    now.homes[k] = last.homes[k] + c.housing_rate * (homes - last.homes[k]);

    const people = now.population[k];
    now.taxBase[k] = last.taxBase[k] + c.adjustment_speed * (now.product[k] / people - last.taxBase[k]);
    now.extra[GOVERNMENT][k] =
      spending[GOVERNMENT][k] * (people * now.taxBase[k] ** c.government_elasticity - 1) + shocks.government[k];
  }
}

/** Only what the policy itself spends. */
export function givenSpending({ shocks, now }: Step): void {
  now.extra[BUSINESS].set(shocks.investment);
  now.extra[GOVERNMENT].set(shocks.government);
}

/** `rate` is the baseline's investment over its stock. */
function investment(stock: number, desired: number, speed: number, rate: number): number {
  return Math.max(0, stock + (speed / rate) * (desired - stock));
}
