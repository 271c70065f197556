import * as z from "zod";
import { defineStage, type TablesOf } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { resultTable } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { BASE } from "../../schemas/dimensions/years.js";
import { employmentBaseline } from "../../schemas/tables/employment.js";
import { energyAdditions, energyBaseline } from "../../schemas/tables/energy.js";
import { industryBaseline, industryFlows, spendingPatterns } from "../../schemas/tables/industry.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import {
  industryLabor,
  projectFlows,
  projectInput,
  projectOccupations,
  projectOrders,
  projectSites,
  projectSpending,
  projectsResult,
} from "../../schemas/tables/projects.js";
import { patternsOf } from "../common/spending-patterns.js";
import { Baskets } from "./baskets.js";
import { givenProjects } from "./given.js";
import { grossEffects, occupationsNeeded, spendingBySector } from "./gross.js";
import { Multipliers } from "./multipliers.js";
import { forEnergy, forIndustries, forNation, forStates } from "./net.js";
import { planOf } from "./plan.js";

const OUTPUTS = {
  gross: projectsResult,
  spending: projectSpending,
  occupations: projectOccupations,
  energy: energyAdditions,
  flows: projectFlows,
  orders: projectOrders,
  sites: projectSites,
};

export default defineStage({
  name: "projects",
  description: "What projects spend, employ and produce: their gross effects, and what they add to the other stages",
  inputs: {
    projects: projectInput,
    national: nationalBaseline,
    energy: energyBaseline,
    output: industryBaseline,
    jobs: employmentBaseline,
    flows: industryFlows,
    labor: industryLabor,
    patterns: spendingPatterns,
    coefficients: coefficientTable("projects"),
  },
  outputs: OUTPUTS,
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters, { warn }) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const given = givenProjects(inputs.projects);
    if (given.length === 0) return withoutProjects();

    const [flows, labor] = [matrixOf(inputs.flows), matrixOf(inputs.labor)];
    const [output, jobs] = [inputs.output, inputs.jobs].map((table) => pathsOf(table, "value", "sector"));
    const multipliers = new Multipliers({ flows, labor, output, jobs });
    const baskets = new Baskets(flows, multipliers.outputOf, patternsOf(inputs.patterns));
    const prices = pathsOf(inputs.energy, "value", "variable");
    const plans = given.map((project) => planOf(project, { c, prices, baskets, multipliers }));
    const small = given.find(({ figures: { credit = 0 } }) => credit > 0 && credit < 1);
    if (small) warn(`the credit of "${small.name}" is ${small.figures.credit}%. For 30%, write 30.`);

    const toTableDollars = 100 / pathsOf(inputs.national, "value", "variable").get("gdp_price_index")[BASE];
    return {
      gross: resultTable(projectsResult, grossEffects(plans, multipliers, c.get("spent_pay"), toTableDollars)),
      spending: resultTable(projectSpending, spendingBySector(plans)),
      occupations: resultTable(projectOccupations, occupationsNeeded(plans, multipliers, labor)),
      energy: tableFromSeries(energyAdditions, forEnergy(plans)),
      flows: tableFromSeries(projectFlows, forNation(plans, multipliers)),
      orders: tableFromSeries(projectOrders, forIndustries(plans, multipliers)),
      sites: tableFromSeries(projectSites, forStates(plans)),
    };
  },
});

function withoutProjects(): TablesOf<typeof OUTPUTS> {
  const empty = Object.entries(OUTPUTS).map(([name, schema]) => [name, tableFromSeries(schema, [])]);
  return Object.fromEntries(empty);
}
