import { isBuiltin } from "node:module";
import { transform } from "esbuild";

/** Node's modules that only compute. */
const SEALED_MODULES =
  /^(node:)?(assert|buffer|crypto|events|path|querystring|stream|string_decoder|timers|url|util|zlib)(\/|$)/;
const OPEN_MODULES = /^rxjs\/(ajax|fetch|webSocket)/;
/** Arquero's own readers of files and URLs. */
const ARQUERO_LOADERS = /\bload(Arrow|CSV|Fixed|JSON)?\b/;
/** The ways out that need no import, and the names through which any of them can be had. */
const OPEN_GLOBALS =
  "process fetch WebSocket EventSource localStorage navigator global globalThis eval Function require";

/** What a bundled plug-in uses that can reach files, the environment, processes or the network. It errs toward too many. */
export async function reachOf(script: string, imports: readonly string[]): Promise<string[]> {
  const modules = imports.filter(
    (name) =>
      (isBuiltin(name) && !SEALED_MODULES.test(name)) ||
      OPEN_MODULES.test(name) ||
      (name === "arquero" && ARQUERO_LOADERS.test(script)),
  );
  // esbuild replaces a name only where it is the global, and not a variable, a property or a word in a string.
  const define = Object.fromEntries(OPEN_GLOBALS.split(" ").map((name) => [name, `OPENMAM_GLOBAL_${name}`]));
  const { code } = await transform(script, { define, minifyWhitespace: true });
  // A require of a plain name is among the imports.
  const globals = [...code.matchAll(/OPENMAM_GLOBAL_(?!require\("[^"]*"\))(\w+)/g)].map(([, name]) => name);
  return [...new Set([...modules, ...globals])];
}
