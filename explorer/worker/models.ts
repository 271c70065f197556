import type { Host } from "../../cache/host.js";
import type { EnergyFile } from "../../io/read/energy/file.js";
import { type Pack, type PackFiles, readPack } from "../../io/read/pack/pack.js";
import { type Assembly, assemble } from "../../model/assemble.js";
import { dataFiles } from "../../model/inputs.js";
import { type Graph, stepsFor } from "../../pipeline/graph.js";
import { type Step, tableNames } from "../../pipeline/stage.js";
import { reportTables } from "../../report/sections.js";
import { InputError } from "../../schemas/errors.js";
import { parseInput } from "../../schemas/files/parse.js";
import { type ResolvedScenario, scenarioSchema } from "../../schemas/files/scenario.js";
import { STAGE_TABLES } from "../../schemas/tables/index.js";
import type { Materials, Written } from "../messages.js";

/** And all that follow them. */
const SLOW_STAGES = ["state_baseline", "states", "intervals"];

/** A checked scenario, its model, and the tables that the page draws of it. */
export interface Prepared {
  readonly scenario: ResolvedScenario;
  readonly assembly: Assembly;
  readonly quick: readonly string[];
  readonly slow: readonly string[];
  /** Those that plug-ins add. */
  readonly added: readonly string[];
}

export interface Models {
  prepare(written: Written): Prepared;
  /** A file replaces any earlier one of its name. */
  keep(files: readonly EnergyFile[]): void;
}

function packOf({ pack, builtInPack = pack }: Materials): Pack {
  const filesOf = (texts: Materials["pack"]): PackFiles => ({
    has: (name) => Object.hasOwn(texts, name),
    text: (name) => texts[name],
    pathOf: (name) => name || "of this page",
  });
  return readPack(filesOf(pack), filesOf(builtInPack));
}

function isSlow(graph: Graph, table: string): boolean {
  return stepsFor(graph, [table]).some(({ stage }) => SLOW_STAGES.includes(stage.name));
}

export async function modelsOf(materials: Materials, host: Host): Promise<Models> {
  const pack = packOf(materials);
  const files: Record<string, EnergyFile> = Object.create(null);
  const plugins = new Map<string, () => Step[]>();
  for (const plugin of materials.plugins) {
    const { pluginSteps } = await import("./plugins.js");
    plugins.set(plugin.file, () => pluginSteps(plugin));
  }
  let last: { shape: string; model: Omit<Prepared, "scenario"> } | undefined;

  /** A scenario can come from a link, so it can choose among the page's own code and bring none. */
  const stepsOf = (file: string): Step[] => {
    const steps = plugins.get(file)?.();
    if (steps) return steps;
    throw new InputError(
      `this page does not hold "${file}", and a link or a text can bring no code. Remove it, or give the scenario to openmam explore.`,
      { path: ["plugins"] },
    );
  };
  const build = (scenario: ResolvedScenario): Omit<Prepared, "scenario"> => {
    if (scenario.cycle?.command)
      throw new InputError("a page cannot run a program. Remove it, or use openmam run.", {
        path: ["cycle", "command"],
      });
    const missing = dataFiles(scenario).find((file) => !files[file]);
    if (missing !== undefined)
      throw new InputError(
        `the page does not have "${missing}", since an address holds only a file's name. Drop that file on the page.`,
      );
    const steps = scenario.plugins.flatMap(stepsOf);
    const assembly = assemble(scenario, { host, pack, added: steps, files });
    const { graph, defaultTables } = assembly;
    const added = steps
      .flatMap(({ stage }) => tableNames(stage.outputs))
      .filter((name) => !Object.hasOwn(STAGE_TABLES, name));
    const drawn = [...reportTables(graph, [...defaultTables, "states"]), ...added];
    const slow = drawn.filter((name) => isSlow(graph, name));
    return { assembly, quick: drawn.filter((name) => !slow.includes(name)), slow, added };
  };
  const keep = (more: readonly EnergyFile[]): void => {
    for (const file of more) files[file.path] = file;
    last = undefined;
  };
  keep(materials.files);
  return {
    keep,
    prepare(written) {
      const scenario = parseInput(scenarioSchema, written);
      const { engine, feedback, cycle, intervals, policy } = scenario;
      const shape = JSON.stringify([
        engine,
        feedback,
        cycle,
        intervals,
        scenario.plugins,
        dataFiles(scenario),
        Boolean(policy.projects?.length),
        Object.keys(policy),
      ]);
      if (last?.shape !== shape) last = { shape, model: build(scenario) };
      return { ...last.model, scenario };
    },
  };
}
