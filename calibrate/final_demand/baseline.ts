import { fisherPriceLink } from "../../numerics/chain.js";
import { sumBy } from "../../numerics/sum.js";
import {
  AGGREGATES,
  type Aggregate,
  type Category,
  CONSUMER_FUEL_CATEGORIES,
  DEMAND_CATEGORIES,
  PASS_THROUGH_TRADE,
} from "../../schemas/dimensions/demand.js";
import { consumerMarkets, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { isAmong } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import type { Growth } from "../../schemas/files/pack.js";
import { WELL_PRODUCTS } from "../../stages/common/wellhead.js";
import {
  type Annual,
  extend,
  FIRST_DATA_YEAR,
  type Flow,
  fadingTrend,
  product,
  REFERENCE_YEAR,
  ratio,
} from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { aeo } from "../data/series.js";
import type { NationalBaseline } from "../national/outlook.js";
import type { DemandHistory } from "./history.js";

/** Billions at current prices, and prices that are 1 in the reference year, from 1997 to the last year. */
export type DemandBaseline = Readonly<Record<Aggregate | Category, Flow>>;

const TREND_FROM = 2010;

/** Fuel categories follow the energy baseline. The others follow fading trends, and are fitted to their aggregate. */
export function demandBaseline(
  data: DataFolder,
  growth: Growth,
  history: DemandHistory,
  national: NationalBaseline,
  energy: Record<string, Sourced>,
): DemandBaseline {
  const guides = energyGuides(data, growth, national, energy);
  const entries = AGGREGATES.flatMap((aggregate) => {
    const value = national.nominal[aggregate];
    const price =
      aggregate === "inventory_change"
        ? (year: number) => national.variables.gdp_price_index.series(year) / 100
        : ratio(value, national.variables[`real_${aggregate}`].series);
    const whole: Flow = { value, price };
    const categories: readonly Category[] = DEMAND_CATEGORIES[aggregate];
    if (categories.length === 1)
      return [
        [aggregate, whole],
        [categories[0], whole],
      ];

    const measured = categories.flatMap((category) => history.get(category) ?? []);
    const unmeasured: Flow = { value: (year) => value(year) - sumBy(measured, (part) => part.value(year)), price };
    const parts = categories.map((category) => {
      const past = isAmong(PASS_THROUGH_TRADE, category) ? unmeasured : (history.get(category) as Flow);
      const trend = (part: keyof Flow): Annual =>
        product(whole[part], fadingTrend(ratio(past[part], whole[part]), TREND_FROM, BASE_YEAR));
      const guide = guides[category] ?? { value: trend("value"), price: trend("price") };
      return {
        value: extend(past.value, BASE_YEAR, guide.value),
        price: extend(past.price, BASE_YEAR, guide.price),
        fixed: category in guides,
      };
    });
    return [[aggregate, whole], ...fitToAggregate(whole, parts).map((flow, i) => [categories[i], flow])];
  });
  return Object.fromEntries(entries);
}

function energyGuides(
  data: DataFolder,
  growth: Growth,
  national: NationalBaseline,
  energy: Record<string, Sourced>,
): Partial<Record<Category, Flow>> {
  const inflation = national.variables.gdp_price_index.series;
  const basket = (parts: readonly (readonly [quads: Annual, price: string])[]): Flow => {
    const cost = (year: number, priceYear: number): number =>
      sumBy(parts, ([quads, price]) => quads(year) * energy[price].series(priceYear) * toDollarsPerMMBtu(price));
    return {
      value: (year) => cost(year, year) * inflation(year),
      price: (year) => (cost(year, year) / cost(year, BASE_YEAR)) * inflation(year),
    };
  };
  const traded = (row: string): Annual => aeo(data, 2025, 1, `Total Energy: ${row}`, growth);
  const wells = basket(Object.entries(WELL_PRODUCTS).map(([made, price]) => [energy[made].series, price]));
  const consumers = Object.entries(CONSUMER_FUEL_CATEGORIES).map(([category, fuel]) => [
    category,
    basket(consumerMarkets(fuel).map(({ use, price }) => [energy[use].series, price])),
  ]);
  return {
    ...Object.fromEntries(consumers),
    fuel_exports: basket([
      [traded("Exports: Petroleum"), "crude_oil_price"],
      [traded("Exports: Natural Gas"), "natural_gas_price"],
    ]),
    fuel_imports: basket([
      [traded("Imports: Crude Oil"), "crude_oil_price"],
      [traded("Imports: Liquid Fuels"), "crude_oil_price"],
      [traded("Imports: Natural Gas"), "natural_gas_price"],
    ]),
    mining_structures: { value: product(ratio(wells.value, wells.price), inflation), price: inflation },
  };
}

// The free parts are most of each aggregate, so each round cuts the error about tenfold.
const ROUNDS = 16;

/** Scales the free parts' values so that all add to the whole, and their prices so that all chain to its price. */
function fitToAggregate(whole: Flow, parts: readonly (Flow & { readonly fixed: boolean })[]): Flow[] {
  const valuesIn = (year: number): number[] => {
    const sum = (fixed: boolean): number => sumBy(parts, (part) => (part.fixed === fixed ? part.value(year) : 0));
    const factor = (whole.value(year) - sum(true)) / sum(false);
    return parts.map((part) => part.value(year) * (part.fixed ? 1 : factor));
  };
  const periods = [valuesIn(FIRST_DATA_YEAR).map((value) => ({ value, price: 1 }))];
  for (let year = FIRST_DATA_YEAR + 1; year <= LAST_YEAR; year++) {
    const before = periods[periods.length - 1];
    const own = valuesIn(year).map((value, i) => ({
      value,
      price: (before[i].price * parts[i].price(year)) / parts[i].price(year - 1),
    }));
    const at = (factor: number) =>
      own.map(({ value, price }, i) => ({ value, price: parts[i].fixed ? price : price * factor }));
    const wanted = whole.price(year) / whole.price(year - 1);
    let factor = 1;
    for (let round = 0; round < ROUNDS; round++) factor *= wanted / fisherPriceLink(before, at(factor));
    periods.push(at(factor));
  }
  const period = (year: number) => periods[year - FIRST_DATA_YEAR];
  return parts.map((_, i) => ({
    value: (year) => period(year)[i].value,
    price: (year) => period(year)[i].price / period(REFERENCE_YEAR)[i].price,
  }));
}
