import * as z from "zod";
import { InputError, unknownName } from "../errors.js";

/** Checks a value from outside. The error carries the path to the first fault, below `root`. */
export function parseInput<S extends z.ZodType>(schema: S, value: unknown, root: readonly string[] = []): z.output<S> {
  const result = schema.safeParse(value, { error: explain, jitless: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves the right one missing, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const key = issue.code === "unrecognized_keys" ? [issue.keys[0]] : [];
  throw new InputError(issue.message, { path: [...root, ...issue.path.map(String), ...key] });
}

const KINDS: Readonly<Record<string, string>> = {
  object: "keys with values",
  record: "keys with values",
  array: "a list",
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
    return unknownName("key", issue.keys[0], Object.keys(issue.inst.shape));
  }
  if (issue.code === "invalid_value") return unknownName("value", String(issue.input), issue.values.map(String));
  if (issue.code === "invalid_type") return `give ${KINDS[issue.expected] ?? issue.expected}${insteadOf(issue.input)}.`;
  if (issue.code === "too_small" && issue.origin === "number") {
    return `give a number ${issue.inclusive ? "of at least" : "above"} ${issue.minimum}${insteadOf(issue.input)}.`;
  }
  if (issue.code === "too_big" && issue.origin === "number") {
    return `give a number ${issue.inclusive ? "of at most" : "below"} ${issue.maximum}${insteadOf(issue.input)}.`;
  }
  return issue.code === "too_small" ? "it is empty: fill it in or remove it." : undefined;
}

export function insteadOf(input: unknown): string {
  if (input === undefined || input === null) return "; it is empty";
  return `, not ${typeof input === "number" ? input : JSON.stringify(input).slice(0, 60)}`;
}

/** The `format` key of a stored file. */
export function formatKey<const N extends number>(current: N): z.ZodLiteral<N> {
  return z.literal(current, { error: `this version of OpenMAM reads format ${current}. Upgrade OpenMAM.` });
}
