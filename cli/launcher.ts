// Starts a bundle of the command from V8's compiled form of it, which saves most of the start-up time.
// V8 ignores a compiled form that another version of Node made.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { replay } from "./replay.js";

// No scenario is this large, so a file that is can only be something else.
const LARGEST_SCENARIO_BYTES = 2 ** 22;

/** Errs toward yes, which only costs time. */
function mayNamePlugins(argument: string): boolean {
  try {
    const file = statSync(argument, { throwIfNoEntry: false });
    if (!file || file.isDirectory()) return argument.includes("plugins");
    // A zero byte is UTF-16 and a backslash an escape, and either could hide the word.
    return (
      !file.isFile() || file.size > LARGEST_SCENARIO_BYTES || /plugins|[\0\\]/.test(readFileSync(argument, "latin1"))
    );
  } catch {
    return true;
  }
}

/** The commands that must start quickly have bundles with only what they need. Plug-ins may use all of Arrow and zod. */
function bundleName([command, ...rest]: readonly string[]): string {
  if (command === "solve") return "solve";
  return command === "run" && !rest.some(mayNamePlugins) ? "run" : "commands";
}

function launch(name: string): void {
  const bundle = join(__dirname, `${name}.cjs`);
  const compiled = join(__dirname, `${name}.v8`);
  const script = new Script(readFileSync(bundle, "utf8"), {
    filename: bundle,
    cachedData: existsSync(compiled) ? readFileSync(compiled) : undefined,
  });
  // The build sets this, so that the compiled form has every function that a run calls.
  if (process.env.OPENMAM_SAVE_COMPILED) process.on("exit", () => writeFileSync(compiled, script.createCachedData()));
  script.runInThisContext()(require, module, pathToFileURL(bundle).href);
}

const args = process.argv.slice(2);
if (args[0] !== "run" || !replay()) launch(bundleName(args));
