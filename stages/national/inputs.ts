import type { TablesOf } from "../../pipeline/stage.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { Path } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { energyFlows, type Flow, type ModelInput, modelInputs } from "../../schemas/tables/drivers.js";
import { demography } from "../../schemas/tables/labor.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { policyInput } from "../../schemas/tables/policy.js";

/** What both engines read. */
export const SHARED_INPUTS = {
  energy: modelInputs,
  flows: energyFlows,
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
  /** Only the levers that are set. */
  readonly policy: Lookup<Path>;
}

export function settingOf(tables: TablesOf<typeof SHARED_INPUTS>): Setting {
  const demand = pathsOf(tables.demand, "value", "variable", "category");
  return {
    baseline: pathsOf(tables.baseline, "value", "variable"),
    share: (category) => demand.get("share", category),
    ratio: pathsOf(tables.energy, "ratio", "variable").get,
    flow: pathsOf(tables.flows, "change", "variable").get,
    policy: pathsOf(tables.policy, "value", "variable"),
  };
}
