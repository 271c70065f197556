import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createCache, InputError, init, list, run, StageError } from "../../index.js";
import { openmam } from "../support/command.js";
import { edit, filesIn, folder, ROOT, read, write } from "../support/files.js";
import { formulaPlugin } from "../support/plugins.js";
import { finder, stagesThatRan } from "../support/results.js";

describe("the starter's plug-in", () => {
  /** The reasons of the stages that rerun after a change to a fresh starter folder. */
  async function rerunAfter(change, setUp = () => {}) {
    const [directory, cache] = [folder(), createCache()];
    init(directory);
    setUp(directory);
    await run(join(directory, "scenario.yaml"), { cache, tables: ["fuel_tax"] });
    const { record } = await run(join(change(directory) ?? directory, "scenario.yaml"), {
      cache,
      tables: ["fuel_tax"],
    });
    return Object.fromEntries(
      record.stages.filter(({ status }) => status === "ran").map(({ name, reason }) => [name, reason]),
    );
  }

  it("runs from a folder with no node_modules, and its table is written like any other", async () => {
    const cwd = folder();
    await openmam(cwd, "init", ".");
    expect((await openmam(cwd, "run", "scenario.yaml")).status).toBe(0);
    const [, , , , baseline] = read(cwd, "results/fuel_tax.csv")
      .split("\n")
      .find((line) => line.includes(",2024,"))
      .split(",");
    const energy = finder((await run({}, { cache: false, tables: ["energy"] })).tables.energy);
    const cents = (fuel, heat, rate) => (energy(`transportation_${fuel}_use`, 2024).baseline / heat) * 42 * rate;
    expect(Number(baseline)).toBeCloseTo((cents("gasoline", 5.049, 18.4) + cents("distillate", 5.77, 24.4)) / 100, 9);
    expect(await list("parameters", join(cwd, "scenario.yaml"))).toContainEqual(
      expect.objectContaining({ stage: "fuel_tax", name: "diesel_cents", default: "24.4" }),
    );
    expect(await openmam(cwd, "init", ".")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("already there"),
    });
  });

  it("reruns when its helper is edited, and names the file", async () => {
    expect(await rerunAfter((at) => edit(join(at, "gallons.ts"), "5.77", "5.8"))).toEqual({
      fuel_tax: "code changed (gallons.ts)",
    });
  });

  it("reruns when its package is upgraded, and names it", async () => {
    const install = (at, version) =>
      write(at, {
        "node_modules/barrel/package.json": JSON.stringify({ version }),
        "node_modules/barrel/index.js": "module.exports = 42;",
      });
    const setUp = (at) => {
      install(at, "1.0.0");
      edit(join(at, "gallons.ts"), "const GALLONS_PER_BARREL = 42;", 'import GALLONS_PER_BARREL from "barrel";');
    };
    expect(await rerunAfter((at) => install(at, "1.1.0"), setUp)).toEqual({
      fuel_tax: "code changed (package barrel)",
    });
  });

  it("does not rerun for a comment, other line ends or a move", async () => {
    const reasons = await rerunAfter((at) => {
      writeFileSync(join(at, "gallons.ts"), `// A note\n${read(at, "gallons.ts")}`.replaceAll("\n", "\r\n"));
      const moved = join(folder(), "deeper");
      cpSync(at, moved, { recursive: true });
      return moved;
    });
    expect(reasons).toEqual({});
  });

  it("reruns for a new unit with the same numbers", async () => {
    expect(await rerunAfter((at) => edit(join(at, "fuel-tax.ts"), '"billion $"', '"bn $"'))).toEqual({
      fuel_tax: "code changed (fuel-tax.ts)",
    });
  });
});

it("replaces a built-in stage by name, and the stages downstream follow", async () => {
  const [scenario, cache] = [join(ROOT, "examples/replace-employment/scenario.yaml"), createCache()];
  await run(scenario, { cache, set: { plugins: [] } });
  const { record, tables } = await run(scenario, { cache });
  expect(stagesThatRan(record)).toEqual(["employment", "regional", "buildings", "occupations", "households"]);
  // Gas liquids rise by a little less than the 20% that is given for oil and gas.
  const { percent } = finder(tables.industry)("oil_gas", "output", 2025);
  const jobsIn = (region) => finder(tables.regional_industry)(region, "oil_gas", "jobs", 2025).percent;
  expect(jobsIn("us")).toBeCloseTo(percent, 9);
  expect(jobsIn("west_south_central")).toBeCloseTo(20, 0);
});

it("takes plain JavaScript, several stages in a file, and OpenMAM's own libraries", async () => {
  const source = `const { column, defineStage, defineTable, tableFromRows } = require("openmam");
    const { z } = require("zod"), { Table } = require("apache-arrow"), { Matrix } = require("ml-matrix");
    const table = (name) => defineTable({ name, description: "", columns: { item: column.label(), value: column.number("kg") }, keys: ["item"] });
    const stage = (name, inputs, value) => defineStage({ name, description: "", inputs, outputs: { out: table(name) }, parameters: z.object({}),
      run: (given) => ({ out: tableFromRows(table(name), [{ item: "f", value: value(given) }]) }) });
    module.exports = [stage("second", { a: table("first") }, ({ a }) => a instanceof Table && a.get(0).value + 1), stage("first", {}, () => Matrix.eye(3).sum())];`;
  const cwd = folder({ "s.yaml": "plugins: [two.js]", "two.js": source });
  expect((await openmam(cwd, "run", "s.yaml", "--tables", "second")).status).toBe(0);
  expect(read(cwd, "results/second.csv")).toBe("item,value\nf,4\n");
});

describe("a faulty plug-in is named, with the user's line", () => {
  const replacing = (from, to, options) => formulaPlugin("1", options).replace(from, to);
  const national = "{ n: TABLES.national }";

  it.each([
    [
      "a throw",
      formulaPlugin("1", { before: 'throw new Error("no luck");' }),
      StageError,
      /toy\.ts:10: stage toy failed: no luck/,
    ],
    [
      "a throw in a helper",
      `${formulaPlugin("half()")}import { half } from "./helper.js";`,
      StageError,
      /helper\.ts:2: stage toy failed: .*null/,
    ],
    [
      "a value that is not finite",
      formulaPlugin("1 / x"),
      StageError,
      /toy\.ts:11: stage toy failed: .*"value" is Infinity at item f/,
    ],
    [
      "a table of another shape",
      replacing("tableFromRows(out,", "tableFromRows({ ...out, columns: { item: column.label() } },"),
      StageError,
      /toy\.ts:11: stage toy failed: .*its columns are \[item\]/,
    ],
    [
      "a write to an input",
      formulaPlugin("1", { inputs: national, before: 'inputs.n.getChild("value").toArray()[3] = 0;' }),
      StageError,
      /toy\.ts:5: stage toy failed: it wrote to its input table national/,
    ],
    ["a cycle", formulaPlugin("1", { inputs: "{ out }" }), InputError, /toy\.ts:5: .*cycle: toy -> toy/],
    [
      "a missing input",
      formulaPlugin("1", { inputs: '{ a: { ...out, name: "nationl" } }' }),
      InputError,
      /toy\.ts:5: stage toy reads .*Did you mean "national"/,
    ],
    [
      "an input in another unit",
      formulaPlugin("1", { inputs: '{ n: { ...TABLES.national, variables: { real_gdp: { unit: "million $" } } } }' }),
      InputError,
      /toy\.ts:5: stage toy .*real_gdp is in "billion chained 2017 \$", not "million \$"/,
    ],
    [
      "a replacement of another shape",
      formulaPlugin("1", { name: "regional" }),
      InputError,
      /toy\.ts:5: stage regional replaces .*no column "region"/,
    ],
    [
      "a name that could be a path",
      formulaPlugin("1", { name: "../up" }),
      InputError,
      /toy\.ts:5: stage \.\.\/up: name: write a name/,
    ],
    [
      "a number with no unit",
      replacing('number("kg")', "number()"),
      InputError,
      /toy\.ts:5: stage toy: outputs\.out\.columns\.value\.unit/,
    ],
    ["a syntax error", replacing("const number", "const const"), InputError, /toy\.ts:4: the plug-in does not compile/],
    [
      "a throw as it loads",
      replacing("zod.number()", "zod.nmber()"),
      InputError,
      /toy\.ts:4: the plug-in failed as it loaded/,
    ],
    ["no export", "export const a = 1;", InputError, /toy\.ts: .*default export/],
  ])("%s", async (_, source, kind, message) => {
    const directory = folder({
      "s.yaml": "plugins: [toy.ts]",
      "toy.ts": source,
      "helper.ts": "export function half() {\n  return (null as never).x;\n}",
    });
    const error = await run(join(directory, "s.yaml"), { cache: false, tables: ["toy"] }).catch((failure) => failure);
    expect(error.message).toMatch(message);
    expect(error).toBeInstanceOf(kind);
  });

  it("by the command too, which writes nothing", async () => {
    const cwd = folder({ "s.yaml": "plugins: [toy.ts]", "toy.ts": formulaPlugin("Math.sqrt(-1)") });
    const { status, stderr } = await openmam(cwd, "run", "s.yaml", "--tables", "toy");
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        /^This scenario runs the plug-in toy\.ts\nerror: toy\.ts:11: stage toy failed: [^\n]*NaN[^\n]*\n$/,
      ),
    ]);
    expect(filesIn(cwd)).toEqual(["s.yaml", "toy.ts"]);
  });
});

it("reports a cached stage that is not deterministic, and no other", async () => {
  const cwd = folder({ "s.yaml": "plugins: [toy.ts]", "toy.ts": formulaPlugin("Math.random()") });
  await openmam(cwd, "run", "s.yaml");
  const { status, stdout, stderr } = await openmam(cwd, "run", "s.yaml", "--check-determinism", "--json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("toy.ts:5: stage toy is not deterministic")]);
  expect(JSON.parse(stdout).stages.filter(({ deterministic }) => !deterministic)).toMatchObject([
    { name: "toy", status: "cached" },
  ]);
});
