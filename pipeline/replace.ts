import type { Digest } from "../cache/host.js";
import { schemaMismatch } from "../schemas/arrow/check.js";
import { tableFromRows } from "../schemas/arrow/encode.js";
import type { TableSchema } from "../schemas/arrow/table.js";
import { InputError } from "../schemas/errors.js";
import { type Step, tableNames } from "./stage.js";

/**
 * The built-in steps, each replaced by a plug-in of its name, and then the other plug-ins.
 * A replacement must keep the shape of the tables that it takes over, and write those that it owes to their readers.
 */
export function withPlugins(
  builtIn: readonly Step[],
  plugins: readonly Step[],
  isOwed: (table: string, readers: readonly string[]) => boolean,
  digest: Digest,
): Step[] {
  const replacements = builtIn.map(({ stage }) => plugins.find((plugin) => plugin.stage.name === stage.name));
  const staying = builtIn.filter((_, i) => !replacements[i]);
  const readersOf = (table: string): string[] =>
    staying.flatMap(({ stage }) => (tableNames(stage.inputs).includes(table) ? stage.name : []));
  const written = new Set(plugins.flatMap(({ stage }) => tableNames(stage.outputs)));
  const steps = builtIn.map((original, i) => {
    const replacement = replacements[i];
    if (!replacement) return original;
    const originals = Object.values(original.stage.outputs);
    const unwritten = originals.filter(({ name }) => readersOf(name).length > 0 && !written.has(name));
    const owed = originals.flatMap(({ name }) => (isOwed(name, written.has(name) ? [] : readersOf(name)) ? name : []));
    return withEmpty(takingOver(replacement, originals, owed), unwritten, digest);
  });
  return [...steps, ...plugins.filter((plugin) => !replacements.includes(plugin))];
}

/** A replacement may leave out variables, as one that was written before they were added does. */
function takingOver(replacement: Step, originals: readonly TableSchema[], owed: readonly string[]): Step {
  const { stage, plugin } = replacement;
  const outputs = { ...stage.outputs };
  for (const wanted of originals) {
    const [role, made] = Object.entries(outputs).find(([, { name }]) => name === wanted.name) ?? [];
    if (role && made?.variables && made !== wanted)
      outputs[role] = { ...made, variables: { ...wanted.variables, ...made.variables } };
    const problem = role
      ? schemaMismatch(outputs[role], wanted)
      : owed.includes(wanted.name) && "it is not among the outputs";
    if (!problem) continue;
    throw new InputError(
      `stage ${stage.name} replaces the built-in one, so it must write table ${wanted.name} in the same shape, but ${problem}. Use TABLES.${wanted.name}, or rename the stage.`,
      plugin?.placeOf(),
    );
  }
  return { ...replacement, stage: { ...stage, outputs } };
}

/** The step, also writing these tables with no rows. */
function withEmpty(step: Step, tables: readonly TableSchema[], digest: Digest): Step {
  if (tables.length === 0) return step;
  const { stage, code } = step;
  const byRole = <T>(make: (schema: TableSchema) => T): Record<string, T> =>
    Object.fromEntries(tables.map((schema) => [`unwritten ${schema.name}`, make(schema)]));
  const empty = byRole((schema) => tableFromRows(schema, []));
  return {
    ...step,
    // Its cache entries hold these tables too.
    code: { ...code, hash: digest(code.hash, JSON.stringify(tables)) },
    stage: {
      ...stage,
      outputs: { ...stage.outputs, ...byRole((schema) => schema) },
      run: async (...given) => ({ ...(await stage.run(...given)), ...empty }),
    },
  };
}
