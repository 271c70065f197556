import * as z from "zod";
import type { Host } from "../../cache/host.js";
import { buildGraph, type Graph, type GraphTable, stepsFor } from "../../pipeline/graph.js";
import { nesting } from "../../pipeline/nesting.js";
import type { ParametersByStage } from "../../pipeline/parameters.js";
import { type Step, tableNames } from "../../pipeline/stage.js";
import type { Intervals } from "../../schemas/files/scenario.js";
import { intervalsResult } from "../../schemas/tables/national.js";

/** The build fills this in (scripts/constants.ts). */
declare const INTERVALS_FINGERPRINT: string;

/** These run once: their results stand in every draw. */
const SETTLED = ["cycle", "population", "labor_force"];

/** The graph with a stage that runs those up to `national` again for each draw of their coefficients. */
export function withIntervals(graph: Graph, settings: Intervals, host: Host): Graph {
  const inner = stepsFor(graph, ["national"]).filter(({ stage }) => !SETTLED.includes(stage.name));
  const made = inner.flatMap(({ stage }) => tableNames(stage.outputs));
  const read = inner.flatMap(({ stage }) => tableNames(stage.inputs)).filter((name) => !made.includes(name));
  const step: Step = {
    ...nesting(inner, { intervals: INTERVALS_FINGERPRINT }, settings, host.digest),
    stage: {
      name: "intervals",
      description: "Draws the coefficients, for intervals around the headline results",
      inputs: Object.fromEntries(read.map((name) => [name, (graph.tables.get(name) as GraphTable).schema])),
      outputs: { intervals: intervalsResult },
      parameters: z.strictObject({}),
      async run(inputs, { stages }, { warn }) {
        const { drawIntervals } = await import("./draws.js");
        return {
          intervals: await drawIntervals(
            { graph, steps: inner, parameters: stages as ParametersByStage, settings, host, warn },
            inputs,
          ),
        };
      },
    },
  };
  return buildGraph(
    [...graph.steps, step],
    [...graph.tables.values()].flatMap(({ schema, maker }) => (maker ? [] : [schema])),
  );
}
