import { defineStage } from "../../../pipeline/stage.js";
import { coefficientsOf } from "../../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../../schemas/arrow/matrix.js";
import { resultTable } from "../../../schemas/arrow/outcome.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { BASE } from "../../../schemas/dimensions/years.js";
import { nationalBaseline } from "../../../schemas/tables/national.js";
import { projectOccupations, projectSpending, projectsResult } from "../../../schemas/tables/projects.js";
import { givenProjects } from "../given.js";
import { INPUTS, PARAMETERS, plansOf } from "../plans.js";
import { grossEffects, occupationsNeeded, spendingBySector } from "./effects.js";

/** Apart from the stage `projects`, since its table grows with their number and no net effect needs it. */
export default defineStage({
  name: "project_effects",
  description: "Each project's gross effects, as impact studies count them",
  inputs: { ...INPUTS, national: nationalBaseline },
  outputs: { gross: projectsResult, spending: projectSpending, occupations: projectOccupations },
  parameters: PARAMETERS,
  parametersOf: "projects",
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const { plans, multipliers } = plansOf(givenProjects(inputs.projects), inputs, c);
    const toTableDollars = 100 / pathsOf(inputs.national, "value", "variable").get("gdp_price_index")[BASE];
    return {
      gross: resultTable(projectsResult, grossEffects(plans, multipliers, c.get("spent_pay"), toTableDollars)),
      spending: resultTable(projectSpending, spendingBySector(plans)),
      occupations: resultTable(projectOccupations, occupationsNeeded(plans, multipliers, matrixOf(inputs.labor))),
    };
  },
});
