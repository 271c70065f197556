import { defineResult } from "../arrow/outcome.js";
import { BY_ROW, column, defineTable, type Variable } from "../arrow/table.js";
import { SPENDING_GROUPS, SPENDING_TOTALS, type SpendingName } from "../dimensions/spending.js";
import { UNITS } from "../dimensions/units.js";
import { defineBaseline } from "./baseline.js";

const inUnit =
  (unit: string) =>
  (description: string, nems?: string): Variable => ({ unit, description, nems });
const [real, current, index] = [UNITS.chainedDollars, UNITS.currentDollars, UNITS.priceIndex].map(inUnit);
const [people, vehicles] = [UNITS.people, "million vehicles"].map(inUnit);
const signed = (variable: Variable): Variable => ({ ...variable, differenceOnly: true });
const rate = (description: string, nems?: string): Variable => signed({ unit: UNITS.percent, description, nems });

const spending = Object.fromEntries(
  Object.entries({ ...SPENDING_TOTALS, ...SPENDING_GROUPS }).map(([name, { description, nems }]) => [
    `real_${name}`,
    real(description, nems),
  ]),
) as Record<`real_${SpendingName}`, Variable>;

const VARIABLES = {
  real_gdp: real("Gross domestic product", "MC_GDPR"),
  real_potential_gdp: real("GDP at full employment", "MC_GDPFER"),
  real_gnp: real("Gross national product", "MC_GNPR"),
  real_disposable_income: real("Disposable personal income", "MC_YPDR"),
  nominal_gdp: current("Gross domestic product, at current prices", "MC_GDP"),
  nominal_consumption: current("Consumer spending, at current prices", "MC_CONS"),
  nominal_investment: current("Gross private investment, at current prices", "MC_I"),
  personal_income: current("Personal income, at current prices", "MC_YP"),
  labor_income: current("Compensation of employees"),
  corporate_profits: current("Corporate profits before tax"),
  personal_taxes: current("Personal taxes"),
  budget_rule_taxes: signed(current("The part of personal taxes that brings the debt back toward baseline")),
  carbon_fee_receipts: signed(current("Revenue of the carbon fee, at current prices")),
  research_spending: signed(current("Federal research that recycled revenue pays for")),
  federal_deficit: signed(current("Federal deficit")),
  state_local_deficit: signed(current("Net borrowing of states and localities (a proxy)")),
  federal_debt: current("Federal debt held by the public"),
  gdp_price_index: index("GDP price index", "MC_JPGDP"),
  pce_price_index: index("Price index of consumer spending"),
  core_pce_price_index: index("Price index of consumer spending, less food and energy"),
  cpi: inUnit("index, 1982-84 = 100")("Consumer price index, all urban consumers", "MC_CPI"),
  ppi: inUnit("index, 1982 = 100")("Producer price index, all commodities", "MC_WPI"),
  ppi_fuels: index("Producer prices of fuels and power (a proxy)", "MC_WPI05"),
  ppi_machinery: index("Producer prices of machinery and equipment (a proxy)", "MC_WPI11"),
  ppi_transport_equipment: index("Producer prices of transportation equipment (a proxy)", "MC_WPI14"),
  employment_cost_index: inUnit("index, December 2005 = 100")("Wages and salaries, private sector", "MC_JECIWSP"),
  exchange_rate: index("Trade-weighted value of the dollar"),
  unemployment_rate: rate("Unemployment rate", "MC_RUC"),
  nonfarm_employment: { unit: UNITS.jobs, description: "Nonfarm payroll jobs", nems: "EEA" },
  labor_force: people("Civilian labor force", "MC_NLFC"),
  population: people("Resident population", "MC_NP"),
  federal_funds_rate: rate("Federal funds rate", "MC_RMFF"),
  treasury_3_month_rate: rate("Rate on 3-month Treasury bills", "MC_RMTB3M"),
  treasury_10_year_rate: rate("Yield on 10-year Treasury notes", "MC_RMTCM10Y"),
  real_long_rate: rate("The 10-year yield less expected inflation", "MC_RMGBLUSREAL"),
  mortgage_rate: rate("Rate on 30-year mortgages", "MC_RMMTG30CON"),
  corporate_baa_rate: rate("Yield on Baa corporate bonds (a proxy)", "MC_RMCORPBAA"),
  utility_aa_rate: rate("Yield on AA utility bonds (a proxy)", "MC_RMCORPPUAA"),
  real_utility_rate: rate("The yield on AA utility bonds less expected inflation", "MC_RLRMCORPPUAA"),
  expected_inflation: rate("Inflation expected over ten years"),
  equity_wealth: current("The value of households' shares"),
  industrial_production: inUnit("index, 2017 = 100")("Output of factories, mines and utilities"),
  capacity_utilization: rate("Industrial output against capacity"),
  housing_starts: inUnit("million homes")("Housing starts"),
  light_vehicle_sales: vehicles("Sales of cars and light trucks", "MC_SUVLV"),
  car_sales: vehicles("Sales of cars", "MC_SUVA"),
  light_truck_sales: vehicles("Sales of light trucks", "MC_SUVTL"),
  heavy_truck_sales: vehicles("Sales of medium and heavy trucks", "MC_SUVTHAM"),
  ...spending,
  real_utility_structures: real("Investment: power structures, a part of other business structures"),
  real_inventory_change: signed(real("Change in private inventories", "MC_IIR")),
} satisfies Record<string, Variable>;

export type NationalVariable = keyof typeof VARIABLES;

export const nationalBaseline = defineBaseline({
  name: "national_baseline",
  description: "The national economy",
  variables: VARIABLES,
});

export const nationalResult = defineResult({
  name: "national",
  description: "GDP, spending, incomes, prices, jobs and interest rates",
  variables: VARIABLES,
});

export const balanceResult = defineResult({
  name: "balance",
  description: "Supply against demand, and the fiscal lever that was solved for",
  variables: {
    supply: real("GDP at full employment"),
    demand: real("GDP as it is spent"),
    gap: rate("Supply less demand, against supply"),
    unemployment: rate("Unemployment rate"),
    balancing_lever: signed({ unit: "percent of baseline GDP", description: "What policy.balance adds to its lever" }),
  },
});

export const HEADLINE_VARIABLES: readonly NationalVariable[] = [
  "real_gdp",
  "real_consumption",
  "real_business_investment",
  "cpi",
  "nonfarm_employment",
  "unemployment_rate",
  "real_disposable_income",
  "federal_funds_rate",
  "treasury_10_year_rate",
];

export const intervalsResult = defineTable({
  name: "intervals",
  description:
    "The change in each headline result, with its 5th, 50th and 95th percentiles over draws of the coefficients",
  columns: {
    variable: column.label(),
    year: column.year(),
    unit: column.label(),
    baseline: column.number(BY_ROW),
    change: column.number(BY_ROW),
    low: column.number(BY_ROW),
    median: column.number(BY_ROW),
    high: column.number(BY_ROW),
  },
  keys: ["variable", "year"],
});

export const modelBaseline = defineTable({
  name: "model_baseline",
  description: "The other series of the structural model",
  columns: {
    variable: column.label(),
    year: column.year(),
    unit: column.label(),
    source: column.label(),
    value: column.number(BY_ROW),
  },
  keys: ["variable", "year"],
});

export const modelFit = defineTable({
  name: "model_fit",
  description: "How well each estimated equation of the structural model fits",
  columns: {
    variable: column.label(),
    sample: column.label(),
    observations: column.number("quarters"),
    r_squared: column.number("share"),
    standard_error: column.number("unit of the left side"),
    durbin_watson: column.number("ratio"),
  },
  keys: ["variable"],
});
