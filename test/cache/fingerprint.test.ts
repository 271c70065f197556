import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { stageFingerprints } from "../../scripts/constants.js";
import { edit, folder, ROOT, read } from "../support/files.js";

/** The folders of the stages whose fingerprints differ after an edit to a copy of the source, with the parts that differ. */
async function changedBy(change) {
  const copy = folder();
  for (const path of [
    "stages",
    "schemas",
    "numerics",
    "pipeline",
    "tsconfig.json",
    "node_modules/zod/package.json",
    "node_modules/apache-arrow/package.json",
    "node_modules/fastest-levenshtein/package.json",
  ]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  change((path) => join(copy, path));
  const after = await stageFingerprints(copy);
  return Object.fromEntries(
    Object.entries(STAGE_FINGERPRINTS)
      .filter(([name, { hash }]) => after[name].hash !== hash)
      .map(([name, { parts }]) => [name, Object.keys(parts).filter((part) => after[name].parts[part] !== parts[part])]),
  );
}

describe("a built-in stage's fingerprint", () => {
  it("ignores the folder, comments, types, layout and line ends", async () => {
    const changed = await changedBy((at) => {
      edit(at("stages/employment/index.ts"), "First manufacturing meets", "Factories first meet");
      edit(at("stages/national/inputs.ts"), "readonly policy:", "readonly extra?: string;\n readonly policy:");
      writeFileSync(
        at("schemas/dimensions/years.ts"),
        read(at("schemas/dimensions/years.ts")).replaceAll("\n", "\r\n\r\n"),
      );
    });
    expect(changed).toEqual({});
  });

  it("follows its own code", async () => {
    const changed = await changedBy((at) => edit(at("stages/employment/index.ts"), "(1 - lagged)", "(1.1 - lagged)"));
    expect(changed).toEqual({ employment: ["stages/employment/index.ts"] });
  });

  it("follows the text of its equations", async () => {
    const changed = await changedBy((at) =>
      edit(at("stages/national/us/rates.txt"), "core_inflation - 2", "core_inflation - 3"),
    );
    expect(changed).toEqual({ national: ["stages/national/us/rates.txt"] });
  });

  it("follows a helper, in just the stages that use it", async () => {
    const changed = await changedBy((at) => edit(at("stages/common/pass-through.ts"), "Math.min(1,", "Math.min(2,"));
    expect(changed).toEqual({ energy: ["stages/common/pass-through.ts"], drivers: ["stages/common/pass-through.ts"] });
  });

  it("ignores a function that it does not call, in a file that it imports", async () => {
    const changed = await changedBy((at) =>
      edit(at("stages/common/wellhead.ts"), "times(baseline, price)", "times(price, baseline)"),
    );
    expect(Object.keys(changed)).toEqual(["drivers"]);
  });

  it("follows the version of a package", async () => {
    const changed = await changedBy((at) =>
      writeFileSync(at("node_modules/zod/package.json"), '{"version": "99.0.0"}'),
    );
    expect(changed.national).toEqual(["package zod"]);
  });
});
