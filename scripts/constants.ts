import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { CodeFingerprint } from "../cache/code.js";
import { fingerprintModule, versionOf } from "../cache/fingerprint.js";
import { digest } from "../cache/node-host.js";
import { outlines } from "./outlines.js";

/** A fingerprint for each folder under stages/ whose index.ts defines a stage, by its path from there. */
export async function stageFingerprints(root: string): Promise<Record<string, CodeFingerprint>> {
  const folders = readdirSync(join(root, "stages"), { recursive: true, encoding: "utf8" })
    .filter((file) => basename(file) === "index.ts")
    .filter((file) => readFileSync(join(root, "stages", file), "utf8").includes("export default defineStage("))
    .map((file) => dirname(file).replaceAll(sep, "/"))
    .sort();
  const entries = folders.map(
    async (name) => [name, await fingerprintModule(root, `stages/${name}/index.ts`)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

/** What lies between a sweep's point and its stages, and between their tables and its outputs. */
const SWEEP_CODE = ["sweep/evaluate.ts", "sweep/identity.ts", "model/inputs.ts", "io/read/pack/pack.ts"];

/** The constants that the build and the tests put into the source. */
export async function buildConstants(root: string): Promise<Record<string, string>> {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const hashOf = async (entry: string): Promise<string> => (await fingerprintModule(root, entry)).hash;
  const hosted = ["zod", "apache-arrow", "arquero", "ml-matrix", "rxjs"].map((name) => [name, versionOf(root, name)]);
  const maps = JSON.stringify(outlines(root));
  return {
    PLUGIN_HOST_VERSIONS: JSON.stringify({
      openmam: await hashOf("model/plugins/api.ts"),
      ...Object.fromEntries(hosted),
    }),
    SWEEP_FINGERPRINT: JSON.stringify(digest((await Promise.all(SWEEP_CODE.map(hashOf))).join())),
    CYCLE_FINGERPRINT: JSON.stringify((await hashOf("model/cycle/command.ts")) + (await hashOf("model/cycle/step.ts"))),
    INTERVALS_FINGERPRINT: JSON.stringify(await hashOf("model/intervals/step.ts")),
    PACK_READER_FINGERPRINT: JSON.stringify(await hashOf("io/read/pack/pack.ts")),
    PACKAGE_VERSION: JSON.stringify(version),
    STAGE_FINGERPRINTS: JSON.stringify(await stageFingerprints(root)),
    WRITERS_FINGERPRINT: JSON.stringify(await hashOf("io/write/writers.ts")),
    OUTLINES: maps,
    REPORT_FINGERPRINT: JSON.stringify(digest(maps + (await hashOf("report/run.ts")))),
  };
}
