import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../io/installation.js";
import { jsonText, writeFolder } from "../io/write/results.js";
import { InputError } from "../schemas/errors.js";

const STARTER = join(PACKAGE_ROOT, "examples", "starter");

/** Writes a scenario, a sweep and a plug-in to start from, and gives their names. It overwrites nothing. */
export function init(directory: string): string[] {
  const files = new Map<string, string | Uint8Array>(
    readdirSync(STARTER).map((name) => [name, readFileSync(join(STARTER, name))]),
  );
  for (const kind of ["scenario", "sweep"]) {
    const schema = pathToFileURL(join(PACKAGE_ROOT, "docs", `${kind}.schema.json`));
    files.set(`${kind}.yaml`, `# yaml-language-server: $schema=${schema}\n${files.get(`${kind}.yaml`)}`);
  }
  // For editors only: it shows them the types of "openmam" in a folder with no node_modules.
  const paths = { openmam: [join(PACKAGE_ROOT, "dist", "types", "index.d.ts")] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module: "preserve",
    paths,
  };
  files.set("tsconfig.json", jsonText({ compilerOptions }));
  const taken = [...files.keys()].find((name) => existsSync(join(directory, name)));
  if (taken)
    throw new InputError("this file is already there. Choose another folder.", { file: join(directory, taken) });
  writeFolder(directory, files);
  return [...files.keys()];
}
