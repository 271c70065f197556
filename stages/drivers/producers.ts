import { changeOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { WELL_PRODUCTS, wellOutput } from "../common/wellhead.js";

export interface EnergyMarkets {
  readonly prices: Lookup<Outcome>;
  readonly use: Lookup<Outcome>;
  readonly production: Lookup<Outcome>;
  /** What the supply curves and the power block take and give. Undefined without energy markets. */
  readonly resources?: Lookup<Outcome>;
}

interface Traded {
  readonly price: string;
  /** Series of production, and of use that another fuel answers for. */
  readonly plus: readonly string[];
  readonly used: string;
}

const GAS_AND_COAL: readonly Traded[] = [
  { price: "natural_gas_price", plus: ["natural_gas_production"], used: "natural_gas_use" },
  { price: "coal_price", plus: ["coal_production"], used: "coal_use" },
];

/** Gas liquids fetch abroad what they do at the well. */
const TRADED: readonly Traded[] = [
  { price: "crude_oil_price", plus: ["crude_oil_production", "propane_use"], used: "refined_products_use" },
  {
    price: WELL_PRODUCTS.natural_gas_liquids_production,
    plus: ["natural_gas_liquids_production"],
    used: "propane_use",
  },
  ...GAS_AND_COAL,
];

/** Without energy markets, gas liquids trade as crude oil. */
const TRADED_WITHOUT_MARKETS: readonly Traded[] = [
  {
    price: "crude_oil_price",
    plus: ["crude_oil_production", "natural_gas_liquids_production"],
    used: "refined_products_use",
  },
  ...GAS_AND_COAL,
];

/** Net exports are production less use. Both results are changes, in billion base-year dollars. */
export function netFuelExports({ prices, use, production, resources }: EnergyMarkets): {
  volume: Path;
  termsOfTrade: Path;
} {
  const quantityOf = (series: string): Outcome => (series.endsWith("_use") ? use : production).get(series);
  const fuels = (resources ? TRADED : TRADED_WITHOUT_MARKETS).map(({ price, plus, used }) => {
    const net = (side: keyof Outcome): Path =>
      scaled(
        sumOf([...plus.map((series) => quantityOf(series)[side]), scaled(use.get(used)[side], -1)]),
        toDollarsPerMMBtu(price),
      );
    const quantity = { baseline: net("baseline"), value: net("value") };
    return {
      volume: times(changeOf(quantity), prices.get(price).baseline),
      termsOfTrade: times(quantity.value, changeOf(prices.get(price))),
    };
  });
  // Buyers abroad pay for liquefying gas, and for the gas that it burns.
  const liquefaction = resources ? ["lng_value_added", "lng_fuel"].map((name) => resources.get(name).value) : [];
  return {
    volume: sumOf([...fuels.map(({ volume }) => volume), ...liquefaction]),
    termsOfTrade: sumOf(fuels.map(({ termsOfTrade }) => termsOfTrade)),
  };
}

/** The part of a change in net exports that is exports. Exports times imports stays constant, so neither turns negative. */
export function exportsPart(change: Path, exports: Path, imports: Path): Path {
  return overYears((t) => {
    const exportsAt = (net: number): number => (net + Math.sqrt(net * net + 4 * exports[t] * imports[t])) / 2;
    return exportsAt(exports[t] - imports[t] + change[t]) - exportsAt(exports[t] - imports[t]);
  });
}

/** Of the baseline. */
const LEAST_IMPORTS = 0.01;

/** Imports take up what a given change in exports leaves of that in net exports, until they are all but gone. */
export function givenExportsPart(change: Path, given: Path, imports: Path): Path {
  return overYears((t) => Math.max(given[t], change[t] - (1 - LEAST_IMPORTS) * imports[t]));
}

/**
 * The change in production at baseline prices, in billion base-year dollars.
 * Coal counts only beyond the change in its use: spending that leaves coal goes to other fuels.
 */
export function extraProduction({ prices, use, production }: EnergyMarkets): Path {
  const wells = changeOf(wellOutput((series) => prices.get(series).baseline, production));
  const [mined, burned] = [changeOf(production.get("coal_production")), changeOf(use.get("coal_use"))];
  const coalPrice = prices.get("coal_price").baseline;
  return overYears((t) => wells[t] + (mined[t] - burned[t]) * coalPrice[t]);
}

/** Production at baseline prices, and the price that turns it into what wells earn. Both are ratios to baseline. */
export function wellRatios({ prices, production }: EnergyMarkets): { volume: Path; price: Path } {
  const [atBaseline, earned] = (["baseline", "value"] as const).map((side) =>
    wellOutput((series) => prices.get(series)[side], production),
  );
  return {
    volume: ratioOf(atBaseline),
    price: overYears((t) => (atBaseline.value[t] > 0 ? earned.value[t] / atBaseline.value[t] : 1)),
  };
}
