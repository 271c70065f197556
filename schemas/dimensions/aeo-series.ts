import { aeoRowNamed } from "./aeo/rows.js";
import { ENERGY_SERIES } from "./energy-series.js";
import { FINAL_MARKETS, MARKETS, PETROLEUM_PRODUCTS, USER_SECTORS } from "./fuels.js";
import type { Recipe } from "./recipe.js";

const from = (series: string, ...rows: string[]): Recipe => ({ series, rows });

const SUMMARY: readonly Recipe[] = [
  ...["crude_oil", "natural_gas_liquids", "natural_gas", "coal"].map((fuel) =>
    from(`${fuel}_production`, `production.${fuel}`),
  ),
  ...["refined_products", "natural_gas", "coal"].map((fuel) => from(`${fuel}_use`, `use.${fuel}`)),
  from("natural_gas_exports", "exports.natural_gas"),
  from("crude_oil_price", "price.brent"),
  { ...from("crude_oil_price", "price.light_crude"), note: "the price of US light crude stands in for Brent" },
  from("natural_gas_price", "price.henry_hub"),
  from("coal_price", "price.minemouth"),
  from("electricity_price", "price.electricity"),
];

/** Markets that are not one row of Table 2. */
const SUMS: readonly Recipe[] = [
  from("industrial_other_petroleum_use", "use.industrial.feedstocks", "use.industrial.other_petroleum"),
  {
    ...from("industrial_natural_gas_use", "use.industrial.natural_gas", "use.industrial.lease_fuel"),
    plus: ["use.industrial.gas_to_liquids", "use.hydrogen.natural_gas"],
  },
  from("industrial_natural_gas_use", "use.industrial.all_gas"),
  from("industrial_coal_use", "use.industrial.all_coal"),
  {
    ...from("transportation_natural_gas_use", "use.transportation.pipeline_fuel", "use.transportation.natural_gas"),
    plus: ["use.transportation.liquefaction"],
  },
  // Table 2 counts vehicle charging under transportation, and the baseline counts it at the meter.
  { ...from("residential_electricity_use", "use.residential.electricity"), plus: ["use.transportation.home_charging"] },
  { ...from("commercial_electricity_use", "use.commercial.electricity"), plus: ["use.transportation.other_charging"] },
  { ...from("industrial_electricity_use", "use.industrial.electricity"), plus: ["use.hydrogen.electricity"] },
  from("transportation_electricity_use", "use.transportation.rail"),
  from("transportation_electricity_use", "use.transportation.electricity"),
];

const BY_SECTOR: readonly Recipe[] = [
  ...SUMS,
  ...MARKETS.flatMap(({ sector, fuel, name, price, use }) => [
    ...(name === "transportation_natural_gas" ? [] : [from(price, `price.${sector}.${fuel}`)]),
    ...(SUMS.some(({ series }) => series === use) ? [] : [from(use, `use.${sector}.${fuel}`)]),
  ]),
  ...USER_SECTORS.map((sector) => from(`${sector}_refined_products_use`, `use.${sector}.refined_products`)),
  ...[...PETROLEUM_PRODUCTS, "refined_products"]
    .filter((fuel) => fuel !== "other_petroleum")
    .map((fuel) => from(`${fuel}_use`, `use.all.${fuel}`)),
  from("other_petroleum_use", "use.all.feedstocks", "use.all.other_petroleum"),
  from("natural_gas_use", "use.all.all_gas"),
  from("coal_use", "use.all.all_coal"),
  from("electricity_use", "use.delivered.electricity"),
  from("electricity_price", "price.all.electricity"),
];

const ELECTRICITY: readonly Recipe[] = [
  ...FINAL_MARKETS.filter(({ fuel }) => fuel === "electricity").flatMap(({ sector, price, use }) => [
    from(price, `rate.${sector}`),
    from(use, `sales.${sector}`),
  ]),
  from("electricity_price", "rate.all"),
  from("electricity_use", "sales.all"),
  from("electricity_production", "generation.total"),
  ...["coal", "natural_gas", "nuclear", "renewable"].map((source) =>
    from(`${source}_generation`, `generation.${source}`),
  ),
];

/** Our series from the rows of the AEO's Tables 1, 2, 3 and 8. */
export const AEO_RECIPES: readonly Recipe[] = [...SUMMARY, ...BY_SECTOR, ...ELECTRICITY].filter(
  ({ series }) => series in ENERGY_SERIES,
);

/** The series that a real row of the AEO gives by itself, and better than any other row, by its full name. */
export function seriesOfAeoRow(fullName: string): string | undefined {
  if (/nominal/i.test(fullName) || /at minemouth/i.test(fullName)) return undefined;
  const row = aeoRowNamed(fullName);
  const own = AEO_RECIPES.find(({ rows }) => rows.length === 1 && rows[0] === row);
  return own && own === AEO_RECIPES.find(({ series }) => series === own.series) ? own.series : undefined;
}
