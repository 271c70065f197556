import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientsOf } from "../../schemas/arrow/coefficients.js";
import { energyAdditions } from "../../schemas/tables/energy.js";
import { projectFlows, projectOrders, projectSites } from "../../schemas/tables/projects.js";
import { givenProjects } from "./given.js";
import { forEnergy, forIndustries, forNation, forStates } from "./net.js";
import { INPUTS, PARAMETERS, plansOf } from "./plans.js";

export default defineStage({
  name: "projects",
  description: "What projects spend, employ and produce, as the other stages need it for the net effects",
  inputs: INPUTS,
  outputs: { energy: energyAdditions, flows: projectFlows, orders: projectOrders, sites: projectSites },
  parameters: PARAMETERS,
  run(inputs, parameters, { warn }) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const given = givenProjects(inputs.projects);
    const small = given.find(({ figures: { credit = 0 } }) => credit > 0 && credit < 1);
    if (small) warn(`the credit of "${small.name}" is ${small.figures.credit}%. For 30%, write 30.`);
    // Most runs have no projects, and need not solve for multipliers.
    const all = given.length > 0 ? plansOf(given, inputs, c) : undefined;
    return {
      energy: tableFromSeries(energyAdditions, all ? forEnergy(all.plans) : []),
      flows: tableFromSeries(projectFlows, all ? forNation(all.plans, all.multipliers) : []),
      orders: tableFromSeries(projectOrders, all ? forIndustries(all.plans, all.multipliers) : []),
      sites: tableFromSeries(projectSites, all ? forStates(all.plans) : []),
    };
  },
});
