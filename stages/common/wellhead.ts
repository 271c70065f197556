import { type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { type Path, scaled, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

/** What wells produce, with the price of each. Propane's price is a proxy for all gas liquids. */
export const WELL_PRODUCTS = {
  crude_oil_production: "crude_oil_price",
  natural_gas_liquids_production: "propane_price",
  natural_gas_production: "natural_gas_price",
} as const;

/** The value of oil and gas production at the given prices, in billion base-year dollars. */
export function wellOutput(priceOf: (series: string) => Path, production: Lookup<Outcome>): Outcome {
  return totalOf(
    Object.entries(WELL_PRODUCTS).map(([product, priceSeries]) => {
      const price = scaled(priceOf(priceSeries), toDollarsPerMMBtu(priceSeries));
      const { baseline, value } = production.get(product);
      return { baseline: times(baseline, price), value: times(value, price) };
    }),
  );
}

/** What wells and mines produce, each with its price. */
export const MINED: Readonly<Record<string, string>> = { ...WELL_PRODUCTS, coal_production: "coal_price" };
