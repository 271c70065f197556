import { cpSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cacheStats, check, createCache, diff, plan, pruneCache, run, TABLES } from "../../index.js";
import { openmam, start } from "../support/command.js";
import { contents, edit, filesIn, folder, ROOT, read, write } from "../support/files.js";
import { calls, formulaPlugin } from "../support/plugins.js";
import { changing, stagesThatRan } from "../support/results.js";

const NATIONAL_VARIABLES = Object.keys(TABLES.national.variables).length;
const OIL = "energy: {change: {crude_oil_price: 20}}";
const statuses = ({ stages }) =>
  Object.fromEntries(
    stages.map(({ name, status, reason }) => [name, status === "cached" ? status : `${status}: ${reason}`]),
  );

describe("plan", () => {
  it("names the series or parameter, and which stages wait on it", async () => {
    const cache = createCache();
    await run({}, { cache });
    expect(Object.values(statuses(await plan({}, { cache })))).toEqual(Array(15).fill("cached"));
    expect(statuses(await plan(changing({ coal_mining_jobs: -5 }), { cache }))).toMatchObject({
      energy: "would-run: energy_input changed (coal_mining_jobs)",
      national: "may-run: if model_inputs or energy_flows changes",
    });
    expect(
      statuses(await plan({}, { cache, set: { "parameters.employment.coefficients.lagged_output.food": 0.1 } })),
    ).toMatchObject({
      industry: "cached",
      employment: "would-run: parameters changed (coefficients.lagged_output.food)",
      regional: "may-run: if employment changes",
    });
  });

  it("names a source file, computes nothing and stores nothing", async () => {
    const cwd = folder({ "s.yaml": "plugins: [toy.ts]" });
    write(cwd, { "toy.ts": formulaPlugin("1", { log: join(cwd, "log") }) });
    await openmam(cwd, "run", "s.yaml", "--tables", "toy");
    edit(join(cwd, "toy.ts"), "value: 1", "value: 2");
    const before = filesIn(cwd);
    expect((await openmam(cwd, "plan", "s.yaml")).stdout).toMatch(/toy +would run +code changed \(toy\.ts\)/);
    expect([calls(cwd, "log").length, filesIn(cwd)]).toEqual([1, before]);
  });
});

describe("check and diff", () => {
  const tables = ["national", "industry"];
  const saved = async (scenario, options = {}) => {
    const out = folder();
    await run(scenario, { cache: false, out, tables, ...options });
    return out;
  };

  it.each([
    ["csv", false],
    ["csv", true],
    ["arrow", false],
    ["parquet", false],
    ["parquet", true],
    ["xlsx", false],
    ["xlsx", true],
  ])(
    "find no difference from results saved as %s (wide: %s), and the largest once there is one",
    async (format, wide) => {
      const against = await saved(changing({ crude_oil_price: 20 }), { format, wide });
      expect(await check(changing({ crude_oil_price: 20 }), { against, cache: false })).toMatchObject({
        same: true,
        compared: 2 * 34 * (NATIONAL_VARIABLES + 54),
      });
      const found = await check(changing({ crude_oil_price: 20, coal_production: -10 }), { against, cache: false });
      // National series that cross zero, such as the budget rule's taxes, can differ by more.
      const sizes = found.differences.map(({ relative }) => relative);
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      expect(found.differences.find(({ table }) => table === "industry")).toMatchObject({
        series: "coal_mining output",
        column: "value",
        relative: expect.closeTo(0.1, 2),
      });
      expect([found.same, found.settings]).toEqual([false, ["energy.change.coal_production: not set -> -10"]]);
    },
  );

  it("keep to the tolerance on both sides of it, whatever the order of the rows", async () => {
    const [before, after] = [await saved({}), await saved({})];
    edit(join(after, "national.csv"), "19612.1,19612.1", "19612.1,19614.1");
    const [header, ...lines] = read(after, "national.csv").trim().split("\n");
    writeFileSync(join(after, "national.csv"), [header, ...lines.reverse()].join("\r\n"));
    const options = [
      { tolerance: 1.01e-4 },
      { tolerance: 1.03e-4 },
      { absoluteTolerance: 1.9 },
      { absoluteTolerance: 2.1 },
    ];
    expect(await Promise.all(options.map(async (one) => (await diff(before, after, one)).differing))).toEqual([
      1, 0, 1, 0,
    ]);
  });

  it("see a lost row, a changed unit and a lost table, and name a renamed column", async () => {
    const [before, after] = [await saved({}), await saved({}, { tables: ["national"] })];
    edit(join(after, "national.csv"), "real_gdp,MC_GDPR,2017,billion chained 2017 $,19612.1,19612.1,0,0\n", "");
    edit(join(after, "national.csv"), "2018,billion", "2018,million");
    expect((await diff(before, after)).mismatches).toEqual([
      "industry: the table is gone",
      "national: 1 row gone, first at real_gdp 2017",
      "national: 1 row with another unit, first at real_gdp 2018",
    ]);
    edit(join(after, "national.csv"), ",value,", ",total,");
    await expect(diff(before, after)).rejects.toThrow(/national\.csv:1: there is no column "value"/);
  });

  it("exit 0, 1 or 2 from the command, and write Markdown with the user's text as text", async () => {
    const cwd = folder({ "s.yaml": OIL });
    await openmam(cwd, "run", "s.yaml", "--out", "expected");
    expect(await openmam(cwd, "check", "s.yaml", "--against", "expected")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No differences"),
    });
    const edited = ["--set", "energy.change.crude_oil_price=21", "--set", "name=a <b>|[c](d)", "--tables", "national"];
    expect(
      await openmam(cwd, "check", "s.yaml", "--against", "expected", ...edited, "--markdown", "out.md"),
    ).toMatchObject({ status: 1, stdout: expect.stringMatching(/national +real_mining_structures +value/) });
    expect(read(cwd, "out.md")).toMatch(
      /^\*\*Results differ[\s\S]*a \\<b\\>\\\|\\\[c\\\][\s\S]*\| national \| real_mining_structures \| value \|/,
    );
    expect((await openmam(cwd, "check", "s.yaml", "--against", "nowhere")).status).toBe(2);
    expect((await openmam(cwd, "check", "s.yaml", "--against", "expected", "--tolerance", "tiny")).status).toBe(2);
    await openmam(cwd, "run", "--out", "baseline", "--tables", "national");
    expect(await openmam(cwd, "diff", "baseline", "expected", "--tables", "national")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("crude_oil_price: not set -> 20"),
    });
  });
});

describe("the cache's folder", () => {
  it("still hits after it, the scenario and the package are copied elsewhere", async () => {
    const [here, there] = [folder({ "s.yaml": OIL }), folder()];
    await openmam(here, "run", "s.yaml");
    cpSync(here, join(there, "study"), { recursive: true });
    for (const part of ["dist", "packs"]) cpSync(join(ROOT, part), join(there, "package", part), { recursive: true });
    const { stdout } = await start(join(there, "study"), ["run", "s.yaml", "--json"], {
      command: join(there, "package/dist/openmam.cjs"),
    }).done;
    expect(stagesThatRan(JSON.parse(stdout))).toEqual([]);
  });

  it("is counted, verified and repaired, and a damaged result file is never served", async () => {
    const cwd = folder();
    await openmam(cwd, "run", "--cache", "c", "--tables", "national", "--no-report");
    const [results, stats] = [
      read(cwd, "results/national.csv"),
      JSON.parse((await openmam(cwd, "cache", "stats", "--cache", "c", "--json")).stdout),
    ];
    expect([stats.stages.files, stats.files.files, stats.total.files]).toEqual([6, 1, filesIn(join(cwd, "c")).length]);
    expect((await openmam(cwd, "cache", "verify", "--cache", "c")).status).toBe(0);
    const [name] = filesIn(join(cwd, "c/files"));
    const damage = () =>
      writeFileSync(join(cwd, "c/files", name), readFileSync(join(cwd, "c/files", name)).with(900, 0));
    damage();
    expect(await openmam(cwd, "cache", "verify", "--cache", "c")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(name),
    });
    await openmam(cwd, "run", "--cache", "c", "--tables", "national", "--no-report", "--out", "again");
    expect(read(cwd, "again/national.csv")).toBe(results);
    damage();
    expect((await openmam(cwd, "cache", "verify", "--cache", "c", "--repair")).status).toBe(0);
    expect(filesIn(join(cwd, "c/files"))).toEqual([]);
  });

  it("is pruned by age or size, least recently used first, and nothing else in it is touched", async () => {
    const cache = folder({ "stages/notes.txt": "mine", "thesis.tex": "mine" });
    const [used, unused] = [changing({ coal_price: 1 }), changing({ coal_price: 2 })];
    for (const scenario of [used, unused]) await run(scenario, { cache, tables: ["energy"] });
    for (const name of filesIn(cache)) utimesSync(join(cache, name), new Date("2020-01-01"), new Date("2020-01-01"));
    await run(used, { cache, tables: ["energy"] });
    const before = filesIn(cache);
    expect((await openmam(cache, "cache", "prune", "--cache", ".", "--max-age", "30d", "--dry-run")).stdout).toMatch(
      /^Would remove 1 files/,
    );
    expect(filesIn(cache)).toEqual(before);
    expect(pruneCache(cache, { maxBytes: cacheStats(cache).total.bytes - 1 }).removed.files).toBe(1);
    expect(
      await Promise.all(
        [used, unused].map(
          async (scenario) => (await plan(scenario, { cache, tables: ["energy"] })).stages.at(-1).status,
        ),
      ),
    ).toEqual(["cached", "would-run"]);
    await openmam(cache, "cache", "prune", "--cache", ".", "--max-size", "0");
    expect(contents(cache)).toEqual({ [join("stages", "notes.txt")]: "mine", "thesis.tex": "mine" });
    expect((await openmam(cache, "cache", "prune")).status).toBe(2);
  });

  it("can be pruned in the middle of a run", async () => {
    const [cache, scenario] = [folder(), changing({ crude_oil_price: 20 })];
    const against = folder();
    await run(scenario, { cache, out: against });
    const ran = [];
    const onEvent = ({ stage }) => {
      if (stage?.status === "ran") ran.push(stage.name);
      if (stage?.name === "national") pruneCache(cache, { maxBytes: 0 });
    };
    expect((await check(scenario, { against, cache, onEvent })).same).toBe(true);
    expect(ran).toEqual([
      "final_demand",
      "vehicles",
      "industry",
      "employment",
      "regional",
      "occupations",
      "buildings",
      "households",
    ]);
  });
});
