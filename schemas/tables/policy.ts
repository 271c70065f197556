import { BY_ROW, column, defineTable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";
import { BASE_YEAR } from "../dimensions/years.js";

const COLUMNS = { variable: column.label(), year: column.year(), unit: column.label(), value: column.number(BY_ROW) };

export const carbonFee = defineTable({
  name: "carbon_fee",
  description: "The scenario's carbon price, which is zero without a fee",
  columns: COLUMNS,
  keys: ["variable", "year"],
  variables: { carbon_price: { unit: UNITS.perTonne, description: "Fee on a tonne of CO2" } },
});

const ofGdp = (description: string) => ({ unit: "percent of baseline GDP", description });
const ofRevenue = (description: string) => ({ unit: "share of revenue", description });

export const policyInput = defineTable({
  name: "policy_input",
  description: "The fiscal levers that the scenario sets",
  columns: COLUMNS,
  keys: ["variable", "year"],
  variables: {
    government_purchases: ofGdp("Extra federal purchases"),
    personal_tax: ofGdp("Extra personal taxes"),
    vehicle_cost: { unit: `${BASE_YEAR} $ a vehicle`, description: "Extra cost of a new light vehicle" },
    household_share: ofRevenue("The carbon fee's rebate to households"),
    business_share: ofRevenue("What business keeps of the carbon fee"),
    research_share: ofRevenue("The carbon fee's spending on research"),
  },
});

export const QUARTERS = ["Q1", "Q2", "Q3", "Q4"] as const;

export const addFactors = defineTable({
  name: "add_factors",
  description: "What the scenario adds to equations of the structural model",
  columns: {
    variable: column.label(),
    quarter: column.label(),
    year: column.year(),
    value: column.number("unit of the equation's left side"),
  },
  keys: ["variable", "quarter", "year"],
});

export const balanceInput = defineTable({
  name: "balance_input",
  description: "The lever that the scenario leaves to be solved for, and its target: a level, or the baseline's",
  columns: {
    lever: column.label(),
    target: column.label(),
    basis: column.label(),
    year: column.year(),
    active: column.number("1 or 0"),
    value: column.number(UNITS.percent),
  },
  keys: ["lever", "year"],
});
