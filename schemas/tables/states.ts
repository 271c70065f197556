import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import { column, defineTable, type TableSchema, type Variable } from "../arrow/table.js";
import { STATE_CODES } from "../dimensions/states.js";
import { UNITS } from "../dimensions/units.js";
import { BASE_YEAR } from "../dimensions/years.js";
import { employmentResult } from "./employment.js";
import { industryResult } from "./industry.js";
import { regionalResult } from "./regional.js";

export const stateShares = defineMatrix(
  "state_shares",
  "Each state's part of the nation, the make-up of its income, and its vital rates",
  "by column",
);
export const stateShareSources = defineTable({
  name: "state_share_sources",
  description: "The source of each column of state_shares",
  columns: { name: column.label(), source: column.label() },
  keys: ["name"],
});
export const stateDistances = defineMatrix(
  "state_distances",
  "Between centers of population. Within a state, half the way to the nearest other",
  "km",
);
export const stateCohorts = defineMatrix(
  "state_cohorts",
  "Each state's part of each cohort in the base year",
  "share of nation",
);

/** The lever's target where it has none. */
export const WHOLE_STATE = "total";

export const stateInput = defineTable({
  name: "state_input",
  description: "What the scenario sets in single states",
  columns: {
    region: column.label(),
    lever: column.label(),
    target: column.label(),
    year: column.year(),
    value: column.number("the lever's unit"),
  },
  keys: ["region", "lever", "target", "year"],
});

export const stateAccounts = defineMatrix(
  "state_accounts",
  "Each state's output, demand and balanced trade by sector, and its final demand, in the base year",
  UNITS.currentDollars,
);
export const sectorAccounts = defineMatrix(
  "sector_accounts",
  "Each sector's sales per dollar of each buyer, its value added and its terms of trade between states",
  "by column",
);

const people = (description: string): Variable => ({ unit: UNITS.people, description });
const MIGRATION = { ...people("Net arrivals from other states in the year"), differenceOnly: true };

export const statePeople = defineTable({
  name: "state_people",
  description: "The baseline of each state's people",
  columns: {
    region: column.label(),
    variable: column.label(),
    year: column.year(),
    value: column.number(UNITS.people),
  },
  keys: ["region", "variable", "year"],
  startsAtBase: true,
  variables: {
    population: people("Residents"),
    labor_force: people("Those who would work at national rates of participation"),
    labor_reserve: people("Each cohort times p(1 - p), where p is its rate of participation"),
    retirees: people("Those aged 65 and over"),
    net_migration: MIGRATION,
  },
});

/** The amounts that the regional table has too. */
export const STATE_AMOUNTS = [
  "real_gdp",
  "personal_income",
  "real_disposable_income",
  "wages_and_salaries",
  "population",
] as const;

export const statesResult = defineResult({
  name: "states",
  description: "Product, output, jobs, incomes, people and prices of the 50 states and DC",
  dimensions: ["region", "sector"],
  startsAtBase: true,
  variables: {
    ...industryResult.variables,
    ...employmentResult.variables,
    ...Object.fromEntries(STATE_AMOUNTS.map((name) => [name, regionalResult.variables[name]])),
    labor_force: people("Civilian labor force"),
    net_migration: MIGRATION,
    average_pay: { unit: "thousand $ a year", description: "Wages and salaries a job" },
    cpi: regionalResult.variables.cpi,
    house_prices: { unit: "index, baseline = 100", description: "House prices against the nation's" },
    residential_electricity_price: { unit: UNITS.perKWh, description: "Price of electricity to homes" },
  },
});

const quads = (description: string): Variable => ({ unit: UNITS.quads, description });

export const stateEnergy = defineResult({
  name: "state_energy",
  description: "Each state's use of energy, its CO2 and its own carbon fee. No offset holds the nation's still",
  dimensions: ["region"],
  startsAtBase: true,
  variables: {
    electricity_use: quads("Sales of electricity"),
    natural_gas_use: quads("Use of natural gas, power plants' included"),
    coal_use: quads("Use of coal, power plants' included"),
    refined_products_use: quads("Use of refined products"),
    co2_emissions: { unit: "million tonnes", description: "CO2 from the fuel that is burned in the state" },
    carbon_fee_revenue: { unit: `billion ${BASE_YEAR} $`, description: "Of the state's own fee", differenceOnly: true },
  },
});

export const JOB_SOURCES = {
  local_industries: "Industries in the same state",
  local_consumers: "Its consumers",
  local_investment: "Its investment in plant and homes",
  local_government: "Governments' purchases there, federal ones included",
  other_states: "Buyers in other states",
  exports: "Buyers abroad",
  energy: "The five energy sectors, whose output follows energy quantities",
  policy: "What a state's policy adds directly",
};

export const stateJobs = defineResult({
  name: "state_jobs",
  description: "Each state's jobs, by the source of the demand that they serve",
  dimensions: ["region", "source"],
  startsAtBase: true,
  variables: employmentResult.variables,
});

export const stateLevels: TableSchema = defineTable({
  name: "state_levels",
  description: "The states before their own policies, on the way to the table states: a column for each",
  columns: {
    name: column.label(),
    year: column.year(),
    ...Object.fromEntries(STATE_CODES.map((code) => [code, column.number("as in the table states")])),
  },
  keys: ["name", "year"],
  startsAtBase: true,
});

export const EFFECTS = ["direct", "indirect", "induced", "offset"] as const;

export const stateEffects = defineResult({
  name: "state_effects",
  description: "What state-level policy adds to the national scenario, in four parts that add up",
  dimensions: ["region", "effect"],
  startsAtBase: true,
  variables: {
    jobs: { ...employmentResult.variables.jobs, differenceOnly: true },
    output: { ...industryResult.variables.output, differenceOnly: true },
    real_gdp: { unit: UNITS.chainedDollars, description: "Gross state product", differenceOnly: true },
  },
});

/** The years for which `state_shares` has each state's growth against the nation's. */
export const OUTLOOK_YEARS = [BASE_YEAR, 2030, 2040, 2050];
