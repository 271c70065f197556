import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createCache, plan, run, sweep } from "../../index.js";
import { edit, filesIn, folder, ROOT } from "../support/files.js";
import { needing } from "../support/needs.js";
import { finder, rows, solve, stagesThatRan } from "../support/results.js";

const PURCHASES = { policy: { government_purchases: 1 } };

// The price of electricity rises `slope` percent for each percent of GDP.
const pluginModel = (slope) => `
import { defineStage, pathsOf, TABLES, tableFromSeries, z } from "openmam";
export default defineStage({
  name: "supply", description: "A supply curve", inputs: { activity: TABLES.activity }, outputs: { model: TABLES.energy_model },
  parameters: z.strictObject({}),
  run({ activity }) {
    const ratio = pathsOf(activity, "ratio", "variable").get("real_gdp").map((gdp) => gdp ** ${slope});
    return { model: tableFromSeries(TABLES.energy_model, [{ variable: "electricity_price", ratio }]) };
  },
});`;

const COMMAND_MODEL = `
const { readFileSync, writeFileSync } = require("node:fs");
const arrow = require(${JSON.stringify(join(ROOT, "node_modules", "apache-arrow"))});
const [question, answer] = process.argv.slice(2);
const isCsv = question.endsWith(".csv");
const economy = isCsv
  ? readFileSync(question, "utf8").split("\\n").map((line) => line.split(",")).map((c) => ({ variable: c[0], year: +c[1], baseline: c.at(-2), value: c.at(-1) }))
  : arrow.tableFromIPC(readFileSync(question)).toArray();
const slope = Number(readFileSync("slope.txt", "utf8"));
const rows = economy.filter((row) => row.variable === "real_gdp" && row.year > 2024)
  .map(({ year, baseline, value }) => ({ series: "electricity_price", year, value: 100 * ((value / baseline) ** slope - 1), unit: "percent" }));
writeFileSync(answer, isCsv ? ["series,year,value,unit", ...rows.map((row) => Object.values(row).join())].join("\\n") : arrow.tableToIPC(arrow.tableFromJSON(rows), "file"));`;

function study(scenario, files = {}) {
  const all = {
    "s.json": JSON.stringify({ ...PURCHASES, ...scenario }),
    "model.cjs": COMMAND_MODEL,
    "slope.txt": "10",
    ...files,
  };
  return join(folder(all), "s.json");
}
const external = (more) => ({ cycle: { command: [process.execPath, "model.cjs"], files: ["slope.txt"], ...more } });

async function expectOnSupplyCurve(scenario) {
  const { national, energy } = await solve(scenario, ["national", "energy"]);
  const ratio = (table, variable) => 1 + table(variable, 2026).percent / 100;
  expect(ratio(energy, "electricity_price")).toBeGreaterThan(1.05);
  expect(ratio(energy, "electricity_price")).toBeCloseTo(ratio(national, "real_gdp") ** 10, 3);
}

describe("the cycle", () => {
  it("settles the built-in energy stage's use on the economy's activity, and reports each round", async () => {
    const { tables } = await run(
      { ...PURCHASES, energy: { change: { industrial_electricity_price: 0 } }, cycle: { tolerance: 1e-6 } },
      { cache: false },
    );
    const [energy, industry] = [finder(tables.energy), finder(tables.industry)];
    expect(energy("industrial_electricity_use", 2026).percent).toBeCloseTo(
      industry("total_industrial", "output", 2026).percent,
      5,
    );
    expect((await solve(PURCHASES, ["energy"])).energy("industrial_electricity_use", 2026).percent).toBe(0);
    const moves = rows(tables.convergence).flatMap(({ measure, largest_change }) =>
      measure === "activity" ? largest_change : [],
    );
    expect(moves).toEqual(moves.toSorted((a, b) => b - a));
    expect([moves[0] > 1, moves.at(-1) < 1e-6]).toEqual([true, true]);
  });

  it("gives the baseline back in one round", async () => {
    const { tables } = await run({ cycle: {} }, { cache: false, tables: ["national", "convergence"] });
    expect([rows(tables.convergence).length, rows(tables.national).every(({ change }) => change === 0)]).toEqual([
      3,
      true,
    ]);
  });

  it("works with a plug-in", () =>
    expectOnSupplyCurve(study({ cycle: {}, plugins: ["supply.ts"] }, { "supply.ts": pluginModel(10) })));

  it.each(["csv", "arrow"])("works with a command that exchanges %s", (format) =>
    expectOnSupplyCurve(study(external({ format }))),
  );

  it("lets the scenario's own series win", async () => {
    const { energy } = await solve(study({ ...external(), energy: { change: { electricity_price: 3 } } }), ["energy"]);
    expect(energy("electricity_price", 2026).percent).toBeCloseTo(3, 9);
  });

  it("is cached until the command's files or a stage's parameters change", async () => {
    const scenario = study(external({ tolerance: 0.1 }));
    const options = { cache: createCache(), tables: ["national"] };
    const ran = async (set) => stagesThatRan((await run(scenario, { ...options, set })).record);
    expect(await ran()).toEqual(["cycle", "population", "labor_force", "projects", "energy", "drivers", "national"]);
    expect(await ran()).toEqual([]);
    edit(join(scenario, "..", "slope.txt"), "10", "5");
    expect((await plan(scenario, options)).stages[0]).toMatchObject({
      status: "would-run",
      reason: "code changed (slope.txt)",
    });
    await ran();
    expect(await ran({ "parameters.national.foreign_gdp": 1 })).toContain("cycle");
  });

  it("needs relaxation where the two overshoot, and caches nothing when it fails", async () => {
    const cache = folder();
    const scenario = study(
      { cycle: { tolerance: 0.1, max_rounds: 25 }, plugins: ["supply.ts"], policy: { government_purchases: 0.05 } },
      { "supply.ts": pluginModel(70) },
    );
    const options = { cache, tables: ["convergence"] };
    await expect(run(scenario, { ...options, set: { "cycle.relaxation": 1, "cycle.max_rounds": 6 } })).rejects.toThrow(
      /no convergence in 6 rounds: \w+ in 20\d\d still moves.*relaxation/,
    );
    expect(filesIn(cache)).toEqual([]);
    expect(
      rows((await run(scenario, { ...options, set: { "cycle.relaxation": 0.4 } })).tables.convergence).at(-1)
        .largest_change,
    ).toBeLessThan(0.1);
  });

  it.each([
    ['console.error("no licence"); process.exit(3)', {}, /ended with status 3.\nno licence/],
    ["", {}, /wrote no energy file/],
    [
      'require("fs").writeFileSync(process.argv[3], "year,oil\\n2025,1")',
      {},
      /the answer of .*model.cjs:1: unknown series "oil"/,
    ],
    [
      'require("fs").writeFileSync(process.argv[3], "ARROW1")',
      { format: "arrow" },
      /model.cjs: this Arrow file cannot be read/,
    ],
    ["setTimeout(() => {}, 1e5)", { timeout: 0.2 }, /cycle.timeout/],
    ["", { command: ["no-such-program"] }, /s.json:1: cycle.command: "no-such-program" cannot be started/],
  ])("explains a command that fails: %s", async (model, more, message) => {
    await expect(run(study(external(more), { "model.cjs": model }), { cache: false })).rejects.toThrow(message);
  });

  it("is swept like a run, but never with a command", async () => {
    const scenario = { ...PURCHASES, cycle: { tolerance: 0.05 } };
    const output = { table: "energy", variable: "electricity_use", year: 2026 };
    const factors = {
      "parameters.national.monetary_response": { values: [0.5] },
      "policy.government_purchases": { values: [1, 2] },
    };
    const cache = createCache();
    const swept = async (base) =>
      (await sweep({ scenario: base, design: "grid", factors, outputs: [output] }, { cache, workers: 1 })).values[0][0];
    const { energy } = await solve({ ...scenario, parameters: { national: { monetary_response: 0.5 } } }, ["energy"]);
    expect(await swept(scenario)).toBe(energy("electricity_use", 2026).percent);
    expect(await swept({ ...scenario, policy: { personal_tax: 1 } })).not.toBe(energy("electricity_use", 2026).percent);
    await expect(swept(external({ files: [] }))).rejects.toThrow(/no external command/);
  });
});

needing("python3", spawnSync("python3", ["--version"]).status === 0)("the Python example", () => {
  it("finds a lower price for more gas", async () => {
    const { energy, national } = await solve(join(ROOT, "examples", "cycle", "scenario.yaml"), ["energy", "national"]);
    expect(energy("natural_gas_price", 2030).percent).toBeCloseTo(100 * (1 / 1.1 - 1), 0);
    expect(national("real_gdp", 2030).percent).toBeGreaterThan(0);
  });
});
