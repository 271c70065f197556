import { schemaMismatch } from "../schemas/arrow/check.js";
import { InputError } from "../schemas/errors.js";
import type { Step } from "./stage.js";

/**
 * The built-in steps, each replaced by a plug-in of its name, and then the other plug-ins.
 * A replacement must keep the shape of the tables that it takes over, and write those that are `promised` to users.
 */
export function withPlugins(builtIn: readonly Step[], plugins: readonly Step[], promised: readonly string[]): Step[] {
  const steps = builtIn.map((original) => {
    const { name, outputs } = original.stage;
    const replacement = plugins.find(({ stage }) => stage.name === name);
    if (!replacement) return original;
    for (const wanted of Object.values(outputs)) {
      const made = Object.values(replacement.stage.outputs).find((schema) => schema.name === wanted.name);
      const problem = made
        ? schemaMismatch(made, wanted)
        : promised.includes(wanted.name) && "it is not among the outputs";
      if (!problem) continue;
      throw new InputError(
        `stage ${name} replaces the built-in one, so it must write table ${wanted.name} in the same shape, but ${problem}. Use TABLES.${wanted.name}, or rename the stage.`,
        replacement.plugin?.placeOf(),
      );
    }
    return replacement;
  });
  return [...steps, ...plugins.filter((plugin) => !steps.includes(plugin))];
}
