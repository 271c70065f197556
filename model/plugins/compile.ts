import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve } from "node:path";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { canonicalJson } from "../../cache/canonical.js";
import type { CodeFingerprint } from "../../cache/code.js";
import { fileHash, NORMAL_FORM } from "../../cache/fingerprint.js";
import { digest } from "../../cache/node-host.js";
import { InputError } from "../../schemas/errors.js";
import { HOST_VERSIONS } from "./host-versions.js";
import { reachOf } from "./reach.js";

/** A plug-in as one script. The script that is hashed is the script that runs. */
export interface CompiledPlugin {
  readonly file: string;
  readonly script: string;
  readonly sourceMap: string;
  readonly code: CodeFingerprint;
  /** The packages and modules that it leaves to its host. */
  readonly imports: readonly string[];
  /** The modules and globals by which it can read what no key covers. */
  readonly reach: readonly string[];
}

/** Bundles a plug-in with its helpers and its own packages. Nothing of it is run. */
export async function compilePlugin(file: string, onFile?: (path: string) => void): Promise<CompiledPlugin> {
  if (!existsSync(file))
    throw new InputError("there is no such plug-in. Check the path; one inside a file is relative to that file.", {
      file,
    });
  if (!/^\.[cm]?[jt]s$/.test(extname(file))) throw new InputError("a plug-in is a .ts or .js file.", { file });
  const folder = dirname(file);
  const { outputFiles, metafile } = await build({
    ...NORMAL_FORM,
    format: "cjs",
    platform: "node",
    absWorkingDir: resolve(folder),
    entryPoints: [resolve(file)],
    outfile: "plugin.js",
    bundle: true,
    loader: { ".csv": "text", ".tsv": "text" },
    external: Object.keys(HOST_VERSIONS),
    supported: { "dynamic-import": false },
    // The user's own settings would make the script differ from machine to machine.
    tsconfigRaw: {},
    sourcemap: "external",
    sourcesContent: false,
    write: false,
    metafile: true,
    logLevel: "silent",
    plugins: onFile && [namingHelpers(onFile)],
  }).catch((failure: BuildFailure) => {
    if (!failure.errors?.length) throw failure;
    const [{ text, location }] = failure.errors;
    const problem = /top-level await/i.test(text)
      ? "a plug-in cannot await at its top level. Await inside run."
      : `the plug-in does not compile: ${text}.`;
    throw new InputError(problem, { file: location ? join(folder, location.file) : file, line: location?.line });
  });

  const textOf = (name: string): string => outputFiles.find(({ path }) => basename(path) === name)?.text ?? "";
  const { imports, inputs } = metafile.outputs["plugin.js"];
  const versions: Record<string, string> = {};
  for (const [name] of imports.map(({ path }) => path.split("/")))
    if (name in HOST_VERSIONS) versions[`package ${name}`] = HOST_VERSIONS[name];
  const files: Record<string, string> = {};
  for (const input of Object.keys(inputs)) {
    const [root, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
    if (root)
      versions[`package ${name}`] = JSON.parse(readFileSync(join(folder, root, "package.json"), "utf8")).version;
    else files[input] = await fileHash(join(folder, input));
  }
  const script = textOf("plugin.js");
  return {
    file,
    script,
    sourceMap: textOf("plugin.js.map"),
    code: { hash: digest(canonicalJson([script, versions])), parts: { ...files, ...versions } },
    imports: imports.map(({ path }) => path),
    reach: await reachOf(
      script,
      imports.map(({ path }) => path),
    ),
  };
}

/** Names every file that an import could mean, so that one which is missing or faulty is named too. */
function namingHelpers(onFile: (path: string) => void): Plugin {
  return {
    name: "naming helpers",
    setup(builder) {
      builder.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        if (resolveDir.includes("node_modules")) return undefined;
        const named = relative(".", join(resolveDir, path));
        for (const one of [named, named.replace(/js$/, "ts"), `${named}.ts`, `${named}.js`]) onFile(one);
        return undefined;
      });
    },
  };
}
