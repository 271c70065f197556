import { BY_ROW, column, defineTable } from "../arrow/table.js";
import { LEVIES, neutralLever, REVENUE_USES, shareLever } from "../dimensions/revenue.js";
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

export const energyTaxInput = defineTable({
  name: "energy_tax_input",
  description: "The scenario's taxes on delivered energy, and the markets that its carbon fee leaves out",
  columns: { market: column.label(), ...COLUMNS },
  keys: ["market", "variable", "year"],
  variables: {
    fee_exempt: { unit: "1 or 0", description: "Whether the carbon fee leaves this market out" },
    per_unit: { unit: UNITS.perMMBtu, description: "Tax on a unit of energy" },
    ad_valorem: { unit: "share of price", description: "Tax on the price before this tax and the carbon fee" },
  },
});

const ofGdp = (description: string) => ({ unit: "percent of baseline GDP", description });
const inPoints = (description: string) => ({ unit: "percentage points", description });

const RECYCLING = LEVIES.flatMap((levy) => [
  ...REVENUE_USES.map((use) => [
    shareLever(levy, use),
    { unit: "share of revenue", description: `What ${levy} recycles to ${use}` },
  ]),
  [neutralLever(levy), { unit: "1 or 0", description: `Whether ${levy} recycles its net receipts, and not its gross` }],
]);

export const policyInput = defineTable({
  name: "policy_input",
  description: "The fiscal levers that the scenario sets",
  columns: COLUMNS,
  keys: ["variable", "year"],
  variables: {
    government_purchases: ofGdp("Extra federal purchases"),
    personal_tax: ofGdp("Extra personal taxes"),
    vehicle_cost: { unit: `${BASE_YEAR} $ a vehicle`, description: "Extra cost of a new light vehicle" },
    corporate_tax_rate: inPoints("Change in the federal statutory rate on profits"),
    payroll_tax_rate: inPoints("Change in the rate for Social Security and Medicare"),
    investment_credit: inPoints("Tax credit on investment in equipment"),
    social_security_cola: inPoints("Addition to each year's cost-of-living adjustment"),
    federal_pay_raise: inPoints("Addition to each year's federal pay raise"),
    productivity: { unit: UNITS.percent, description: "Change in the level of total factor productivity" },
    ...Object.fromEntries(RECYCLING),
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
