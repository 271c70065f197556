import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { extname, join, resolve } from "node:path";
import { build, type Loader, transform } from "esbuild";
import { canonicalJson } from "./canonical.js";
import type { CodeFingerprint } from "./code.js";
import { digest } from "./node-host.js";

// Comments, layout and line ends drop out. Names stay, since minified ones shift with unrelated edits.
export const NORMAL_FORM = { minifyWhitespace: true, legalComments: "none", format: "esm", target: "node20" } as const;

/** Fingerprints the module `entry` and all that it imports. Paths are relative to `root`, so the folder can move. */
export async function fingerprintModule(root: string, entry: string): Promise<CodeFingerprint> {
  const { outputFiles, metafile } = await build({
    ...NORMAL_FORM,
    absWorkingDir: resolve(root),
    entryPoints: [entry],
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const [output] = Object.values(metafile.outputs);
  const names = output.imports.filter(({ path }) => !isBuiltin(path)).map(({ path }) => packageName(path));
  const versions = Object.fromEntries(names.map((name) => [`package ${name}`, versionOf(root, name)]));
  const files = await Promise.all(
    Object.keys(output.inputs).map(async (file) => [file, await fileHash(join(root, file))] as const),
  );
  return {
    hash: digest(canonicalJson([outputFiles[0].text, versions])),
    parts: { ...Object.fromEntries(files), ...versions },
  };
}

// The stages share most of their files, so each file's last text is kept with its hash.
const HASHED = new Map<string, { readonly text: string; readonly hash: Promise<string> }>();

export function fileHash(file: string): Promise<string> {
  const [text, last] = [readFileSync(file, "utf8"), HASHED.get(file)];
  if (last?.text === text) return last.hash;
  const loader = (/^\.[cm]?([jt]sx?|json)$/.exec(extname(file))?.[1] ?? "text") as Loader;
  const hash = transform(text, { ...NORMAL_FORM, loader }).then(({ code }) => digest(code).slice(0, 12));
  HASHED.set(file, { text, hash });
  return hash;
}

function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function versionOf(root: string, name: string): string {
  for (let folder = resolve(root); ; folder = resolve(folder, "..")) {
    try {
      return JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8")).version;
    } catch {
      if (folder === resolve(folder, "..")) throw new Error(`the package ${name} is not installed`);
    }
  }
}
