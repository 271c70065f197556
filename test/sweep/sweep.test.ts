import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { lastValueFrom, tap } from "rxjs";
import { describe, expect, it } from "vitest";
import { Cache } from "../../cache/cache.js";
import { cacheStats, InputError, sweep } from "../../index.js";
import { PointCache } from "../../sweep/points.js";
import { streamPoints } from "../../sweep/stream.js";
import { openmam, start } from "../support/command.js";
import { edit, filesIn, folder, read, write } from "../support/files.js";
import { calls, formulaPlugin, toySweep } from "../support/plugins.js";
import { PROJECTION, solve } from "../support/results.js";
import { until } from "../support/servers.js";

const OIL = "energy.change.crude_oil_price";
const GDP = { table: "national", variable: "real_gdp", year: 2030 };
const UNIT = { uniform: [0, 1] };

/** A folder with a plug-in that logs its calls, and a way to sweep it through one cache. */
function toyFolder(formula, options = {}) {
  const cwd = folder();
  write(cwd, { "toy.ts": formulaPlugin(formula, { log: join(cwd, "log"), ...options }) });
  const sweepToy = (...definition) => {
    write(cwd, { "w.json": toySweep(...definition) });
    return sweep(join(cwd, "w.json"), { cache: join(cwd, "cache"), out: join(cwd, "out"), workers: 2 });
  };
  return { cwd, sweepToy };
}

describe("a sweep of the model", () => {
  it("gives at each point just what a run gives", async () => {
    const outputs = [
      GDP,
      { ...GDP, variable: "unemployment_rate" },
      {
        table: "regional_industry",
        region: "pacific",
        sector: "cement",
        variable: "jobs",
        year: 2040,
        measure: "value",
      },
    ];
    const result = await sweep(
      { design: "grid", factors: { [OIL]: { values: [-20, 35] }, growth: { values: ["low", "high"] } }, outputs },
      { cache: false },
    );
    for (const [i, [crude_oil_price, growth]] of [...result.points()].entries()) {
      const { national, regional_industry } = await solve({ growth, energy: { change: { crude_oil_price } } }, [
        "national",
        "regional_industry",
      ]);
      const expected = [
        national("real_gdp", 2030).percent,
        national("unemployment_rate", 2030).change,
        regional_industry("pacific", "cement", "jobs", 2040).value,
      ];
      expect(result.values.map((output) => output[i])).toEqual(expected);
    }
    expect(result.record.outputs.map(({ name }) => name)).toContain("national.unemployment_rate.2030.change");
  });

  it("writes the same files for any number of workers, and from the cache", async () => {
    const definition = {
      design: "sobol",
      samples: 16,
      seed: 7,
      factors: {
        [OIL]: { normal: [0, 20] },
        "parameters.energy.coefficients.supply_elasticity.crude_oil": { uniform: [0.5, 0.9] },
      },
      outputs: [GDP],
    };
    const cwd = folder({ "w.json": JSON.stringify(definition) });
    const flags = { one: ["--workers", "1", "--no-cache"], three: ["--workers", "3"], cached: [] };
    for (const [out, more] of Object.entries(flags))
      expect((await openmam(cwd, "sweep", "w.json", "--out", out, ...more)).stdout).toMatch(/first_order +total/);
    for (const file of ["results.csv", "sensitivity.csv"])
      expect(new Set(Object.keys(flags).map((out) => read(cwd, out, file))).size).toBe(1);
    expect(read(cwd, "one/results.csv").split("\n")).toHaveLength(1 + 16 * 4 + 1);
    expect(read(cwd, "one/sensitivity.csv")).toMatch(
      /^output,factor,first_order,first_order_low,first_order_high,total,total_low,total_high\n/,
    );
    expect(JSON.parse(read(cwd, "cached/sweep.json"))).toMatchObject({
      format: 1,
      design: "sobol",
      seed: 7,
      points: { computed: 0, cached: 64 },
      warnings: [expect.stringContaining("16 samples are few")],
    });
  });

  it("sweeps the cases of a file, and recomputes only the case that is edited", async () => {
    const rows = Object.entries({ usual: 4, dear: 6, cheap: 3 }).flatMap(([name, price]) =>
      PROJECTION.map((year) => `${year},${name},${price}`),
    );
    const cwd = folder({
      "in/e.csv": ["year,case,coal_price", ...rows].join("\n"),
      "in/s.yaml": "energy: {file: e.csv, reference: usual}",
      "w.yaml":
        "scenario: in/s.yaml\ndesign: grid\nfactors: {energy.case: {values: [dear, cheap]}}\noutputs: [{table: energy, variable: coal_price, year: 2025}]",
    });
    const again = () => sweep(join(cwd, "w.yaml"), { cache: join(cwd, "cache") });
    expect([...(await again()).values[0]]).toEqual([expect.closeTo(50, 9), expect.closeTo(-25, 9)]);
    edit(join(cwd, "in/e.csv"), "2025,cheap,3", "2025,cheap,2");
    const { record, values } = await again();
    expect([record.points.computed, values[0][1]]).toEqual([1, expect.closeTo(-50, 9)]);
  });

  it.each(["grid", "one-at-a-time", "monte-carlo", "latin-hypercube", "sobol"])(
    "notes the factor with no effect, and only that one, in a %s design",
    async (design) => {
      const factors = {
        [OIL]: { uniform: [-40, 60] },
        "energy.change.coal_mining_jobs": { uniform: [-50, 0] },
        "energy.change.coal_price": { uniform: [0, 0.01] },
      };
      const { record } = await sweep({ design, samples: 3, factors, outputs: [GDP] }, { cache: false, workers: 1 });
      expect(record.warnings.filter((text) => text.includes("no effect"))).toEqual([
        "the factor energy.change.coal_mining_jobs has no effect on these outputs",
      ]);
    },
  );
});

describe("what a sweep computes", () => {
  it("is once for a stage that no factor reaches, and never for one that no output needs", async () => {
    const { cwd, sweepToy } = toyFolder("x + inputs.before.get(0).value", {
      inputs: '{ before: { ...out, name: "before" } }',
    });
    for (const name of ["before", "unwanted"])
      write(cwd, {
        [`${name}.ts`]: formulaPlugin("100", { name, log: join(cwd, `${name}.log`), inputs: "{ n: TABLES.national }" }),
      });
    const { record, values } = await sweepToy(
      "grid",
      { x: { values: [1, 2, 3, 4] } },
      { scenario: { plugins: ["toy.ts", "before.ts", "unwanted.ts"] } },
    );
    expect([...values[0]]).toEqual([101, 102, 103, 104]);
    expect(["log", "before.log", "unwanted.log"].map((log) => calls(cwd, log).length)).toEqual([4, 1, 0]);
    expect(Object.fromEntries(record.stages.map(({ name, runs }) => [name, runs]))).toMatchObject({
      national: "once",
      toy: "each point",
      industry: "never",
    });
  });

  it("is nothing when repeated, the new points when enlarged, and all when the code changes", async () => {
    const { cwd, sweepToy } = toyFolder("x + y");
    const computed = async (...definition) => {
      const before = calls(cwd, "log").length;
      const { points } = (await sweepToy(...definition)).record;
      expect(calls(cwd, "log").length - before).toBe(points.computed);
      return points.computed;
    };
    const sampled = (samples, rest) => computed("monte-carlo", { x: UNIT, y: UNIT }, { samples, ...rest });
    expect([await sampled(300), await sampled(300), await sampled(337)]).toEqual([300, 0, 37]);
    expect(cacheStats(join(cwd, "cache")).total.files).toBeLessThan(30);
    expect(await computed("grid", { x: { values: [1, 3] }, y: { values: [1, 2] } })).toBe(4);
    expect(await computed("grid", { y: { values: [1, 2] }, x: { values: [1, 2, 3] } })).toBe(2);
    write(cwd, { "other.ts": formulaPlugin("0", { name: "other" }) });
    expect(await sampled(300, { scenario: { plugins: ["other.ts", "toy.ts"] } })).toBe(0);
    expect(await sampled(300, { scenario: { plugins: ["toy.ts"], parameters: { toy: { z: 1 } } } })).toBe(300);
    edit(join(cwd, "toy.ts"), "x + y", "x - y");
    expect(await sampled(300)).toBe(300);
  });

  it.each(["SIGKILL", "SIGINT"])("resumes after %s", async (signal) => {
    const { cwd } = toyFolder("2 * x", { before: "await new Promise((resolve) => setTimeout(resolve, 20));" });
    write(cwd, { "w.json": toySweep("monte-carlo", { x: UNIT }, { samples: 300 }) });
    const { child, done } = start(cwd, ["sweep", "w.json", "--workers", "1", "--cache", "cache"]);
    await until(() => cacheStats(join(cwd, "cache")).points.files >= 2);
    child.kill(signal);
    expect([(await done).status, existsSync(join(cwd, "results"))]).toEqual([signal === "SIGINT" ? 130 : null, false]);
    const { points } = JSON.parse(
      (await openmam(cwd, "sweep", "w.json", "--workers", "4", "--cache", "cache", "--json")).stdout,
    );
    expect([points.cached > 0, points.computed > 0, points.cached + points.computed]).toEqual([true, true, 300]);
    expect(
      parse(read(cwd, "results/results.csv"), { from: 2 }).filter(([x, f]) => Number(f) !== 2 * Number(x)),
    ).toEqual([]);
  });

  it("records a failed point with its cause, caches nothing of it, and goes on", async () => {
    const { cwd, sweepToy } = toyFolder("1 / x", { before: 'if (x < 0) throw new Error("below, zero");' });
    for (const _ of ["first", "again"])
      expect((await sweepToy("grid", { x: { values: [2, -1, 0, 4] } })).record.points.failed).toBe(2);
    expect(parse(read(cwd, "out/results.csv"), { from: 2 })).toEqual([
      ["2", "0.5", "", "1"],
      ["-1", "", expect.stringMatching(/toy\.ts:10: stage toy failed: below, zero/), "2"],
      ["0", "", expect.stringContaining("Infinity"), "3"],
      ["4", "0.25", "", "4"],
    ]);
    expect(calls(cwd, "log")).toHaveLength(6);
    await expect(sweepToy("grid", { x: { values: [-1, -2] } })).rejects.toThrow("every point failed");
  });

  it("reads no further ahead than its lanes can work", async () => {
    let [drawn, finished, furthest] = [0, 0, 0];
    function* points() {
      while (drawn < 50_000) yield [drawn++];
    }
    const compute = async (batch) => ({ results: batch.map(([x]) => ({ values: [x] })), ms: 0.01 });
    const job = {
      cache: await PointCache.open(new Cache([], () => {}), "x"),
      keyOf: String,
      workers: async () => ({ lanes: 4, compute }),
    };
    const watch = tap((lot) => {
      furthest = Math.max(furthest, drawn - finished);
      finished += lot.filter(({ index, result }) => result.values[0] === index).length;
    });
    await lastValueFrom(streamPoints(points(), job).pipe(watch));
    expect([finished, furthest <= 4 * 500]).toEqual([50_000, true]);
  });
});

describe("a bad sweep is refused with its line, and writes nothing", () => {
  const text = ({
    design = "grid",
    samples = 2,
    factor = `${OIL}: {uniform: [0, 9]}`,
    output = "{table: national, variable: real_gdp, year: 2030}",
    more = "",
  }) => `design: ${design}\nsamples: ${samples}\nfactors:\n  ${factor}\noutputs:\n  - ${output}\n${more}`;

  it.each([
    [{ design: "sobel" }, /w\.yaml:1: .*Did you mean "sobol"/],
    [{ design: "sobol", samples: 1e9 }, /w\.yaml:2: .*3000000000 points, and the limit/],
    [{ factor: "energy.change.crude_price: {uniform: [0, 9]}" }, /w\.yaml:4: .*Did you mean "crude_oil_price"/],
    [{ factor: "parameters.drivers.gasolin: {values: [true]}" }, /w\.yaml:4: .*Did you mean "gasoline"/],
    [
      { factor: "parameters.national.coefficients.capacity.capitol: {uniform: [0, 1]}" },
      /w\.yaml:4: .*Did you mean "capacity.capital"/,
    ],
    [{ factor: "growth: {values: [low, hihg]}" }, /w\.yaml:4: .*Did you mean "high"/],
    [{ factor: "plugins: {values: [a]}" }, /w\.yaml:4: .*a factor is growth, or/],
    [{ factor: `${OIL}: {uniform: [9, 0]}` }, /w\.yaml:4: .*low below high/],
    [{ factor: `${OIL}: {unifrom: [0, 9]}` }, /w\.yaml:4: .*Did you mean "uniform"/],
    [{ output: "{table: national, variable: gdp_real, year: 2030}" }, /w\.yaml:6: .*unknown variable "gdp_real"/],
    [{ output: "{table: national, variable: real_gdp, year: 2060}" }, /w\.yaml:6: .*unknown year "2060"/],
    [{ output: "{table: industry, sector: steel, year: 2030}" }, /w\.yaml:6: .*Did you mean "iron_steel"/],
    [{ output: "{table: regional, variable: real_gdp, year: 2030}" }, /w\.yaml:6: .*a row for each region/],
    [
      { output: "{table: national, variable: unemployment_rate, year: 2030, measure: percent}" },
      /w\.yaml:6: .*Use measure: change/,
    ],
    [{ more: "scenario:\n  groth: low" }, /w\.yaml:8: .*Did you mean "growth"/],
  ])("%#: $1", async (parts, message) => {
    const cwd = folder({ "w.yaml": text(parts) });
    const error = await sweep(join(cwd, "w.yaml"), { cache: false, out: cwd, workers: 1 }).catch((failure) => failure);
    expect(error.message).toMatch(message);
    expect([error instanceof InputError, filesIn(cwd)]).toEqual([true, ["w.yaml"]]);
  });
});
