import type { EnergyFile } from "../io/read/energy/file.js";
import { openPack, type Pack } from "../io/read/pack.js";
import { type LoadedScenario, loadScenario, type Settings } from "../io/read/scenario.js";
import { readSheets } from "../io/read/sheets/index.js";
import { buildGraph, type Graph } from "../pipeline/graph.js";
import { withPlugins } from "../pipeline/replace.js";
import { type Step, tableNames } from "../pipeline/stage.js";
import type { ResolvedScenario, Scenario } from "../schemas/files/scenario.js";
import { convergence } from "../schemas/tables/activity.js";
import { DEFAULT_TABLES, PACK_TABLES, SCENARIO_TABLES } from "../schemas/tables/index.js";
import { balanceResult, intervalsResult } from "../schemas/tables/national.js";
import { stateEffects, statesResult } from "../schemas/tables/states.js";
import { builtInSteps } from "../stages/index.js";
import { type ExternalModel, withCycle, withoutFeedback } from "./cycle/step.js";
import { type Inputs, inputReader } from "./inputs.js";
import { withIntervals } from "./intervals/step.js";
import type { CompiledPlugin } from "./plugins/compile.js";

export interface ModelOptions {
  /** Values that replace the scenario's, by dotted path. */
  readonly set?: Settings;
  /** A pack's folder. Default: the built-in pack. */
  readonly pack?: string;
}

/** A pack and a checked graph of stages. */
export interface Model {
  readonly pack: Pack;
  readonly plugins: readonly CompiledPlugin[];
  readonly graph: Graph;
  /** The built-in results, and every plug-in's tables. */
  readonly defaultTables: readonly string[];
  /** The energy files, by their paths in the scenario. Each is read once. */
  readonly files: Readonly<Record<string, EnergyFile>>;
  inputsFor(scenario: ResolvedScenario): Inputs;
}

export async function openModel(source: string | Scenario, options: ModelOptions): Promise<Model & LoadedScenario> {
  return modelFor(loadScenario(source, options.set), options.pack);
}

/** `otherFiles` are energy files that variants of the scenario may name. */
export async function modelFor(
  loaded: LoadedScenario,
  pack: string | undefined,
  otherFiles: readonly string[] = [],
): Promise<Model & LoadedScenario> {
  const { scenario, pathTo } = loaded;
  // The plug-in machinery is loaded only by runs that use it.
  const plugins = await Promise.all(
    scenario.plugins.map(async (file) => (await import("./plugins/compile.js")).compilePlugin(pathTo(file))),
  );
  const files: Record<string, EnergyFile> = Object.create(null);
  for (const file of [scenario.energy.file ?? [], otherFiles].flat())
    files[file] ??= { path: pathTo(file), sheets: await readSheets(pathTo(file)) };
  return { ...loaded, ...(await assembleModel(scenario, plugins, pack, files, await externalModel(loaded))) };
}

async function externalModel(loaded: LoadedScenario): Promise<ExternalModel | undefined> {
  return loaded.scenario.cycle?.command && (await import("./cycle/command.js")).commandModel(loaded);
}

/** The scenario's engine, feedback and cycle shape the graph. */
export async function assembleModel(
  { engine, feedback, cycle, policy, intervals }: ResolvedScenario,
  plugins: readonly CompiledPlugin[],
  packFolder: string | undefined,
  files: Model["files"],
  external?: ExternalModel,
): Promise<Model> {
  const pack = openPack(packFolder);
  const added: Step[] = plugins.length === 0 ? [] : plugins.flatMap((await import("./plugins/load.js")).loadPlugin);
  const addedTables = added.flatMap(({ stage }) => tableNames(stage.outputs));
  const { energy_model: modelled, ...fromScenario } = SCENARIO_TABLES;
  const sources = [
    ...Object.values(fromScenario),
    ...(addedTables.includes(modelled.name) ? [] : [modelled]),
    ...PACK_TABLES,
  ];
  const steps = withPlugins(builtInSteps(engine), added, DEFAULT_TABLES);
  const onePass = buildGraph(feedback ? steps : withoutFeedback(steps), sources);
  const settled = cycle ? withCycle(onePass, cycle, external) : onePass;
  const graph = intervals ? withIntervals(settled, intervals) : settled;
  return {
    pack,
    plugins,
    graph,
    defaultTables: [
      ...new Set([
        ...DEFAULT_TABLES.filter((name) => graph.tables.has(name)),
        ...(cycle ? [convergence.name] : []),
        ...(intervals ? [intervalsResult.name] : []),
        ...(policy.balance ? [balanceResult.name] : []),
        ...(policy.states ? [statesResult.name, stateEffects.name] : []),
        ...addedTables,
      ]),
    ],
    files,
    inputsFor: inputReader(graph, pack, (file) => files[file]),
  };
}
