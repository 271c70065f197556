import { defineResult } from "../arrow/outcome.js";
import { BY_ROW, column, defineTable, type Variable, type Variables } from "../arrow/table.js";
import {
  ENERGY_SERIES,
  GENERATION_SERIES,
  JOB_SERIES,
  PRICE_SERIES,
  PRODUCTION_SERIES,
  USE_SERIES,
} from "../dimensions/energy-series.js";
import { FINAL_MARKETS, PRIMARY_FUELS, USER_SECTORS } from "../dimensions/fuels.js";
import { POWER_TECHNOLOGIES } from "../dimensions/power.js";
import { UNITS } from "../dimensions/units.js";
import { defineBaseline } from "./baseline.js";

export const energyBaseline = defineBaseline({
  name: "energy_baseline",
  description: "Energy prices, use, production and mining jobs",
  variables: ENERGY_SERIES,
});

export const energyInput = defineTable({
  name: "energy_input",
  description: "The energy series that the scenario gives",
  columns: { variable: column.label(), year: column.year(), ratio: column.number("ratio to baseline") },
  keys: ["variable", "year"],
  variables: ENERGY_SERIES,
});

export const energyModel: typeof energyInput = {
  ...energyInput,
  name: "energy_model",
  description: "The energy series that another model gives: a plug-in, or the cycle's command. The scenario's own win",
};

export const energyImplied: typeof energyInput = {
  ...energyInput,
  name: "energy_implied",
  description: "The wholesale prices that a file's delivered ones imply. Any other source of them wins",
};

const BY_YEAR = { variable: column.label(), year: column.year(), unit: column.label(), value: column.number(BY_ROW) };

export const supplyInput = defineTable({
  name: "supply_input",
  description: "The shifts of supply curves, the exports and the investment that the scenario gives",
  columns: BY_YEAR,
  keys: ["variable", "year"],
  variables: {
    ...Object.fromEntries(
      PRIMARY_FUELS.map((fuel) => [fuel, { unit: UNITS.percent, description: "More output at any given price" }]),
    ),
    lng_exports: { unit: UNITS.gasFlow, description: "Exports of liquefied gas beyond the baseline" },
    fuel_exports: { unit: UNITS.percent, description: "More exports of all fuels, at baseline prices" },
    plants: { unit: UNITS.baseYearDollars, description: "Investment in power plants beyond the baseline" },
    grid: { unit: UNITS.baseYearDollars, description: "Investment in the grid beyond the baseline" },
  },
});

export const energyAdditions = defineTable({
  name: "energy_additions",
  description: "What projects generate, use and export. Their own investment is counted elsewhere",
  columns: BY_YEAR,
  keys: ["variable", "year"],
  variables: {
    natural_gas_generation: GENERATION_SERIES.natural_gas_generation,
    nuclear_generation: GENERATION_SERIES.nuclear_generation,
    renewable_generation: GENERATION_SERIES.renewable_generation,
    ...Object.fromEntries(FINAL_MARKETS.map(({ use }) => [use, USE_SERIES[use]])),
    lng_exports: { unit: UNITS.gasFlow, description: "Exports of liquefied gas" },
    battery_capital: { unit: UNITS.baseYearDollars, description: "Batteries in service, at cost" },
    transmission_capital: { unit: UNITS.baseYearDollars, description: "Lines in service, at cost" },
    power_surcharge: {
      unit: UNITS.baseYearDollars,
      description: "What customers pay for projects' power beyond its worth. A credit can make it negative",
    },
  },
});

const emissions = (description: string): Variable => ({ unit: "million t CO2", description });
const dollars = (description: string): Variable => ({
  unit: UNITS.baseYearDollars,
  description,
  differenceOnly: true,
});

const FEE_SERIES: Variables = {
  carbon_fee_revenue: dollars("Revenue of the carbon fee"),
  energy_tax_revenue: dollars("Revenue of the energy taxes"),
  fuel_switching_cost: dollars("What it costs power plants to avoid the fee, without energy markets"),
};

const CARBON_SERIES: Variables = {
  co2_emissions: emissions("CO2 from burning fuels"),
  ...Object.fromEntries(
    USER_SECTORS.map((sector) => [`${sector}_co2_emissions`, emissions(`CO2 from fuels: ${sector}`)]),
  ),
  carbon_price: { unit: UNITS.perTonne, description: "Fee on a tonne of CO2", differenceOnly: true },
  ...FEE_SERIES,
};

const MARKET_SERIES: Variables = {
  natural_gas_imports: { unit: UNITS.quads, description: "Imports of natural gas: use and exports, less production" },
  power_investment: { unit: UNITS.baseYearDollars, description: "Investment in power plants and the grid" },
};

const everySeries = defineResult({
  name: "energy",
  description: "Every energy series, marked as given or derived, and emissions",
  dimensions: ["origin"],
  variables: { ...ENERGY_SERIES, ...MARKET_SERIES, ...CARBON_SERIES },
});

/** `origin` describes a series, and is no part of its name. */
export const energyResult: typeof everySeries = { ...everySeries, keys: ["variable", "year"] };

export const energyPrices = defineResult({
  name: "energy_prices",
  description: "Wholesale and delivered prices",
  variables: PRICE_SERIES,
});
export const energyUse = defineResult({
  name: "energy_use",
  description: "Use by sector and fuel",
  variables: USE_SERIES,
});
export const energyProduction = defineResult({
  name: "energy_production",
  description: "Production by fuel",
  variables: PRODUCTION_SERIES,
});
export const energyJobs = defineResult({
  name: "energy_jobs",
  description: "Mining jobs, where the scenario gives them",
  variables: JOB_SERIES,
});
export const energyFee = defineResult({
  name: "energy_fee",
  description: "What a carbon fee raises and costs",
  variables: FEE_SERIES,
});
export const energyGeneration = defineResult({
  name: "energy_generation",
  description: "Electricity generated, by source",
  variables: GENERATION_SERIES,
});

/** All are changes from the baseline. It has no rows without energy markets. */
export const energyResources = defineResult({
  name: "energy_resources",
  description: "What supplying the scenario's energy takes from the economy, and gives it",
  variables: {
    extraction_surplus: dollars("Output of wells and mines at baseline prices, less its cost on the supply curves"),
    drilling: { unit: "share of baseline", description: "Investment in wells", differenceOnly: true },
    power_cost: dollars("The real cost of making power, beyond what it fetches at baseline prices"),
    power_rent: dollars("What plants that burn no fuel earn, where gas sets the price"),
    power_structures: dollars("Investment in power plants and the grid: structures"),
    power_equipment: dollars("Investment in power plants and the grid: equipment"),
    lng_value_added: dollars("What added exports of liquefied gas fetch, beyond the gas in them and the gas burned"),
    lng_fuel: dollars("The gas burned to liquefy them, which buyers abroad pay for, at baseline prices"),
    lng_investment: dollars("Investment in the terminals"),
    fuel_exports: { unit: "share of baseline", description: "Exports of all fuels, if given", differenceOnly: true },
  },
});

/** It has no rows without energy markets. */
export const energyInvestment = defineResult({
  name: "energy_investment",
  description: "Investment in power plants and the grid, by technology",
  variables: Object.fromEntries(
    POWER_TECHNOLOGIES.map((name) => [name, dollars(`Investment: ${name.replace("_", " ")}`)]),
  ),
});
