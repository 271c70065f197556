import { defineResult } from "../arrow/outcome.js";
import { UNITS } from "../dimensions/units.js";
import { defineBaseline } from "./baseline.js";

const real = { unit: UNITS.chainedDollars, description: "Real spending" };

export const demandBaseline = defineBaseline({
  name: "demand_baseline",
  description: "Final demand, by category and by aggregate",
  dimensions: ["category"],
  variables: { real, share: { unit: "percent of GDP", description: "Spending at current prices" } },
});

export const finalDemandResult = defineResult({
  name: "final_demand",
  description: "Final demand by category",
  dimensions: ["category"],
  variables: { real_spending: real, real_inventory_change: { ...real, differenceOnly: true } },
});
