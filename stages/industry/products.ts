import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { deviationOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { type Category, CONSUMER_FUEL_CATEGORIES, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { type ConsumerFuel, consumerMarkets } from "../../schemas/dimensions/fuels.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import { BASE, blankPath, FADED_YEARS, type Path, sumOf, times } from "../../schemas/dimensions/years.js";
import { inProportion } from "../common/shares.js";
import { bridgeOf, type Deliveries, weighingOf } from "./input-output.js";
import { logRatio, meanBy, shiftOf } from "./paths.js";
import type { EnergyMarkets } from "./prices.js";
import type { Structure } from "./structure.js";

export interface Consumers {
  spending(category: Category): Outcome;
  /** All their real spending. */
  readonly total: Outcome;
  readonly markets: EnergyMarkets;
  /** By industry, as fractions of the baseline price. */
  readonly prices: readonly Path[];
}

/** Lists are in the order of PRODUCTS. */
export interface ProductDemand {
  /** In billion base-year dollars. */
  readonly spending: readonly Outcome[];
  /** As fractions of the baseline price. */
  readonly prices: readonly Path[];
  /** What the shifts among each category's products call for. */
  readonly shifted: Deliveries;
}

const NAMES = PRODUCTS.map(({ name }) => name);
const MEMBERS = DEMAND_CATEGORIES.consumption.map(
  (category) => [category, [...PRODUCTS.keys()].filter((p) => PRODUCTS[p].category === category)] as const,
);

/**
 * log q = ρ log q(-1) + β log(all spending) + γ log(relative price), from the baseline. Each category's products are then
 * scaled to the national model's total, and bridged to industries (BLS 1982, ch. 4).
 */
export function productEquations(structure: Structure, bridge: Grid, c: Coefficients) {
  const [embodiedIn, suppliers] = [weighingOf(bridge, NAMES), bridgeOf(bridge, NAMES)];
  const terms = NAMES.map((name) => ["habit", "spending", "price"].map((term) => c.get(`product_${term}`, name)));
  const baseline: Path[] = [];
  for (const [category, members] of MEMBERS) {
    const claims = members.map((p) => trending(c.get("product_share", NAMES[p]), c.get("product_trend", NAMES[p])));
    const parts = inProportion(structure.inBaseDollars(category, structure.spending(category)), claims);
    for (const [k, p] of members.entries()) baseline[p] = parts[k];
  }
  const meanOfAll = meanBy(baseline);
  const meansWithin = MEMBERS.map(([, members]) => meanBy(members.map((p) => baseline[p])));

  return (consumers: Consumers): ProductDemand => {
    const prices = embodiedIn(consumers.prices).map((embodied, p) => {
      const fuel = CONSUMER_FUEL_CATEGORIES[PRODUCTS[p].category];
      return fuel ? fuelPrice(consumers.markets, fuel) : embodied;
    });
    const [allPrices, allSpending] = [logRatio(meanOfAll(prices)), logRatio(deviationOf(consumers.total))];
    /** As a fraction of its baseline. */
    const wantedOf = (p: number): Path => {
      const [habit, income, price] = terms[p];
      const wanted = blankPath().fill(0);
      let log = 0;
      for (let t = BASE + 1; t < wanted.length; t++) {
        log = habit * log + income * allSpending[t] + price * (Math.log1p(prices[p][t]) - allPrices[t]);
        wanted[t] = Math.expm1(log);
      }
      return wanted;
    };

    const [spending, shifts]: [Outcome[], Path[]] = [[], []];
    for (const [g, [category, members]] of MEMBERS.entries()) {
      const whole = ratioOf(consumers.spending(category));
      const wanted = members.map(wantedOf);
      const excess = meansWithin[g](wanted);
      for (const [k, p] of members.entries()) {
        const alike = times(baseline[p], whole);
        shifts[p] = shiftOf(alike, wanted[k], excess);
        spending[p] = { baseline: baseline[p], value: sumOf([alike, shifts[p]]) };
      }
    }
    return { spending, prices, shifted: suppliers(shifts) };
  };
}

function trending(share: number, trend: number): Path {
  const path = blankPath();
  for (let t = 0; t < path.length; t++) path[t] = share * Math.exp(trend * FADED_YEARS[t]);
  return path;
}

function fuelPrice({ prices, use }: EnergyMarkets, fuel: ConsumerFuel): Path {
  const bill = (side: keyof Outcome): Path =>
    sumOf(consumerMarkets(fuel).map((market) => times(prices.get(market.price)[side], use.get(market.use).baseline)));
  return deviationOf({ baseline: bill("baseline"), value: bill("value") });
}
