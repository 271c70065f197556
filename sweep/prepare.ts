import { relative, sep } from "node:path";
import { type Model, type ModelOptions, modelFor } from "../model/open.js";
import { InputError } from "../schemas/errors.js";
import type { Sweep } from "../schemas/files/sweep.js";
import { checkFactors, checkInputs, firstChoiceOfFiles } from "./factors.js";
import { type LoadedSweep, loadSweep } from "./file.js";
import { choosesFiles, identityOf } from "./identity.js";
import type { Order } from "./order.js";
import { resolveOutputs } from "./outputs.js";

export interface PreparedSweep extends LoadedSweep {
  readonly model: Model;
  readonly order: Order;
}

/** Reads and checks all that a sweep needs. Nothing is computed. */
export async function prepareSweep(source: string | Sweep, options: ModelOptions): Promise<PreparedSweep> {
  const loaded = loadSweep(source, options.set);
  const { sweep, design, base } = loaded;
  const { scenario } = base;
  if (scenario.cycle?.command) {
    const problem =
      "a sweep runs no external command. Write the energy model as a plug-in, or run each scenario by itself.";
    throw base.locate(new InputError(problem, { path: ["cycle", "command"] }));
  }
  const swept = design.factors.find(({ path }) => path === "energy.file")?.distribution.values ?? [];
  const model = await modelFor(
    base,
    options,
    swept.flat().filter((file) => typeof file === "string"),
  );
  const factors = design.factors.map(({ path }) => path);
  try {
    // A base scenario may leave its case for a factor to choose.
    checkInputs(
      model,
      factors.some(choosesFiles) ? { ...scenario, energy: { change: scenario.energy.change } } : scenario,
    );
  } catch (error) {
    throw base.locate(error);
  }
  try {
    checkFactors(model, scenario, design.factors);
    const task = { scenario, factors, outputs: resolveOutputs(sweep.outputs, model.graph) };
    const plugins = model.plugins.map(({ file, code }) => ({
      path: relative(".", file).replaceAll(sep, "/"),
      hash: code.hash,
    }));
    const firstPoint = firstChoiceOfFiles(design.factors);
    return {
      ...loaded,
      model,
      order: { ...task, files: model.files, plugins, identity: identityOf(model, task), firstPoint },
    };
  } catch (error) {
    throw loaded.locate(error);
  }
}
