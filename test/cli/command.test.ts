import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { tableFromIPC } from "apache-arrow";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { openmam, start } from "../support/command.js";
import { contents, filesIn, folder, ROOT, read } from "../support/files.js";
import { rows, stagesThatRan } from "../support/results.js";

const EXAMPLE = join(ROOT, "examples/high-oil-price.yaml");
// These two say which stages were cached.
const tablesIn = (...path) =>
  JSON.stringify({ ...contents(join(...path)), "run.json": undefined, "report.html": undefined });

describe("openmam run", () => {
  it("writes the tables, shows what ran and why, and reruns nothing the second time", async () => {
    const cwd = folder();
    const first = await openmam(cwd, "run", EXAMPLE);
    expect(first.status).toBe(0);
    expect(first.stderr).toMatch(/national +ran +first run/);
    expect(first.stdout).toMatch(/High oil price[\s\S]*real GDP, %[\s\S]*oil_gas[\s\S]*west_south_central/);
    expect(filesIn(join(cwd, "results"))).toEqual([
      "buildings.csv",
      "employment.csv",
      "energy.csv",
      "households.csv",
      "industry.csv",
      "labor_force.csv",
      "national.csv",
      "occupations.csv",
      "regional.csv",
      "regional_industry.csv",
      "report.html",
      "run.json",
      "vehicles.csv",
    ]);
    expect(read(cwd, "results/regional_industry.csv")).toMatch(
      /^region,sector,variable,nems,year,unit,baseline,value,change,percent\n/,
    );

    const second = await openmam(cwd, "run", EXAMPLE, "--json", "--out", "again");
    expect(second.stdout).toBe(read(cwd, "again/run.json"));
    const record = JSON.parse(second.stdout);
    expect(record).toMatchObject({
      format: 1,
      scenario: { growth: "reference", parameters: { drivers: { gasoline: true } } },
      pack: { name: "us" },
    });
    expect(record.stages.map(Object.keys)).toEqual(Array(15).fill(["name", "status", "reason", "key", "ms"]));
    expect(stagesThatRan(record)).toEqual([]);
    expect(tablesIn(cwd, "again") === tablesIn(cwd, "results")).toBe(true);
  });

  it("prints what the README shows", async () => {
    const cwd = folder();
    const [first, second] = [...read(ROOT, "README.md").matchAll(/```text\n([^`]*)```/g)].map(([, text]) => text);
    expect((await openmam(cwd, "run", EXAMPLE)).stdout).toContain(first);
    expect((await openmam(cwd, "run", EXAMPLE, "--set", "energy.change.coal_mining_jobs=-10")).stderr).toContain(
      second,
    );
  });

  it("writes the same numbers as CSV and as Arrow", async () => {
    const cwd = folder();
    for (const format of ["csv", "arrow"])
      await openmam(cwd, "run", EXAMPLE, "--tables", "national", "--format", format, "--no-cache");
    const fromCsv = parse(read(cwd, "results/national.csv"), { columns: true });
    for (const [i, row] of rows(tableFromIPC(readFileSync(join(cwd, "results/national.arrow")))).entries()) {
      expect(fromCsv[i]).toMatchObject({ variable: row.variable, unit: row.unit, year: String(row.year) });
      expect(Number(fromCsv[i].value)).toBeCloseTo(row.value, 9);
      expect(fromCsv[i].percent === "").toBe(row.percent === null);
    }
    expect(filesIn(cwd).filter((name) => name.startsWith(".openmam"))).toEqual([]);
  });

  it("exits 2 on bad input, with no stack trace, and leaves earlier results intact", async () => {
    const cwd = folder({ "bad.yaml": "energy:\n  change: {coal_prise: 1}" });
    await openmam(cwd, "run", EXAMPLE, "--tables", "national");
    const before = contents(join(cwd, "results"));
    for (const [args, message] of [
      [["bad.yaml"], "bad.yaml:2: "],
      [["--set", "energy.change.coal_price=-200"], "--set: energy.change.coal_price: "],
      [["--set", "growth"], "PATH=VALUE"],
      [["--set", "energy.change.crude_oil_price=100000"], "too large"],
      [["--tables", "nationl"], 'Did you mean "national"'],
      [["--format", "pdf"], "csv"],
      [["--pack", "."], "not a pack"],
      [["--nope"], "unknown option"],
    ]) {
      const { status, stdout, stderr } = await openmam(cwd, "run", ...args);
      expect([status, stdout], stderr).toEqual([2, ""]);
      expect(stderr).toContain(message);
      expect(stderr).not.toMatch(/^\s+at /m);
    }
    expect(contents(join(cwd, "results"))).toEqual(before);
  });

  it("exits 1 when it cannot write", async () => {
    const { status, stderr } = await openmam(folder({ results: "a file" }), "run", "--tables", "energy");
    expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write results to results")]);
  });

  it("gives right results when runs share a cache at once, or are killed on it", async () => {
    const cwd = folder();
    await openmam(cwd, "run", EXAMPLE, "--no-cache", "--out", "truth");
    for (const delay of [0, 15, 40, 80]) {
      const { child, done } = start(cwd, ["run", EXAMPLE, "--out", "killed"]);
      child.stderr.once("data", () => setTimeout(delay).then(() => child.kill("SIGKILL")));
      await done;
    }
    const outs = ["a", "b", "c", "d"];
    const caches = [".openmam/cache", "fresh", "fresh", "fresh"];
    const runs = await Promise.all(
      outs.map((out, i) => openmam(cwd, "run", EXAMPLE, "--out", out, "--cache", caches[i])),
    );
    expect(runs.map(({ status, stderr }) => [status, /warning|damaged/.test(stderr)])).toEqual(
      Array(4).fill([0, false]),
    );
    expect(outs.map((out) => tablesIn(cwd, out) === tablesIn(cwd, "truth"))).toEqual(Array(4).fill(true));
  });
});

describe("openmam list and graph", () => {
  it.each([
    ["stages", /employment +Jobs by sector/],
    ["tables", /regional_industry +regional +by default/],
    ["variables", /national +real_gdp +MC_GDPR/],
    ["series", /industrial_natural_gas_price +PNGIN +2024 \$\/MMBtu/],
    ["parameters", /drivers +gasoline +true/],
    ["coefficients", /employment +lagged_output\.coal_mining .*estimated/],
  ])("list %s", async (kind, line) => {
    expect((await openmam(ROOT, "list", kind)).stdout).toMatch(line);
  });

  it("draw the links between stages", async () => {
    expect((await openmam(ROOT, "graph")).stdout).toContain("energy -->|energy_jobs| employment");
  });
});
