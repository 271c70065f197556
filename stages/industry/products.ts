import { product as multiplied, sparseFrom } from "../../numerics/sparse.js";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { changeOf, deviationOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { type Category, CONSUMER_FUEL_CATEGORIES, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { type ConsumerFuel, consumerMarkets } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import {
  blankPath,
  dividedBy,
  FADED_YEARS,
  type Path,
  projected,
  sumOf,
  times,
} from "../../schemas/dimensions/years.js";
import { inProportion } from "../common/shares.js";
import type { BaselineDemand } from "./baseline.js";
import type { Deliveries } from "./input-output.js";
import type { EnergyMarkets } from "./prices.js";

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

const MEMBERS = DEMAND_CATEGORIES.consumption.map(
  (category) => [category, [...PRODUCTS.keys()].filter((p) => PRODUCTS[p].category === category)] as const,
);

/**
 * log q = ρ log q(-1) + β log(all spending) + γ log(relative price), from the baseline. Each category's products are then
 * scaled to the national model's total, and bridged to industries (BLS 1982, ch. 4).
 */
export function productDemand(io: BaselineDemand, bridge: Grid, c: Coefficients, consumers: Consumers): ProductDemand {
  const rows = INDUSTRIES.map(({ name }) => bridge.rowAt(name));
  const columns = PRODUCTS.map(({ name }) => bridge.columnAt(name));
  const prices = multiplied(sparseFrom(bridge.cells, columns, rows), consumers.prices).map((embodied, p) => {
    const fuel = CONSUMER_FUEL_CATEGORIES[PRODUCTS[p].category];
    return fuel ? fuelPrice(consumers.markets, fuel) : embodied;
  });

  const baseline: Path[] = [];
  for (const [category, members] of MEMBERS) {
    const claims = members.map((p) =>
      trending(c.get("product_share", PRODUCTS[p].name), c.get("product_trend", PRODUCTS[p].name)),
    );
    const parts = inProportion(io.inBaseDollars(category, consumers.spending(category).baseline), claims);
    for (const [k, p] of members.entries()) baseline[p] = parts[k];
  }
  const allPrices = dividedBy(sumOf(baseline.map((level, p) => times(level, prices[p]))), sumOf(baseline));
  const allSpending = deviationOf(consumers.total).map(Math.log1p);

  const [spending, shifts]: [Outcome[], Path[]] = [[], []];
  for (const [category, members] of MEMBERS) {
    const whole = ratioOf(consumers.spending(category));
    const wanted = members.map((p) => {
      const [habit, income, price] = ["habit", "spending", "price"].map((term) =>
        c.get(`product_${term}`, PRODUCTS[p].name),
      );
      const logs = projected(
        0,
        (t, self) =>
          habit * self[t - 1] + income * allSpending[t] + price * Math.log((1 + prices[p][t]) / (1 + allPrices[t])),
      );
      return times(baseline[p], logs.map(Math.exp));
    });
    const excess = dividedBy(sumOf(wanted), sumOf(members.map((p) => baseline[p])));
    for (const [k, p] of members.entries()) {
      const alike = times(baseline[p], whole);
      const value = times(alike, dividedBy(dividedBy(wanted[k], baseline[p]), excess));
      spending[p] = { baseline: baseline[p], value };
      shifts[p] = changeOf({ baseline: alike, value });
    }
  }
  const domestic = multiplied(sparseFrom(bridge.cells, [...rows, bridge.rowAt("imports")], columns), shifts);
  return { spending, prices, shifted: { imported: domestic.pop() as Path, domestic } };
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
