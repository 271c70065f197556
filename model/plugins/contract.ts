import * as z from "zod";
import type { Stage } from "../../pipeline/stage.js";
import { InputError, messageOf, type Place } from "../../schemas/errors.js";
import { parseInput } from "../../schemas/files/parse.js";

// A table's name becomes a file's.
const name = z.string().regex(/^[a-z][a-z0-9_]*$/, "write a name in lower case, digits and underscores.");

const column = z.discriminatedUnion(
  "kind",
  [z.object({ kind: z.enum(["label", "year"]) }), z.object({ kind: z.literal("number"), unit: z.string().min(1) })],
  { error: "make a column with column.label(), column.year() or column.number(unit)." },
);

const table = z
  .object({
    name,
    description: z.string(),
    columns: z.record(z.string(), column),
    keys: z.array(z.string()).min(1),
    variables: z.record(z.string(), z.object({ unit: z.string().min(1) })).optional(),
  })
  .refine(({ keys, columns }) => keys.every((key) => key in columns), "every key must be one of the table's columns.");

const stage = z.strictObject({
  name,
  description: z.string(),
  inputs: z.record(z.string(), table),
  outputs: z
    .record(z.string(), table)
    .refine((outputs) => Object.keys(outputs).length > 0, "a stage needs an output table."),
  parameters: z.custom((schema) => schema instanceof z.ZodObject, "give z.strictObject({...}), even an empty one."),
  reads: z.strictObject({ files: z.array(z.string()).optional(), env: z.array(z.string()).optional() }).optional(),
  run: z.custom((run) => typeof run === "function", "give a function."),
});

/** Plug-ins run without a type check, so their shape is checked here. */
export function checkStage(value: unknown, place: () => Place): asserts value is Stage {
  if (typeof value !== "object" || value === null || !("name" in value)) {
    throw new InputError("a plug-in's default export must be a stage from defineStage, or a list of them.", place());
  }
  try {
    parseInput(stage, value);
  } catch (error) {
    throw new InputError(`stage ${value.name}: ${messageOf(error)}`, place());
  }
}
