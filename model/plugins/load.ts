import { SourceMap } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import type { Step } from "../../pipeline/stage.js";
import { InputError, messageOf, type Place } from "../../schemas/errors.js";
import type { CompiledPlugin } from "./compile.js";
import { checkStage } from "./contract.js";
import { hostRequire, MADE_AT } from "./host.js";

/** Runs a plug-in's script, and gives the stage or stages that it exports by default. */
export function loadPlugin({ file, script, sourceMap, code }: CompiledPlugin): Step[] {
  const label = `openmam-plugin-${code.hash.slice(0, 16)}`;

  /** The innermost line of the user's own files on an error's stack, or on the stack that made a stage or table. */
  const traceOf = (clue: unknown): Place | undefined => {
    const stack = (clue instanceof Error ? clue : MADE_AT.get(clue as object))?.stack ?? "";
    const map = new SourceMap(JSON.parse(sourceMap));
    for (const [, line, column] of stack.matchAll(new RegExp(`${label}:(\\d+):(\\d+)`, "g"))) {
      const found = map.findEntry(Number(line) - 1, Number(column) - 1);
      if ("originalSource" in found && !found.originalSource.includes("node_modules/")) {
        return { file: join(dirname(file), found.originalSource), line: found.originalLine + 1 };
      }
    }
    return undefined;
  };

  const module: { exports: { default?: unknown } } = { exports: {} };
  try {
    compileFunction(script, ["require", "module", "exports"], { filename: label })(hostRequire, module, module.exports);
  } catch (error) {
    throw new InputError(`the plug-in failed as it loaded: ${messageOf(error)}`, traceOf(error) ?? { file });
  }
  // CommonJS has no default export: there it is the module itself.
  return [module.exports.default ?? module.exports].flat().map((stage: unknown) => {
    const placeOf = (clue?: unknown): Place => traceOf(clue) ?? traceOf(stage) ?? { file };
    checkStage(stage, placeOf);
    return { stage, code, plugin: { placeOf } };
  });
}
