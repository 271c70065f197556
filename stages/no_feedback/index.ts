import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { type ResultSchema, resultTable } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { overYears } from "../../schemas/dimensions/years.js";
import {
  energyBaseline,
  energyFee,
  energyGeneration,
  energyInvestment,
  energyJobs,
  energyPrices,
  energyProduction,
  energyResources,
  energyUse,
} from "../../schemas/tables/energy.js";
import { demography } from "../../schemas/tables/labor.js";
import { projectFlows, projectOrders, projectSites } from "../../schemas/tables/projects.js";
import { energyDivisions } from "../../schemas/tables/regional.js";

export default defineStage({
  name: "no_feedback",
  description: "Gives the economy the baseline's energy and people, whatever the scenario's are",
  inputs: { baseline: energyBaseline },
  outputs: {
    prices: energyPrices,
    use: energyUse,
    production: energyProduction,
    jobs: energyJobs,
    fee: energyFee,
    generation: energyGeneration,
    resources: energyResources,
    investment: energyInvestment,
    divisions: energyDivisions,
    demography,
    projectFlows,
    projectOrders,
    projectSites,
  },
  parameters: z.strictObject({}),
  run(inputs) {
    const { get, has } = pathsOf(inputs.baseline, "value", "variable");
    const unchanged = (schema: ResultSchema<never>) =>
      resultTable(
        schema,
        Object.keys(schema.variables).map((variable) => {
          const baseline = has(variable) ? get(variable) : overYears(() => 0);
          return { variable, baseline, value: baseline };
        }),
      );
    return {
      projectFlows: tableFromSeries(projectFlows, []),
      projectOrders: tableFromSeries(projectOrders, []),
      projectSites: tableFromSeries(projectSites, []),
      prices: unchanged(energyPrices),
      use: unchanged(energyUse),
      production: unchanged(energyProduction),
      generation: unchanged(energyGeneration),
      resources: resultTable(energyResources, []),
      investment: resultTable(energyInvestment, []),
      jobs: resultTable(energyJobs, []),
      fee: unchanged(energyFee),
      divisions: tableFromSeries(energyDivisions, []),
      demography: tableFromSeries(demography, []),
    };
  },
});
