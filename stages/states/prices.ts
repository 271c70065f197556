// Block 4: pay, costs and prices, in logs against the nation's.
import { timesColumn } from "../../numerics/gravity.js";
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { FINAL_BUYERS } from "../../schemas/dimensions/states.js";
import { AREAS } from "./baseline/demography.js";
import { againstNation, combine, filled } from "./structure.js";
import type { Step } from "./year.js";

/** What each buyer pays for its purchases from US sectors, per dollar. */
const inputCosts = [...SECTORS, ...FINAL_BUYERS].map(() => filled(0));
const [consumerGoods, capitalGoods] = inputCosts.slice(SECTORS.length);
const [land, jobs] = [filled(0), filled(0)];

/** Pay rises with the state's tightness, and with scarcity of the sector's occupations. */
export function pay({ base, c, shocks, now }: Step): void {
  now.payLevel.fill(0);
  jobs.fill(0);
  for (const [i, sector] of base.sectors.entries()) {
    const [wage, scarcity, given] = [now.pay[i], now.scarcity[i], shocks.pay[i]];
    for (let k = 0; k < AREAS; k++) {
      wage[k] = c.pay_tightness * now.tightness[k] + c.pay_occupations * scarcity[k] + given[k];
      now.payLevel[k] += sector.jobs[k] * wage[k];
      jobs[k] += sector.jobs[k];
    }
  }
  for (let k = 0; k < AREAS; k++) now.payLevel[k] /= jobs[k];
}

/** Houses follow real income and land follows product. Each seller's cost reaches each market by its share there. */
export function prices(step: Step): void {
  const { base, c, shocks, now, people } = step;
  combine(base.suppliers, now.price, inputCosts);
  for (let k = 0; k < AREAS; k++) {
    now.housePrices[k] = c.house_prices * Math.log(now.income[k]);
    land[k] = c.house_prices * Math.log(now.product[k]);
  }
  againstNation(now.housePrices, people);
  againstNation(land, people);
  for (let k = 0; k < AREAS; k++) {
    now.capitalCost[k] = (1 - c.land_share) * capitalGoods[k] + c.land_share * land[k];
    now.consumerPrices[k] = consumerGoods[k] + c.housing_weight * now.housePrices[k] + shocks.householdFuel[k];
  }
  for (let i = 0; i < base.sectors.length; i++) if (base.sectors[i].trades) deliveredPrice(step, i);
}

function deliveredPrice({ base, shocks, now }: Step, i: number): void {
  const { labor, valueAdded, shares } = base.sectors[i];
  const [cost, price, inputs, wage, access] = [
    now.cost[i],
    now.price[i],
    inputCosts[i],
    now.pay[i],
    now.laborAccess[i],
  ];
  const [fuel, productivity, given, nearness] = [
    shocks.fuelCost[i],
    shocks.productivity[i],
    shocks.cost[i],
    now.inputAccess[i],
  ];
  for (let k = 0; k < AREAS; k++) {
    const factors =
      labor * (wage[k] - access[k]) + (valueAdded - labor) * now.capitalCost[k] - valueAdded * productivity[k];
    cost[k] = inputs[k] + factors + fuel[k] + given[k];
  }
  timesColumn(shares, cost, price);
  for (let k = 0; k < AREAS; k++) price[k] -= nearness[k];
}

/** More of an input made nearby, as of last year, gives its buyers more choice. That acts as a lower price. */
export function accessToInputs({ base, c, last, now, people }: Step): void {
  for (const [i, { trades, shares }] of base.sectors.entries()) {
    if (!trades) continue;
    const access = now.inputAccess[i];
    timesColumn(shares, last.output[i], access);
    for (let k = 0; k < AREAS; k++) access[k] = c.input_access * Math.log(access[k]);
    againstNation(access, people);
    for (let k = 0; k < AREAS; k++)
      access[k] = last.inputAccess[i][k] + c.adjustment_speed * (access[k] - last.inputAccess[i][k]);
  }
}
