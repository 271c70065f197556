import { expect, it } from "vitest";
import { createCache, list, run } from "../../index.js";
import { assumedRange } from "../../model/intervals/ranges.js";
import { openmam } from "../support/command.js";
import { folder, read } from "../support/files.js";
import { changing, solve, stagesThatRan } from "../support/results.js";

const OIL = changing({ crude_oil_price: 30 });

it("gives an assumption half its value either way, and keeps a share within 1", () => {
  expect([0.2, 1, -0.8, 10].map(assumedRange)).toEqual([
    [0.1, expect.closeTo(0.3)],
    [0.5, 1],
    [-1, -0.4],
    [5, 15],
  ]);
});

it("is the 5th and 95th percentile of the one coefficient that is left free", async () => {
  const free = "cpi.energy";
  const all = await list("coefficients");
  const fixed = (stage, more = {}) => ({
    coefficients: {
      ...Object.fromEntries(
        all.flatMap((one) => (one.stage === stage && one.name !== free ? [[one.name, one.value]] : [])),
      ),
      ...more,
    },
  });
  const parameters = { energy: fixed("energy"), drivers: fixed("drivers"), national: fixed("national") };
  const { intervals } = await solve({ ...OIL, parameters, intervals: { draws: 100 } }, ["intervals"]);
  const { value, standard_error } = all.find(({ name }) => name === free);
  const found = intervals("cpi", 2026);
  for (const [end, z] of [
    ["low", -1.645],
    ["high", 1.645],
  ]) {
    const { national } = await solve(
      { ...OIL, parameters: { national: fixed("national", { [free]: value + z * standard_error }) } },
      ["national"],
    );
    expect((found[end] - found.change) / (national("cpi", 2026).change - found.change)).toSatisfy(
      (ratio) => Math.abs(ratio - 1) < 0.07,
    );
  }
});

it("is cached, is none for the baseline, and is drawn in the report", async () => {
  const [cache, intervals] = [createCache(), { draws: 20 }];
  await run({ ...OIL, intervals }, { cache, tables: ["intervals"] });
  expect(stagesThatRan((await run({ ...OIL, intervals }, { cache, tables: ["intervals"] })).record)).toEqual([]);
  expect((await solve({ intervals }, ["intervals"])).intervals("real_gdp", 2040)).toMatchObject({ low: 0, high: 0 });
  const cwd = folder({ "s.json": JSON.stringify(OIL) });
  expect((await openmam(cwd, "run", "s.json", "--intervals", "20")).stderr).toMatch(/intervals +ran/);
  expect(read(cwd, "results/report.html")).toMatch(/90% of draws[\s\S]*<polygon/);
});

it.each([
  ["energy", "supply_elasticity.crude_oil"],
  ["drivers", "drilling_lag"],
  ["national", "foreign_output.oil"],
  ["national", "well_wear.rate"],
])("draws %s's %s", async (stage, free) => {
  const all = await list("coefficients");
  const fixed = (name) =>
    all.flatMap((one) => (one.stage === name && !(name === stage && one.name === free) ? [[one.name, one.value]] : []));
  const parameters = Object.fromEntries(
    ["energy", "drivers", "national"].map((name) => [name, { coefficients: Object.fromEntries(fixed(name)) }]),
  );
  const { intervals } = await solve({ ...OIL, parameters, intervals: { draws: 20 } }, ["intervals"]);
  const { low, high } = intervals("real_gdp", 2026);
  expect(high - low).toBeGreaterThan(0.01);
});
