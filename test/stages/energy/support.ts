import { createCache, run } from "../../../index.js";
import { finder, PROJECTION } from "../../support/results.js";

const cache = createCache();

/** The energy stage alone, from 2027. `resources` gives a change, and `energy` a row. */
export async function markets(energy, rest = {}) {
  const tables = ["energy", "energy_resources", "energy_investment"];
  const result = await run({ start: 2027, energy, ...rest }, { cache, tables });
  const [all, resources, investment] = tables.map((name) => finder(result.tables[name]));
  return {
    energy: all,
    resources: (name, year) => resources(name, year).value,
    investment: (name, year) => investment(name, year).value,
    percents: (name) => Object.fromEntries(PROJECTION.map((year) => [year, all(name, year).percent])),
    tables: result.tables,
    warnings: result.record.warnings,
  };
}

export const withCoefficients = (coefficients, rest = {}) => ({ parameters: { energy: { coefficients, ...rest } } });
export const WITHOUT_MARKETS = { parameters: { energy: { markets: false } } };
export const WITHOUT_RULE = { outlook: "alternative_electricity" };
export const between = (low, high) => (value) => value >= low && value <= high;
