import * as z from "zod";
import type { Host } from "../../cache/host.js";
import { buildGraph, type Graph, type GraphTable, stepsFor } from "../../pipeline/graph.js";
import { nesting } from "../../pipeline/nesting.js";
import type { ParametersByStage } from "../../pipeline/parameters.js";
import { type Step, tableNames } from "../../pipeline/stage.js";
import type { TableSchema } from "../../schemas/arrow/table.js";
import type { Cycle } from "../../schemas/files/scenario.js";
import { activity, convergence } from "../../schemas/tables/activity.js";
import { energyModel } from "../../schemas/tables/energy.js";
import { withoutPrefix } from "../../schemas/tables/released.js";
import type { ExternalModel } from "./rounds.js";

export type { ExternalModel };

/** The build fills this in (scripts/constants.ts). */
declare const CYCLE_FINGERPRINT: string;

/** What the cycle settles. Its first guesses keep the scenario's tables, under names that start with this. */
const SETTLED: readonly TableSchema[] = [activity, energyModel];
const FIRST = "first_";

/** A table's name in the scenario or the pack, which is not that of a cycle's first guess. */
export function sourceName(table: string): string {
  return SETTLED.find(({ name }) => FIRST + name === table)?.name ?? withoutPrefix(table);
}

/**
 * The graph with a stage in front that iterates energy and the economy. That stage hands on the settled inputs, and the
 * others then run once, so the whole is cached, planned and swept like any graph.
 */
export function withCycle(graph: Graph, cycle: Cycle, external: ExternalModel | undefined, host: Host): Graph {
  const inner = stepsFor(graph, ["energy", "national", "industry"]);
  const settled: Record<string, TableSchema> = external ? { activity, energyModel } : { activity };
  const sourceOf = ({ schema }: GraphTable): TableSchema =>
    Object.values(settled).includes(schema) ? { ...schema, name: FIRST + schema.name } : schema;
  const sources = [...graph.tables.values()].filter(({ maker }) => !maker);
  const read = new Set([...inner.flatMap(({ stage }) => tableNames(stage.inputs)), ...tableNames(settled)]);
  for (const name of external?.reads ?? []) read.add(name);
  const step: Step = {
    ...nesting(inner, { cycle: CYCLE_FINGERPRINT, ...external?.digests }, cycle, host.digest),
    editedFiles: external?.editedFiles,
    stage: {
      name: "cycle",
      description: "Iterates energy and the economy until they agree",
      inputs: Object.fromEntries(
        sources.filter(({ schema }) => read.has(schema.name)).map((one) => [one.schema.name, sourceOf(one)]),
      ),
      outputs: { ...settled, convergence },
      parameters: z.strictObject({}),
      async run(inputs, { stages }, { warn }) {
        const { iterate } = await import("./rounds.js");
        return iterate(
          { graph, steps: inner, parameters: stages as ParametersByStage, cycle, external, host, warn },
          inputs,
        );
      },
    },
  };
  return buildGraph([step, ...graph.steps], sources.map(sourceOf));
}

/** The energy stage still reports the scenario, but what passes to the economy is the baseline (MACFDBK = 0). */
export function withoutFeedback(steps: readonly Step[], baseline: Step, { digest }: Host): Step[] {
  const cut = tableNames(baseline.stage.outputs);
  const kept = steps.map((step) => {
    const outputs = Object.entries(step.stage.outputs).filter(([, { name }]) => !cut.includes(name));
    if (outputs.length === Object.keys(step.stage.outputs).length) return step;
    // Its cache entries hold fewer tables, so they need keys of their own.
    const code = { hash: digest(`${step.code.hash} ${cut}`), parts: { ...step.code.parts, feedback: "off" } };
    return { ...step, code, stage: { ...step.stage, outputs: Object.fromEntries(outputs) } };
  });
  return [...kept, baseline];
}
