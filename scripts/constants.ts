import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { CodeFingerprint } from "../cache/code.js";
import { digest } from "../cache/digest.js";
import { fingerprintModule, versionOf } from "../cache/fingerprint.js";
import { outlines } from "./outlines.js";

/** A fingerprint for each folder of stages/, under the folder's name. */
export async function stageFingerprints(root: string): Promise<Record<string, CodeFingerprint>> {
  const folders = readdirSync(join(root, "stages"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const entries = folders.map(
    async ({ name }) => [name, await fingerprintModule(root, `stages/${name}/index.ts`)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

/** What lies between a sweep's point and its stages, and between their tables and its outputs. */
const SWEEP_CODE = ["io/sweep/evaluate.ts", "io/sweep/identity.ts", "io/inputs.ts", "io/pack.ts"];

/** The constants that the build and the tests put into the source. */
export async function buildConstants(root: string): Promise<Record<string, string>> {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const hashOf = async (entry: string): Promise<string> => (await fingerprintModule(root, entry)).hash;
  const hosted = ["zod", "apache-arrow", "arquero", "ml-matrix", "rxjs"].map((name) => [name, versionOf(root, name)]);
  const maps = JSON.stringify(outlines(root));
  return {
    PLUGIN_HOST_VERSIONS: JSON.stringify({ openmam: await hashOf("io/plugins/api.ts"), ...Object.fromEntries(hosted) }),
    SWEEP_FINGERPRINT: JSON.stringify(digest((await Promise.all(SWEEP_CODE.map(hashOf))).join())),
    CYCLE_FINGERPRINT: JSON.stringify((await hashOf("io/cycle/command.ts")) + (await hashOf("io/cycle/step.ts"))),
    INTERVALS_FINGERPRINT: JSON.stringify(await hashOf("io/intervals/step.ts")),
    PACKAGE_VERSION: JSON.stringify(version),
    STAGE_FINGERPRINTS: JSON.stringify(await stageFingerprints(root)),
    WRITERS_FINGERPRINT: JSON.stringify(await hashOf("io/writers.ts")),
    OUTLINES: maps,
    REPORT_FINGERPRINT: JSON.stringify(digest(maps + (await hashOf("io/report/run.ts")))),
  };
}
