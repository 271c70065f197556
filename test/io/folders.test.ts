import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { check, defineResult, overYears, resultTable, run, sweep, YEARS } from "../../index.js";
import { writeFolder } from "../../io/write/results.js";
import { openmam } from "../support/command.js";
import { contents, edit, folder, read } from "../support/files.js";
import { toyStage } from "../support/plugins.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});
afterEach(() => fs.renameSync.mockReset());

/** As Windows does while a program has the file open. */
function lock(name, times = Number.POSITIVE_INFINITY) {
  const rename = fs.renameSync.getMockImplementation();
  let refused = 0;
  fs.renameSync.mockImplementation((from, to) => {
    if ([from, to].some((path) => path.endsWith(name)) && refused++ < times)
      throw Object.assign(new Error("operation not permitted"), { code: "EPERM" });
    rename(from, to);
  });
}

describe("a result file that is locked", () => {
  const OLD = { "a.csv": "old", "b.csv": "old", "run.json": "old" };
  const NEW = { "a.csv": "new", "added.csv": "new", "b.csv": "new", "run.json": "new" };

  it("leaves the old results whole, and is named", () => {
    const out = folder(OLD);
    lock("b.csv");
    expect(() => writeFolder(out, Object.entries(NEW))).toThrow(/b\.csv cannot be replaced.*Close the program/);
    expect(contents(out)).toEqual(OLD);
  });

  it("is replaced if it is soon let go", () => {
    const out = folder(OLD);
    lock("b.csv", 2);
    writeFolder(out, Object.entries(NEW));
    expect(contents(out)).toEqual(NEW);
  });
});

it("names an earlier run's files that stay in the folder, and deletes none", async () => {
  const out = folder({ "notes.csv": "mine" });
  const options = { out, cache: false };
  expect((await run({}, { ...options, tables: ["energy", "population"] })).record.warnings).toEqual([]);
  const { record } = await run({}, { ...options, tables: ["energy"], report: false });
  expect(record.warnings).toEqual([
    expect.stringContaining("also holds population.csv, report.html from an earlier run"),
  ]);
  expect(Object.keys(contents(out))).toEqual(["energy.csv", "notes.csv", "population.csv", "report.html", "run.json"]);
});

it("says first that saved results are of another package or pack", async () => {
  const cwd = folder({ "s.yaml": "{}" });
  const out = join(cwd, "saved");
  const { record } = await run({}, { out, cache: false, tables: ["population"], report: false });
  expect((await check({}, { against: out, cache: false })).versions).toEqual([]);
  edit(join(out, "run.json"), record.pack.version, "0123");
  edit(join(out, "run.json"), `"${record.package.version}"`, '"0.0.1"');
  const { stdout } = await openmam(cwd, "check", "s.yaml", "--against", "saved");
  expect(stdout).toMatch(
    /^The package differs: openmam 0.0.1 before.*\nThe pack differs: us 0123 before.*\nNo differences/,
  );
});

describe("a change from a baseline of 0", () => {
  it("has an empty percent", () => {
    const schema = defineResult({ name: "t", description: "", variables: { v: { unit: "kg", description: "" } } });
    const [baseline, value] = [
      [0, 0, 4],
      [0, 3, 5],
    ].map((start) => overYears((t) => start[t] ?? 1));
    const table = resultTable(schema, [{ variable: "v", baseline, value }]);
    expect([...table.getChild("percent")]).toEqual([0, null, 25, ...YEARS.slice(3).map(() => 0)]);
  });

  it("is explained by a sweep", async () => {
    const plugin = `import { defineResult, defineStage, overYears, resultTable, z } from "openmam";
const out = defineResult({ name: "t", description: "", variables: { v: { unit: "kg", description: "" } } });
export default defineStage({ name: "t", description: "", inputs: {}, outputs: { out }, parameters: z.strictObject({ x: z.number().default(0) }),
  run: (_, { x }) => ({ out: resultTable(out, [{ variable: "v", baseline: overYears(() => 0), value: overYears(() => x) }]) }) });`;
    const design = {
      scenario: { plugins: [join(folder({ "t.ts": plugin }), "t.ts")] },
      design: "grid",
      factors: { "parameters.t.x": { values: [1, 2] } },
      outputs: [{ table: "t", year: 2030 }],
    };
    await expect(sweep(design, { cache: false, workers: 1 })).rejects.toThrow("its baseline is 0. Use measure: change");
  });
});

it("numbers a sweep's rows, and says why an output that never varies has no indices", async () => {
  const out = folder({ "toy.ts": toyStage("4") });
  const design = {
    scenario: { plugins: [join(out, "toy.ts")] },
    design: "grid",
    factors: { "parameters.toy.x": { values: [5, 6] } },
    outputs: [{ table: "toy", item: "f", name: "f" }],
  };
  const { record } = await sweep(design, { out, cache: false, workers: 1 });
  expect(read(out, "results.csv").trim().split(/\r?\n/)).toEqual(["parameters.toy.x,f,error,id", "5,4,,1", "6,4,,2"]);
  expect(record.warnings[0]).toMatch(/f is 4 at every point.*no indices/);
});
