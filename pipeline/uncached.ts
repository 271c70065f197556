import type { Table } from "apache-arrow";
import type { Host } from "../cache/host.js";
import { compute } from "./compute.js";
import type { Graph, GraphTable } from "./graph.js";
import { type HeldTable, hold } from "./held.js";
import type { ParametersByStage } from "./parameters.js";
import type { Step } from "./stage.js";

/** Runs steps in order, with no cache, and adds what they make to `tables`. Their warnings are dropped. */
export async function computeAll(
  steps: readonly Step[],
  tables: Map<string, HeldTable>,
  parameters: ParametersByStage,
  { nextTurn }: Host,
): Promise<void> {
  for (const step of steps) {
    await nextTurn();
    const result = await compute(step, (name) => tables.get(name) as HeldTable, parameters[step.stage.name]);
    for (const [name, table] of result.tables) tables.set(name, table);
  }
}

/** A step's inputs, ready for the steps that it runs inside itself. */
export function holdAll({ tables }: Graph, inputs: Readonly<Record<string, Table>>): Map<string, HeldTable> {
  return new Map(
    Object.entries(inputs).map(([name, table]) => [name, hold((tables.get(name) as GraphTable).schema, table)]),
  );
}
