import type { Variable, Variables } from "../arrow/table.js";
import { unknownName } from "../errors.js";
import { keyword } from "../words.js";
import { FUELS, MARKETS, PETROLEUM_GROUPS, PRODUCED_FUELS, USE_GROUPS } from "./fuels.js";
import { POWER_SOURCES } from "./power.js";
import { UNITS } from "./units.js";

// NEMS names a price or quantity P or Q, then the fuel, then the sector: PNGIN.
const NEMS_FUELS: Readonly<Record<string, string>> = {
  gasoline: "MG",
  distillate: "DS",
  jet_fuel: "JF",
  residual_fuel: "RS",
  refined_products: "TP",
  natural_gas: "NG",
  coal: "CL",
  electricity: "EL",
};
const NEMS_SECTORS: Readonly<Record<string, string>> = {
  residential: "RS",
  commercial: "CM",
  industrial: "IN",
  transportation: "TR",
  power: "EL",
};

function nemsName(prefix: "P" | "Q", stem: string): string | undefined {
  const [sector, ...fuel] = stem.split("_");
  const parts = [NEMS_FUELS[fuel.join("_")], NEMS_SECTORS[sector]];
  return parts.every(Boolean) ? prefix + parts.join("") : undefined;
}

function described(
  stems: readonly string[],
  suffix: string,
  describe: (stem: string, words: string) => Variable,
): Variables {
  return Object.fromEntries(stems.map((stem) => [`${stem}_${suffix}`, describe(stem, stem.replaceAll("_", " "))]));
}

const priceUnit = (stem: string): string => (stem.endsWith("electricity") ? UNITS.perKWh : UNITS.perMMBtu);
const MARKET_NAMES = MARKETS.map(({ name }) => name);
const SECTOR_PETROLEUM = Object.keys(PETROLEUM_GROUPS).filter((stem) => stem !== "refined_products");

export const PRICE_SERIES: Variables = {
  crude_oil_price: { unit: UNITS.perBarrel, description: "Brent spot price", nems: "IT_WOP" },
  ...described([...FUELS, "refined_products"], "price", (stem, words) => ({
    unit: priceUnit(stem),
    description: `Wholesale price of ${words}`,
  })),
  natural_gas_price: { unit: UNITS.perMMBtu, description: "Henry Hub spot price" },
  coal_price: { unit: UNITS.perMMBtu, description: "Minemouth price" },
  electricity_price: { unit: UNITS.perKWh, description: "Average price to all users, a proxy for the wholesale price" },
  ...described([...MARKET_NAMES, ...SECTOR_PETROLEUM], "price", (stem, words) => ({
    unit: priceUnit(stem),
    description: `Delivered price: ${words}`,
    nems: nemsName("P", stem),
  })),
};

export const USE_SERIES: Variables = described([...MARKET_NAMES, ...Object.keys(USE_GROUPS)], "use", (stem, words) => ({
  unit: UNITS.quads,
  description: `Use: ${words}`,
  nems: nemsName("Q", stem),
}));

export const PRODUCTION_SERIES: Variables = described(PRODUCED_FUELS, "production", (_, words) => ({
  unit: UNITS.quads,
  description: `Production of ${words}`,
}));

export const GENERATION_SERIES: Variables = described(POWER_SOURCES, "generation", (_, words) => ({
  unit: UNITS.generation,
  description: `Electricity generated: ${words}`,
}));

export const JOB_SERIES: Variables = {
  coal_mining_jobs: { unit: UNITS.jobs, description: "Jobs in coal mining", nems: "TOTMINERS" },
  oil_gas_jobs: { unit: UNITS.jobs, description: "Jobs in oil and gas extraction and mining support", nems: "OGJOBS" },
};

/** Every series that a scenario can give. */
export const ENERGY_SERIES: Variables = {
  ...PRICE_SERIES,
  ...USE_SERIES,
  ...PRODUCTION_SERIES,
  ...GENERATION_SERIES,
  natural_gas_exports: { unit: UNITS.quads, description: "Exports of natural gas, by pipeline and by ship" },
  ...JOB_SERIES,
};

/** Those that it can give by division: delivered prices, and production. */
export const DIVISION_SERIES: Variables = {
  ...Object.fromEntries(MARKETS.map(({ price }) => [price, PRICE_SERIES[price]])),
  ...PRODUCTION_SERIES,
};

/** Why `series` is not among the `known`. */
export function seriesProblem(series: string, known: Variables): string {
  return Object.hasOwn(ENERGY_SERIES, series)
    ? `${series} is national. By division, give production or a sector's delivered price, such as industrial_natural_gas_price.`
    : unknownName("series", series, Object.keys(known));
}

const NAMED = new Map(
  Object.entries(ENERGY_SERIES).flatMap(([name, { nems = name }]) =>
    [name, nems.toLowerCase()].map((one) => [one, name] as const),
  ),
);

/** The series that some text names, in any letter case, with spaces for underscores, or by its name in NEMS. */
export function seriesNamed(text: string): string | undefined {
  return NAMED.get(keyword(text));
}
