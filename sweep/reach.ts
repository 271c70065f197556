import { type Graph, stepsFor } from "../pipeline/graph.js";
import { type Step, tableNames } from "../pipeline/stage.js";
import type { Output } from "./outputs.js";

/** The parts of a scenario that each of its tables comes from. */
const SET_BY: Readonly<Record<string, readonly string[] | undefined>> = {
  energy_input: ["energy"],
  division_input: ["energy"],
  carbon_fee: ["policy.carbon_fee"],
  policy_input: ["government_purchases", "personal_tax", "vehicle_cost", "carbon_fee"].map(
    (lever) => `policy.${lever}`,
  ),
  balance_input: ["policy.balance"],
  state_input: ["policy.states"],
  add_factors: ["policy.add_factors"],
};

/** How often each stage must run in a sweep. */
export interface Reach {
  /** Those that some output needs, in order. No other runs at all. */
  readonly needed: readonly Step[];
  /** Those among them that some factor reaches. They run at every point, and the rest once. */
  readonly varying: readonly Step[];
  /** The tables that stages make once, and that the varying stages or the outputs read. */
  readonly fixedTables: readonly string[];
}

export function reachOf(graph: Graph, factors: readonly string[], outputs: readonly Output[]): Reach {
  const needed = stepsFor(
    graph,
    outputs.map(({ table }) => table),
  );
  const sets = (path: string): boolean =>
    factors.some((factor) => `${factor}.`.startsWith(`${path}.`) || path.startsWith(`${factor}.`));
  const varying: Step[] = [];
  const varies = (table: string): boolean => {
    const maker = graph.tables.get(table)?.maker;
    return maker ? varying.includes(maker) : sets("growth") || (SET_BY[table] ?? []).some(sets);
  };
  const inputsOf = ({ stage }: Step): string[] => tableNames(stage.inputs);
  for (const step of needed)
    if (
      [step, ...(step.inner ?? [])].some(({ stage }) => sets(`parameters.${stage.name}`)) ||
      inputsOf(step).some(varies)
    )
      varying.push(step);
  const read = new Set([...varying.flatMap(inputsOf), ...outputs.map(({ table }) => table)]);
  return {
    needed,
    varying,
    fixedTables: [...read].filter((table) => graph.tables.get(table)?.maker && !varies(table)),
  };
}
