// Block 4: pay, costs and prices, in logs against the nation's.
import { timesColumn } from "../../../numerics/gravity.js";
import { SECTORS } from "../../../schemas/dimensions/sectors.js";
import { BUSINESS, FIRST_GOOD, GOODS } from "../structure.js";
import { AREAS, addTo, againstNation, approach, combine, combineRow, total, zeros } from "../vectors.js";
import type { Step } from "../year.js";

const [inputs, land, jobs, supply, choice] = zeros(5);
const SHELTER = GOODS.indexOf("housing");

/** Pay rises with the state's tightness, and with scarcity of the sector's occupations. */
export function pay({ c, weights, shocks, now }: Step): void {
  const { payLevel, tightness } = now;
  payLevel.fill(0);
  jobs.fill(0);
  for (let i = 0; i < SECTORS.length; i++) {
    const wage = now.pay[i];
    const scarcity = now.scarcity[i];
    const given = shocks.pay[i];
    const usual = weights.jobs[i];
    for (let k = 0; k < AREAS; k++) {
      wage[k] = c.pay_tightness * tightness[k] + c.pay_occupations * scarcity[k] + given[k];
      payLevel[k] += usual[k] * wage[k];
      jobs[k] += usual[k];
    }
  }
  for (let k = 0; k < AREAS; k++) payLevel[k] /= jobs[k];
}

/** Capital costs what its goods and land do, and its taxes (4-9). Each seller's cost reaches each market by its share there. */
export function producerPrices(step: Step): void {
  const { base, c, weights, shocks, reach, now } = step;
  for (let k = 0; k < AREAS; k++) land[k] = c.house_prices * Math.log(now.activity[k]);
  againstNation(land, weights.people);
  combineRow(base.suppliers, BUSINESS, now.price, inputs);
  for (let k = 0; k < AREAS; k++)
    now.capitalCost[k] = (1 - c.land_share) * inputs[k] + c.land_share * land[k] + shocks.capitalTax[k];
  for (let i = 0; i < SECTORS.length; i++) {
    if (!base.sectors[i].trades) continue;
    unitCost(step, i);
    if (reach !== "direct") timesColumn(base.sectors[i].shares, now.cost[i], now.price[i]);
  }
}

function unitCost({ base, shocks, now }: Step, i: number): void {
  const { labor, valueAdded } = base.sectors[i];
  const cost = now.cost[i];
  const wage = now.pay[i];
  const access = now.laborAccess[i];
  const gain = now.accessGains[i];
  const fuel = shocks.fuelCost[i];
  const productivity = shocks.productivity[i];
  const given = shocks.cost[i];
  const { capitalCost } = now;
  combineRow(base.suppliers, i, now.price, inputs);
  for (let k = 0; k < AREAS; k++) {
    const factors =
      labor * (wage[k] - access[k]) + (valueAdded - labor) * capitalCost[k] - valueAdded * productivity[k];
    cost[k] = inputs[k] - gain[k] + factors + fuel[k] + given[k];
  }
}

/** Houses follow income and people (4-12). Each good costs what its makers charge, and shelter what houses do too (4-10). */
export function consumerPrices({ base, c, weights, shocks, now }: Step): void {
  for (let k = 0; k < AREAS; k++) {
    now.housePrices[k] = c.house_prices * Math.log(now.income[k]) + c.house_prices_people * Math.log(now.population[k]);
    now.consumerPrices[k] = shocks.householdFuel[k] / weights.consumption[k];
  }
  againstNation(now.housePrices, weights.people);
  for (let g = 0; g < GOODS.length; g++) {
    const { weight } = base.goods[g];
    combineRow(base.suppliers, FIRST_GOOD + g, now.price, now.goodsPrices[g]);
    if (g === SHELTER) addTo(now.goodsPrices[g], c.housing_weight / weight, now.housePrices);
    addTo(now.consumerPrices, weight, now.goodsPrices[g]);
  }
}

// A market whose suppliers all close can still import.
const LEAST_CHOICE = 0.1;

/**
 * More of a good made by a state's suppliers, as of last year, gives its buyers more choice (1-3, 1-4). That lowers
 * industries' costs, and draws people (1-5, 1-6).
 */
export function accessToGoods({ base, c, weights, last, now }: Step): void {
  for (let i = 0; i < SECTORS.length; i++) {
    const { trades, shares, variety } = base.sectors[i];
    if (!trades) continue;
    const [usual, extra] = [weights.spending[i], last.extra[i]];
    const nation = 1 + total(extra) / total(usual);
    for (let k = 0; k < AREAS; k++) supply[k] = usual[k] > 0 && nation > 0 ? (1 + extra[k] / usual[k]) / nation : 1;
    timesColumn(shares, supply, choice);
    for (let k = 0; k < AREAS; k++) choice[k] = variety * Math.log(Math.max(LEAST_CHOICE, choice[k]));
    approach(now.inputAccess[i], last.inputAccess[i], choice, c.adjustment_speed);
  }
  combine(base.suppliers, now.inputAccess, now.accessGains);
  now.consumerAccess.fill(0);
  for (const [g, { weight }] of base.goods.entries())
    addTo(now.consumerAccess, weight, now.accessGains[FIRST_GOOD + g]);
}
