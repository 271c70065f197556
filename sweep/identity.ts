import { createHash } from "node:crypto";
import { canonicalJson, exactData } from "../cache/canonical.js";
import { digest } from "../cache/node-host.js";
import { isFromScenario } from "../model/inputs.js";
import type { Model } from "../model/open.js";
import { resolveParameters } from "../pipeline/parameters.js";
import { tableNames } from "../pipeline/stage.js";
import { GROWTH_CASES } from "../schemas/files/pack.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { remembered } from "../schemas/remember.js";
import { SCENARIO_TABLE_NAMES } from "../schemas/tables/index.js";
import type { Point } from "./designs.js";
import { scenarioAt, type Task } from "./evaluate.js";
import { reachOf } from "./reach.js";

/** A hash of the code that turns a point into inputs and tables into outputs. The build fills it in (scripts/constants.ts). */
declare const SWEEP_FINGERPRINT: string;

/** The code and data that a task's results rest on, by name. Two machines that agree on all of it get the same numbers. */
export function identityOf({ graph, pack }: Model, { factors, outputs }: Task): Record<string, string> {
  const { needed } = reachOf(graph, factors, outputs);
  const read = new Set([
    ...needed.flatMap(({ stage }) => tableNames(stage.inputs)),
    ...outputs.map(({ table }) => table),
  ]);
  const fromPack = [...graph.tables.values()].filter(
    ({ schema, maker }) => !maker && !isFromScenario(schema.name) && read.has(schema.name),
  );
  return Object.fromEntries([
    ["OpenMAM", SWEEP_FINGERPRINT],
    ...needed.map(({ stage, code }) => [`stage ${stage.name}`, code.hash]),
    ...fromPack.map(({ schema }) => [
      `pack table ${schema.name}`,
      digest(
        pack.outlooks
          .flatMap((outlook) => GROWTH_CASES.map((growth) => pack.table(schema, growth, outlook).content(digest).hash))
          .join(),
      ),
    ]),
  ]);
}

/** These choose what is read from disk, so a point's key has the content that they lead to, and not their values. */
export function choosesFiles(path: string): boolean {
  return /^(growth|outlook|energy\.(file|sheet|case|reference|dollar_year|decimal|infer_wholesale))$/.test(path);
}

export interface PointKeys {
  /** A digest of all that the points share. The design, the seed and the distributions are no part of it. */
  readonly context: string;
  keyOf(point: Point): string;
}

export function pointKeys(model: Model, task: Task, identity: Readonly<Record<string, string>>): PointKeys {
  const { scenario, factors, outputs } = task;
  const cells = outputs.map(({ table, row, measure }) => [table, row, measure]);
  const order = [...factors.keys()].sort((a, b) => (factors[a] < factors[b] ? -1 : 1));
  const [choosing, others] = [true, false].map((wanted) => order.filter((j) => choosesFiles(factors[j]) === wanted));

  const variants = new Map<string, string>();
  const variantOf = (point: Point): string =>
    remembered(variants, JSON.stringify(choosing.map((j) => point[j])), () => {
      const chosen = scenarioAt(
        task,
        point.map((value, j) => (choosing.includes(j) ? value : undefined)),
      );
      const { source, warnings } = model.inputsFor({ ...chosen, energy: { ...chosen.energy, change: {} } });
      const hashes = SCENARIO_TABLE_NAMES.flatMap((name) =>
        model.graph.tables.get(name)?.maker ? [] : source(name).content(digest).hash,
      );
      return `${chosen.growth} ${chosen.outlook} ${hashes} ${warnings}`;
    });
  return {
    context: digest(canonicalJson([identity, sharedSettings(scenario), cells]), sharedParameters(model, task)),
    keyOf(point) {
      let text = variantOf(point);
      for (const j of others) if (point[j] !== undefined) text += `\n${factors[j]}=${JSON.stringify(point[j])}`;
      // 128 bits, short so that a million keys fit in memory.
      return createHash("sha256").update(text).digest().toString("base64", 0, 16);
    },
  };
}

/** All of the scenario but what is known not to count, so that a new key is never left out. */
function sharedSettings({ name, plugins, parameters, energy, ...rest }: ResolvedScenario): unknown[] {
  const inEnergy = Object.entries(energy).map(([key, value]) => [`energy.${key}`, value] as const);
  return [...Object.entries(rest), ...inEnergy].filter(([path]) => !choosesFiles(path));
}

/** With defaults filled in. A parameter that a factor changes a part of counts as written too, since its schema may merge the parts. */
function sharedParameters({ graph }: Model, { scenario, factors, outputs }: Task): string {
  const resolved = resolveParameters(graph, scenario.parameters, scenario.start);
  const stages = reachOf(graph, factors, outputs).needed.map(({ stage }) => resolved[stage.name]);
  const written = factors.toSorted().flatMap((path) => {
    const [section, stage, parameter, part] = path.split(".");
    const given = section === "parameters" && part !== undefined && scenario.parameters[stage]?.[parameter];
    return given ? [given] : [];
  });
  return JSON.stringify(exactData([stages, written]));
}
