import { defineResult } from "../arrow/outcome.js";
import { column, defineTable, type Variable, type Variables } from "../arrow/table.js";
import { ENERGY_SERIES, JOB_SERIES, PRICE_SERIES, PRODUCTION_SERIES, USE_SERIES } from "../dimensions/energy-series.js";
import { USER_SECTORS } from "../dimensions/fuels.js";
import { UNITS } from "../dimensions/units.js";
import { BASE_YEAR } from "../dimensions/years.js";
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

const emissions = (description: string): Variable => ({ unit: "million t CO2", description });
const dollars = (description: string): Variable => ({
  unit: `billion ${BASE_YEAR} $`,
  description,
  differenceOnly: true,
});

const FEE_SERIES: Variables = {
  carbon_fee_revenue: dollars("Revenue of the carbon fee"),
  fuel_switching_cost: dollars("What it costs power plants to avoid the fee"),
};

const CARBON_SERIES: Variables = {
  co2_emissions: emissions("CO2 from burning fuels"),
  ...Object.fromEntries(
    USER_SECTORS.map((sector) => [`${sector}_co2_emissions`, emissions(`CO2 from fuels: ${sector}`)]),
  ),
  carbon_price: { unit: UNITS.perTonne, description: "Fee on a tonne of CO2", differenceOnly: true },
  ...FEE_SERIES,
};

const everySeries = defineResult({
  name: "energy",
  description: "Every energy series, marked as given or derived, and emissions",
  dimensions: ["origin"],
  variables: { ...ENERGY_SERIES, ...CARBON_SERIES },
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
