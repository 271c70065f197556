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

/** The label of all quintiles together. */
export const ALL_INCOMES = "all";

const dollars = (description: string): Variable => ({ unit: `${BASE_YEAR} $ a household`, description });

const COSTS = {
  direct_cost: "What changed fuel and power prices cost",
  indirect_cost: "What energy costs add to the prices of all else",
  rebate: "The carbon fee's rebate",
  net_cost: "Direct and indirect cost less the rebate",
};
export type HouseholdCost = keyof typeof COSTS;

export const householdsResult = defineResult({
  name: "households",
  description: "What the scenario's energy prices cost a household, by income quintile and by division",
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
