// What both stages of projects read, and the plans that they make of it.
import * as z from "zod";
import type { TablesOf } from "../../pipeline/stage.js";
import { type Coefficients, coefficientOverrides, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { rememberedForAll } from "../../schemas/remember.js";
import { employmentBaseline } from "../../schemas/tables/employment.js";
import { energyBaseline } from "../../schemas/tables/energy.js";
import { industryBaseline, industryFlows, spendingPatterns } from "../../schemas/tables/industry.js";
import { industryLabor, projectInput } from "../../schemas/tables/projects.js";
import { patternsOf } from "../common/spending-patterns.js";
import { Baskets } from "./baskets.js";
import type { Given } from "./given.js";
import { Multipliers } from "./multipliers.js";
import { type Plan, planOf } from "./plan.js";

export const INPUTS = {
  projects: projectInput,
  energy: energyBaseline,
  output: industryBaseline,
  jobs: employmentBaseline,
  flows: industryFlows,
  labor: industryLabor,
  patterns: spendingPatterns,
  coefficients: coefficientTable("projects"),
};

export const PARAMETERS = z.strictObject({ coefficients: coefficientOverrides });

// A sweep solves the input-output model once.
const SOLVED = new WeakMap<object, { keys: readonly unknown[]; value: Multipliers }>();

export function plansOf(
  given: readonly Given[],
  inputs: TablesOf<typeof INPUTS>,
  c: Coefficients,
): { plans: Plan[]; multipliers: Multipliers } {
  const flows = matrixOf(inputs.flows);
  const multipliers = rememberedForAll(SOLVED, inputs.jobs, [inputs.flows, inputs.labor, inputs.output], () => {
    const [output, jobs] = [inputs.output, inputs.jobs].map((table) => pathsOf(table, "value", "sector"));
    return new Multipliers({ flows, labor: matrixOf(inputs.labor), output, jobs });
  });
  const baskets = new Baskets(flows, multipliers.outputOf, patternsOf(inputs.patterns));
  const prices = pathsOf(inputs.energy, "value", "variable");
  return { plans: given.map((project) => planOf(project, { c, prices, baskets, multipliers })), multipliers };
}
