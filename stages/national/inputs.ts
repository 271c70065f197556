import type { TablesOf } from "../../pipeline/stage.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { overYears, type Path, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { energyFlows, type Flow, type ModelInput, modelInputs } from "../../schemas/tables/drivers.js";
import { demography } from "../../schemas/tables/labor.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { policyInput } from "../../schemas/tables/policy.js";
import { type ProjectFlow, projectFlows } from "../../schemas/tables/projects.js";
import { percentOfGdp } from "../common/percent-of-gdp.js";

/** What both engines read. */
export const SHARED_INPUTS = {
  energy: modelInputs,
  flows: energyFlows,
  projects: projectFlows,
  policy: policyInput,
  people: demography,
  baseline: nationalBaseline,
  demand: demandBaseline,
};

export interface Setting {
  readonly baseline: Lookup<Path>;
  /** A category's baseline spending, in percent of GDP. */
  share(category: string): Path;
  ratio(name: ModelInput): Path;
  /** In percent of baseline GDP. */
  flow(name: Flow): Path;
  /** In percent of baseline GDP. */
  project(name: ProjectFlow): Path;
  /** Only the levers that are set. */
  readonly policy: Lookup<Path>;
}

const NO_FLOW = overYears(() => 0);

export function settingOf(tables: TablesOf<typeof SHARED_INPUTS>): Setting {
  const demand = pathsOf(tables.demand, "value", "variable", "category");
  const flows = pathsOf(tables.flows, "change", "variable");
  const ratios = pathsOf(tables.energy, "ratio", "variable");
  const baseline = pathsOf(tables.baseline, "value", "variable");
  const projects = pathsOf(tables.projects, "value", "variable");
  return {
    baseline,
    share: (category) => demand.get("share", category),
    // A plug-in that replaces the drivers may write only the variables of format 1.
    ratio: (name) =>
      name === "well_revenue" && !ratios.has(name)
        ? times(ratios.get("well_price"), ratios.get("well_production"))
        : ratios.get(name),
    flow: (name) => (flows.has(name) ? flows.get(name) : NO_FLOW),
    project: (name) => (projects.has(name) ? percentOfGdp(projects.get(name), baseline) : NO_FLOW),
    policy: pathsOf(tables.policy, "value", "variable"),
  };
}
