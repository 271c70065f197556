import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { deviationOf, outcomesOf, resultTable, withDeviation } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { type Category, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { groupOf } from "../../schemas/dimensions/spending.js";
import { demandBaseline, finalDemandResult } from "../../schemas/tables/demand.js";
import { nationalResult } from "../../schemas/tables/national.js";

export default defineStage({
  name: "final_demand",
  description: "Divides the national model's spending among the categories of the input-output tables",
  inputs: { national: nationalResult, baseline: demandBaseline },
  outputs: { demand: finalDemandResult },
  parameters: z.strictObject({}),
  run(inputs) {
    const national = outcomesOf(inputs.national, "variable");
    const baseline = pathsOf(inputs.baseline, "value", "variable", "category");
    const series = Object.values<readonly Category[]>(DEMAND_CATEGORIES)
      .flat()
      .map((category) => {
        if (category === "inventories")
          return { category, variable: "real_inventory_change", ...national.get("real_inventory_change") };
        const deviation = deviationOf(national.get(`real_${groupOf(category)}`));
        return { category, variable: "real_spending", ...withDeviation(baseline.get("real", category), deviation) };
      });
    return { demand: resultTable(finalDemandResult, series) };
  },
});
