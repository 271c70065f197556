import * as z from "zod";
import { defineStage } from "../../../pipeline/stage.js";
import { coefficientOverrides, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { resultTable } from "../../../schemas/arrow/outcome.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { InputError } from "../../../schemas/errors.js";
import { balanceResult, modelBaseline, nationalResult } from "../../../schemas/tables/national.js";
import { revenueResult } from "../../../schemas/tables/revenue.js";
import { revenueTable } from "../../national/accounts.js";
import { balanceTable } from "../../national/balance.js";
import { SHARED_INPUTS, settingOf } from "../../national/inputs.js";
import { DEFAULT_LEVERS } from "../../national/levers.js";
import { nationalOutcomes } from "../../national/outcomes.js";
import { surfaceChanges } from "./solve.js";
import { surfaceCoefficients } from "./weights.js";

const lacking = (what: string): string => `the surface engine ${what}. Remove this, or use engine: structural.`;

const fixedLevers = Object.entries(DEFAULT_LEVERS).map(([name, value]) => [
  name,
  z
    .literal(value, { error: lacking(`was fitted with this lever at ${value}`) })
    .default(value)
    .describe("Fixed in this engine"),
]);

export default defineStage({
  name: "national",
  description: "A response surface, fitted to the structural model of the national economy",
  inputs: { ...SHARED_INPUTS, others: modelBaseline, coefficients: coefficientTable("surface") },
  outputs: { national: nationalResult, balance: balanceResult, revenue: revenueResult },
  parameters: z.strictObject({
    ...(Object.fromEntries(fixedLevers) as object),
    hold: z.array(z.string()).max(0, lacking("cannot hold a variable")).default([]).describe("Empty in this engine"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters, { warn }) {
    if (pathsOf(inputs.people, "ratio", "variable").has("population"))
      throw new InputError("the surface engine cannot change population or participation. Use engine: structural.", {
        path: ["engine"],
        fromTop: true,
      });
    const setting = settingOf(inputs);
    const c = surfaceCoefficients(inputs.coefficients, parameters.coefficients);
    const changes = surfaceChanges(setting, pathsOf(inputs.others, "value", "variable"), c, warn);
    const economy = nationalOutcomes(setting, changes, warn);
    return {
      national: resultTable(nationalResult, economy),
      balance: balanceTable(economy),
      revenue: revenueTable(setting, changes, warn),
    };
  },
});
