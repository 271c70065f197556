import { NODE_HOST } from "../cache/node-host.js";
import type { EnergyFile } from "../io/read/energy/file.js";
import { openPack } from "../io/read/pack/folder.js";
import { type LoadedScenario, loadScenario, type Settings } from "../io/read/scenario.js";
import { readSheets } from "../io/read/sheets/index.js";
import type { ResolvedScenario, Scenario } from "../schemas/files/scenario.js";
import { type Assembly, assemble } from "./assemble.js";
import type { ExternalModel } from "./cycle/step.js";
import type { CompiledPlugin } from "./plugins/compile.js";
import { announceCode, type CodeOptions } from "./trust.js";

export interface ModelOptions extends CodeOptions {
  /** Values that replace the scenario's, by dotted path. */
  readonly set?: Settings;
  /** A pack's folder. Default: the built-in pack. */
  readonly pack?: string;
}

export interface Model extends Assembly {
  readonly plugins: readonly CompiledPlugin[];
}

export async function openModel(source: string | Scenario, options: ModelOptions): Promise<Model & LoadedScenario> {
  return modelFor(loadScenario(source, options.set), options);
}

/** `otherFiles` are energy files that variants of the scenario may name. */
export async function modelFor(
  loaded: LoadedScenario,
  options: ModelOptions,
  otherFiles: readonly string[] = [],
): Promise<Model & LoadedScenario> {
  const { scenario, pathTo } = loaded;
  announceCode(loaded, options);
  // The plug-in machinery is loaded only by runs that use it.
  const plugins = await Promise.all(
    scenario.plugins.map(async (file) => (await import("./plugins/compile.js")).compilePlugin(pathTo(file))),
  );
  const files: Record<string, EnergyFile> = Object.create(null);
  for (const file of [scenario.energy.file ?? [], otherFiles].flat())
    files[file] ??= { path: pathTo(file), sheets: await readSheets(pathTo(file)) };
  return { ...loaded, ...(await assembleModel(scenario, plugins, options.pack, files, await externalModel(loaded))) };
}

async function externalModel(loaded: LoadedScenario): Promise<ExternalModel | undefined> {
  return loaded.scenario.cycle?.command && (await import("./cycle/command.js")).commandModel(loaded);
}

/** Opens the pack and runs the plug-ins' scripts. */
export async function assembleModel(
  scenario: ResolvedScenario,
  plugins: readonly CompiledPlugin[],
  packFolder: string | undefined,
  files: Model["files"],
  external?: ExternalModel,
): Promise<Model> {
  const pack = openPack(packFolder);
  const added = plugins.length === 0 ? [] : plugins.flatMap((await import("./plugins/load.js")).loadPlugin);
  return { ...assemble(scenario, { host: NODE_HOST, pack, added, files, external }), plugins };
}
