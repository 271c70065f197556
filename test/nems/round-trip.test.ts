import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../index.js";
import { createAnchor } from "../../nems/anchor.js";
import { step } from "../../nems/step.js";
import { folder } from "../support/files.js";
import { drivers, restartFile, returned } from "../support/nems.js";
import { altdataOf } from "../support/nems-markets.js";
import { finder, PROJECTION } from "../support/results.js";

// If NEMS's markets were ours, a step should find what `run` does. Anything lost or counted twice shows as a gap.
it("finds the economy of a carbon fee and dear oil from their energy results alone", async () => {
  const scenario = {
    start: 2027,
    energy: { change: { crude_oil_price: 50 } },
    policy: { carbon_fee: { price: 50, growth: 5, recycle: { households: 1 } } },
  };
  const wanted = ["energy", "energy_investment", "employment", "national"];
  const { tables } = await run(scenario, { cache: false, tables: wanted });
  const cwd = folder({
    "restart.npz": restartFile(),
    "reference.csv": altdataOf(tables, "baseline"),
    "ALTDATA.CSV": altdataOf(tables, "value"),
    "DRIVERS.PRG": drivers({ taxmode: 1 }),
  });
  const { economy } = createAnchor(join(cwd, "restart.npz"), join(cwd, "anchor"), join(cwd, "reference.csv"));
  await step(cwd, { anchor: join(cwd, "anchor"), cache: false, report: false });

  const [{ rows, at }, national] = [returned(cwd), finder(tables.national)];
  const anchor = (name, year) => economy[rows.findIndex((row) => row.name === name)][year - 1990];
  const percent = (name, year) => 100 * (at(name, year) / anchor(name, year) - 1);
  for (const [name, variable] of [
    ["GDPR", "real_gdp"],
    ["CONSR", "real_consumption"],
    ["CPI", "cpi"],
    ["EEA", "nonfarm_employment"],
    ["IFNRESMIR", "real_mining_structures"],
    ["IFNRESPPR", "real_utility_structures"],
  ]) {
    const own = PROJECTION.map((year) => national(variable, year).percent);
    const gaps = PROJECTION.map((year, y) => Math.abs(percent(name, year) - own[y]));
    expect(Math.max(...gaps) / Math.max(...own.map(Math.abs)), name).toBeLessThan(0.02);
  }

  // The boom in power plants stays in their own row, and in its parent.
  expect(percent("IFNRESPPR", 2030)).toBeGreaterThan(5);
  expect(percent("IFNRESCR", 2030)).toBeLessThan(0);
  const change = (name) => at(name, 2030) - anchor(name, 2030);
  expect(change("IFNRESPR")).toBeCloseTo(change("IFNRESPPR") + change("IFNRESPCR"), 3);
});
