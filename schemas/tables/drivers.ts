import { BY_ROW, column, defineTable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";

const percent = (description: string, nems: string) => ({ unit: UNITS.percent, description, nems });

const PRICE_DRIVER_VARIABLES = {
  wholesale_fuel: percent("Wholesale fuel index", "WPI05"),
  electricity: percent("Consumer deflator for electricity, less wholesale pass-through", "PCSHHOPE"),
  natural_gas: percent("Consumer deflator for natural gas, less wholesale pass-through", "PCSHHOPG"),
  heating_oil: percent("Consumer deflator for heating fuels, less wholesale pass-through", "PCNFUEL"),
  gasoline: percent("Consumer deflator for gasoline, less wholesale pass-through", "PCNGAS"),
};

export type PriceDriver = keyof typeof PRICE_DRIVER_VARIABLES;
export const PRICE_DRIVERS = Object.keys(PRICE_DRIVER_VARIABLES) as PriceDriver[];

export const priceDrivers = defineTable({
  name: "drivers",
  description: "The five price drivers, and the baseline spending that each covers",
  columns: {
    variable: column.label(),
    year: column.year(),
    percent: column.number("percent from baseline"),
    spending: column.number("percent of GDP"),
  },
  keys: ["variable", "year"],
  variables: PRICE_DRIVER_VARIABLES,
});

const flow = (description: string) => ({ unit: "percent of baseline GDP", description });

const FLOW_VARIABLES = {
  terms_of_trade: flow("Change in the value of net fuel exports, through prices"),
  fuel_exports: flow("Change in fuel exports, at baseline prices"),
  fuel_imports: flow("Change in fuel imports, at baseline prices"),
  extraction_surplus: flow("The change in fuel production at baseline prices, less the change in its cost"),
  carbon_revenue: flow("Revenue of the carbon fee"),
  energy_tax_revenue: flow("Revenue of the energy taxes"),
  switching_cost: flow("What it costs power plants to avoid the fee, without energy markets"),
  power_cost: flow("The real cost of making power, beyond what it fetches at baseline prices"),
  power_structures: flow("Change in investment in power plants: structures"),
  power_equipment: flow("Change in investment in power plants: equipment"),
  lng_investment: flow("Change in investment in terminals that liquefy gas"),
  drilling: flow("Change in investment in wells, as the supply curves set it"),
};
export type Flow = keyof typeof FLOW_VARIABLES;

export const energyFlows = defineTable({
  name: "energy_flows",
  description: "What the energy scenario does to spending, trade and producers",
  columns: { variable: column.label(), year: column.year(), unit: column.label(), change: column.number(BY_ROW) },
  keys: ["variable", "year"],
  variables: FLOW_VARIABLES,
});

const ratio = (description: string, nems?: string) => ({ unit: "ratio to baseline", description, nems });

/** The inputs of Table B3 (MAM 2008), under their names in the structural model. Prices are real. */
const MODEL_INPUTS = {
  real_motor_fuel: ratio("Consumers' use of motor fuel", "CNEGAOR"),
  real_heating_oil: ratio("Consumers' use of heating fuels", "CNEFACR"),
  real_electricity: ratio("Consumers' use of electricity", "CSVHOPER"),
  real_natural_gas: ratio("Consumers' use of natural gas", "CSVHOPGR"),
  motor_fuel_price: ratio("Consumer price of motor fuel", "JPCNEGAO"),
  heating_oil_price: ratio("Consumer price of heating fuels", "JPCNEFAC"),
  electricity_price: ratio("Consumer price of electricity", "JPCSVHOPE"),
  natural_gas_price: ratio("Consumer price of natural gas", "JPCSVHOPG"),
  business_petroleum_use: ratio("End use of petroleum, less consumers'", "DENDUPET"),
  business_gas_use: ratio("End use of natural gas, less consumers'", "DENDUNG"),
  business_coal_use: ratio("End use of coal", "DENDUCOAL"),
  business_power_use: ratio("Sales of electricity, less consumers'", "DENDUELC"),
  business_petroleum_price: ratio("Price of petroleum products to business", "WPI057"),
  business_gas_price: ratio("Price of natural gas to business", "WPI053"),
  business_coal_price: ratio("Price of coal to business", "WPI051"),
  business_power_price: ratio("Price of electricity to business", "WPI054"),
  fuel_price: ratio("Price of all fuels and power", "WPI05"),
  crude_oil_price: ratio("Price of crude oil", "POILIMP"),
  well_price: ratio("Price of oil and gas at the well", "PNGWL"),
  well_production: ratio("Production of oil and gas", "ENGDOMPETANG"),
  well_revenue: ratio("What wells earn, if that drives drilling; 1 if supply curves do"),
};
export type ModelInput = keyof typeof MODEL_INPUTS;

export const modelInputs = defineTable({
  name: "model_inputs",
  description: "Energy prices and quantities as the national model reads them",
  columns: { variable: column.label(), year: column.year(), ratio: column.number("ratio to baseline") },
  keys: ["variable", "year"],
  variables: MODEL_INPUTS,
});
