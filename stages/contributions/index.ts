import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { outcomesOf, resultTable } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { AGGREGATES } from "../../schemas/dimensions/demand.js";
import { scaled, times } from "../../schemas/dimensions/years.js";
import { contributionsResult } from "../../schemas/tables/contributions.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { contributionOf } from "./parts.js";

export default defineStage({
  name: "contributions",
  description: "Divides real GDP and its change among the parts of spending",
  inputs: { national: nationalResult, demand: demandBaseline },
  outputs: { contributions: contributionsResult },
  parameters: z.strictObject({}),
  run(inputs) {
    const national = outcomesOf(inputs.national, "variable");
    const demand = pathsOf(inputs.demand, "value", "variable", "category");
    const perPoint = scaled(national.get("real_gdp").baseline, 0.01);
    const series = AGGREGATES.flatMap((category) => {
      const { baseline, value } = contributionOf(category, national, demand.get("share", category));
      return [
        { category, variable: "real_gdp", baseline: times(baseline, perPoint), value: times(value, perPoint) },
        { category, variable: "percent_of_gdp", baseline, value },
      ];
    });
    return { contributions: resultTable(contributionsResult, series) };
  },
});
