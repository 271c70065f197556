import { lastValueFrom } from "rxjs";
import * as z from "zod";
import { Cache } from "../../cache/cache.js";
import { NODE_HOST } from "../../cache/node-host.js";
import { buildGraph } from "../../pipeline/graph.js";
import { hold } from "../../pipeline/held.js";
import { resolveParameters } from "../../pipeline/parameters.js";
import { runPipeline } from "../../pipeline/runner.js";
import { tableFromRows } from "../../schemas/arrow/encode.js";
import { column, defineTable } from "../../schemas/arrow/table.js";

// A pipeline of tables that hold one number each, with no economics.

export const schemaOf = (name, unit = "kg") =>
  defineTable({
    name,
    description: name,
    columns: { item: column.label(), amount: column.number(unit) },
    keys: ["item"],
  });
export const tableOf = (amount, item = "x", unit = "kg") => tableFromRows(schemaOf("any", unit), [{ item, amount }]);
const amountOf = (table) => table.getChild("amount").get(0);

/** A stage that writes the table of its own name. */
export function step(name, reads, compute, overrides = {}) {
  const stage = {
    name,
    description: name,
    inputs: Object.fromEntries(reads.map((input) => [input, schemaOf(input)])),
    outputs: { out: schemaOf(name) },
    parameters: z.strictObject({ factor: z.number().default(1) }),
    run: (inputs, { factor }, context) => ({
      out: tableOf(factor * compute(...reads.map((input) => amountOf(inputs[input])), context)),
    }),
    ...overrides,
  };
  return { stage, code: { hash: String(compute), parts: { [`${name}.ts`]: String(compute) } } };
}

export function job(
  steps,
  { seed = 1, stores = [], parameters = {}, wanted = [steps.at(-1).stage.name], onEvent = () => {} } = {},
) {
  const graph = buildGraph(steps, [schemaOf("seed")]);
  const events = [];
  const report = (event) => {
    events.push(event);
    onEvent(event);
  };
  const cache = new Cache(stores, NODE_HOST, (message) => report({ type: "warning", message }));
  const source = () => hold(schemaOf("seed"), tableOf(seed));
  return {
    events,
    stream: runPipeline({ graph, wanted, parameters: resolveParameters(graph, parameters), cache, source, report }),
  };
}

export async function runToy(steps, options) {
  const { events, stream } = job(steps, options);
  const [last] = Object.values(await lastValueFrom(stream));
  const ran = events.filter(({ stage }) => stage?.status === "ran").map(({ stage }) => [stage.name, stage.reason]);
  const warnings = events.filter(({ type }) => type === "warning").map(({ message }) => message);
  return { amount: amountOf(last.table()), ran: Object.fromEntries(ran), warnings, events };
}
