import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import type { Variable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";
import { BASE_YEAR } from "../dimensions/years.js";

export const productBridge = defineMatrix(
  "product_bridge",
  "What a dollar of each consumer product buys from each US industry, and from abroad, in the base year",
  "share",
);

export const consumptionResult = defineResult({
  name: "consumption",
  description: "Consumer spending and prices, by product",
  dimensions: ["product"],
  startsAtBase: true,
  variables: {
    real_spending: { unit: `billion ${BASE_YEAR} $`, description: "Spending at base-year prices" },
    price: { unit: "index, baseline = 100", description: "Price, with wages and profits at baseline" },
  },
});

export const householdShares = defineMatrix(
  "household_shares",
  "Each income quintile's and division's part of households, people, income and each item of spending",
  "share of nation",
);

export const INCOME_SOURCES = ["pay", "capital_income", "benefits", "payroll_taxes", "personal_taxes"] as const;
export type IncomeSource = (typeof INCOME_SOURCES)[number];

export const incomeSources = defineMatrix(
  "income_sources",
  "Each income quintile's part of pay, capital income, benefits and taxes",
  "share of nation",
);

/** The label of all quintiles together. */
export const ALL_INCOMES = "all";

const dollars = (description: string): Variable => ({ unit: `${BASE_YEAR} $ a household`, description });

const PARTS = {
  direct_cost: "What changed fuel and power prices cost",
  indirect_cost: "What energy costs add to the prices of all else",
  rebate: "The rebate of the carbon fee and the energy taxes",
  pay_change: "Change in real pay, before tax",
  capital_income_change: "Change in real business income, rent, interest and dividends",
  benefits_change: "Change in real government benefits",
  tax_change: "Change in real personal and payroll taxes",
};
export type HouseholdPart = keyof typeof PARTS;
export const HOUSEHOLD_PARTS = Object.keys(PARTS) as HouseholdPart[];

const NET_COST = { direct_cost: 1, indirect_cost: 1, rebate: -1 };

/** The sign of each part in each sum. */
export const HOUSEHOLD_SUMS = {
  net_cost: NET_COST,
  income_change: { pay_change: 1, capital_income_change: 1, benefits_change: 1, tax_change: -1 },
  total_cost: { ...NET_COST, pay_change: -1, capital_income_change: -1, benefits_change: -1, tax_change: 1 },
} as const;

const COSTS = {
  ...PARTS,
  net_cost: "Direct and indirect cost less the rebate",
  income_change: "Change in real pay, capital income and benefits, less taxes",
  total_cost: "Net cost less the change in income: the loss of real disposable income",
  retained_profits_loss:
    "Loss, as shareholders, of the real profits that firms keep (a proxy). It is beside the total cost",
};

export const householdsResult = defineResult({
  name: "households",
  description: "What the scenario costs a household, by income quintile and by division",
  dimensions: ["region", "quintile"],
  startsAtBase: true,
  variables: {
    households: { unit: "million households", description: "Consumer units" },
    income: dollars("Personal income, before tax"),
    spending: dollars("Consumer spending, as the national accounts count it"),
    energy_spending: dollars("Spending on motor fuel, heating fuels and electricity"),
    ...Object.fromEntries(
      Object.entries(COSTS).flatMap(([name, description]) => [
        [name, { ...dollars(description), differenceOnly: true }],
        ...["income", "spending"].map((base) => [
          `${name}_share_of_${base}`,
          { unit: UNITS.percent, description: `${description}, against baseline ${base}`, differenceOnly: true },
        ]),
      ]),
    ),
  },
});

const INCIDENCE = {
  energy_cost: "What changed energy prices cost all final users",
  through_consumption: "Energy cost in the prices that consumers pay",
  through_investment: "Energy cost in the prices of investment (a proxy)",
  through_government: "Energy cost in the prices of government purchases (a proxy)",
  through_exports: "Energy cost in the prices that foreign buyers pay (a proxy)",
  on_households: "Households' total cost",
  on_retained_profits: "Loss of real profits that firms keep",
  on_foreign_owners: "Foreigners' loss of real net income from the US",
  on_federal_deficit: "Rise in the federal deficit",
  on_state_local_deficit: "Rise in state and local deficits",
};
export type Incidence = keyof typeof INCIDENCE;

export const incidenceResult = defineResult({
  name: "incidence",
  description: "Where the cost of energy lands first, and who bears the scenario's cost in the end",
  startsAtBase: true,
  variables: Object.fromEntries(
    Object.entries(INCIDENCE).map(([name, description]) => [
      name,
      { unit: `billion ${BASE_YEAR} $`, description, differenceOnly: true },
    ]),
  ),
});
