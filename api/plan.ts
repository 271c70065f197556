import { Cache } from "../cache/cache.js";
import { NODE_HOST } from "../cache/node-host.js";
import { type CacheOptions, storesFor } from "../cache/options.js";
import { type ModelOptions, openModel } from "../model/open.js";
import { type PlannedStage, planPipeline } from "../pipeline/plan.js";
import type { Scenario } from "../schemas/files/scenario.js";

export interface PlanOptions extends ModelOptions, CacheOptions {
  readonly tables?: readonly string[];
}

/** What a run would compute, and why. It computes nothing and stores nothing. */
export async function plan(
  scenario: string | Scenario = {},
  options: PlanOptions = {},
): Promise<{ stages: PlannedStage[]; warnings: string[] }> {
  const model = await openModel(scenario, options);
  try {
    const inputs = model.inputsFor(model.scenario);
    const warnings = [...inputs.warnings];
    const stores = (await storesFor(options)).map((store) => ({ ...store, readOnly: true }));
    const cache = new Cache(stores, NODE_HOST, (message) => warnings.push(message));
    return {
      stages: await planPipeline({
        ...inputs,
        graph: model.graph,
        wanted: options.tables ?? model.defaultTables,
        cache,
      }),
      warnings,
    };
  } catch (error) {
    throw model.locate(error);
  }
}
