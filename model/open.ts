import { NODE_HOST } from "../cache/node-host.js";
import type { EnergyFile } from "../io/read/energy/file.js";
import { openPack } from "../io/read/pack/folder.js";
import { type LoadedScenario, loadScenario, type Settings } from "../io/read/scenario.js";
import { readSheets } from "../io/read/sheets/index.js";
import type { ResolvedScenario, Scenario } from "../schemas/files/scenario.js";
import { type Assembly, assemble } from "./assemble.js";
import type { ExternalModel } from "./cycle/step.js";
import { dataFiles } from "./inputs.js";
import type { CompiledPlugin } from "./plugins/compile.js";
import { announceCode, type CodeOptions } from "./trust.js";

export interface ModelOptions extends CodeOptions {
  /** Values that replace the scenario's, by dotted path. */
  readonly set?: Settings;
  /** A pack's folder. Default: the built-in pack. */
  readonly pack?: string;
}

interface Opening extends ModelOptions {
  /** Is told of each file and folder that the model rests on, before it is read. */
  readonly onFile?: (path: string) => void;
}

export interface Model extends Assembly {
  readonly plugins: readonly CompiledPlugin[];
}

export async function openModel(source: string | Scenario, options: Opening): Promise<Model & LoadedScenario> {
  return modelFor(loadScenario(source, options.set), options);
}

/** `otherFiles` are energy files that variants of the scenario may name. */
export async function modelFor(
  loaded: LoadedScenario,
  options: Opening,
  otherFiles: readonly string[] = [],
): Promise<Model & LoadedScenario> {
  const { scenario, pathTo } = loaded;
  const { onFile, pack } = options;
  announceCode(loaded, options);
  const named = [...scenario.plugins, ...dataFiles(scenario)].map(pathTo);
  for (const path of [named, pack ?? []].flat()) onFile?.(path);
  // The plug-in machinery is loaded only by runs that use it.
  const plugins = await Promise.all(
    scenario.plugins.map(async (file) => (await import("./plugins/compile.js")).compilePlugin(pathTo(file), onFile)),
  );
  const files: Record<string, EnergyFile> = Object.create(null);
  for (const file of [...dataFiles(scenario), ...otherFiles])
    files[file] ??= { path: pathTo(file), sheets: await readSheets(pathTo(file)) };
  return {
    ...loaded,
    ...(await assembleModel(scenario, plugins, pack, files, await externalModel(loaded, onFile), onFile)),
  };
}

async function externalModel(loaded: LoadedScenario, onFile: Opening["onFile"]): Promise<ExternalModel | undefined> {
  return loaded.scenario.cycle?.command && (await import("./cycle/command.js")).commandModel(loaded, onFile);
}

/** Opens the pack and runs the plug-ins' scripts. */
export async function assembleModel(
  scenario: ResolvedScenario,
  plugins: readonly CompiledPlugin[],
  packFolder: string | undefined,
  files: Model["files"],
  external?: ExternalModel,
  onFile?: Opening["onFile"],
): Promise<Model> {
  const pack = openPack(packFolder);
  const loader = plugins.length === 0 ? undefined : await import("./plugins/load.js");
  const added = plugins.flatMap((plugin) => loader?.loadPlugin(plugin, onFile) ?? []);
  return { ...assemble(scenario, { host: NODE_HOST, pack, added, files, external }), plugins };
}
