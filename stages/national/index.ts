import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/coefficients.js";
import { labelColumn } from "../../schemas/columns.js";
import { resultTable } from "../../schemas/outcome.js";
import { pathsOf } from "../../schemas/paths.js";
import type { TableOf } from "../../schemas/table.js";
import { modelBaseline, nationalResult } from "../../schemas/tables/national.js";
import { addFactors, QUARTERS } from "../../schemas/tables/policy.js";
import { YEARS } from "../../schemas/years.js";
import { SHARED_INPUTS, settingOf } from "./inputs.js";
import { LEVERS } from "./levers.js";
import { nationalOutcomes } from "./outcomes.js";

export default defineStage({
  name: "national",
  description: "The quarterly structural model of the national economy",
  inputs: { ...SHARED_INPUTS, addFactors, others: modelBaseline, coefficients: coefficientTable("national") },
  outputs: { national: nationalResult },
  parameters: z.strictObject({
    ...LEVERS,
    hold: z.array(z.string()).default([]).describe("Variables that stay at baseline: their equations are left out"),
    coefficients: coefficientOverrides,
  }),
  async run(inputs, { coefficients, hold, ...levers }, { warn }) {
    // A run that finds this stage cached need not load the solver.
    const { simulate } = await import("./structural.js");
    const setting = settingOf(inputs);
    const changes = simulate(setting, {
      c: coefficientsOf(inputs.coefficients, coefficients),
      others: pathsOf(inputs.others, "value", "variable"),
      levers,
      hold,
      addFactors: byQuarter(inputs.addFactors),
    });
    return { national: resultTable(nationalResult, nationalOutcomes(setting, changes, warn)) };
  },
});

function byQuarter(table: TableOf<typeof addFactors>): Map<string, number[]> {
  const paths = pathsOf(table, "value", "variable", "quarter");
  return new Map(
    labelColumn(table, "variable").labels.map((name) => [
      name,
      YEARS.flatMap((_, t) => QUARTERS.map((quarter) => paths.get(name, quarter)[t])),
    ]),
  );
}
