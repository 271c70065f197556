import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { headline } from "../../../cli/headline.js";
import { run, sweep } from "../../../index.js";
import { energyInputs } from "../../../report/energy.js";
import { folder, ROOT } from "../../support/files.js";
import { DATA, withData } from "../../support/needs.js";
import { finder } from "../../support/results.js";
import { markets, WITHOUT_RULE } from "./support.js";

const ENERGY = { cache: false, tables: ["energy"] };

it.each([
  ["high-oil-price", "crude_oil_production", 1],
  ["data-centers", "electricity_price", 1],
  ["lng-exports", "natural_gas_price", 1],
  ["clean-power", "co2_emissions", -1],
  ["carbon-fee", "coal_production", -1],
])("starts the example %s in 2027, and moves %s", async (example, series, sign) => {
  const { tables, record } = await run(join(ROOT, "examples", `${example}.yaml`), ENERGY);
  const signs = [2026, 2027, 2040].map((year) => Math.sign(finder(tables.energy)(series, year).change));
  expect([signs, record.warnings]).toEqual([[0, sign, sign], []]);
});

it("sweeps the outlook, a shift and exports, and gives what a run gives", async () => {
  const factors = {
    outlook: { values: ["reference", "alternative_electricity"] },
    "energy.supply.natural_gas": { values: [0, 10] },
    "energy.lng_exports": { values: [0, 5] },
  };
  const outputs = [{ table: "energy", variable: "coal_generation", year: 2040, measure: "value" }];
  const result = await sweep({ design: "grid", factors, outputs }, { cache: false, workers: 1 });
  const expected = [];
  for (const [outlook, natural_gas, lng_exports] of result.points()) {
    const { energy } = await markets({ supply: { natural_gas }, lng_exports }, { outlook, start: 2025 });
    expected.push(energy("coal_generation", 2040).value);
  }
  expect([[...result.values[0]], new Set(expected).size]).toEqual([expected, 8]);
}, 60_000);

it("gives the economy none of it without feedback", async () => {
  const scenario = { feedback: false, energy: { supply: { crude_oil: 20 }, lng_exports: 5 } };
  const { tables } = await run(scenario, { cache: false, tables: ["energy", "energy_flows", "energy_generation"] });
  expect(finder(tables.energy)("crude_oil_production", 2030).percent).toBeGreaterThan(10);
  for (const name of ["energy_flows", "energy_generation"])
    expect(tables[name].getChild("change").toArray().some(Boolean), name).toBe(false);
});

it("takes the other outlook from the built-in pack, for a pack of format 1", async () => {
  const pack = folder(unzipSync(readFileSync(join(ROOT, "test/fixtures/format-1/pack.zip"))));
  const { tables } = await run(WITHOUT_RULE, { ...ENERGY, pack });
  expect(finder(tables.energy)("power_coal_use", 2040).baseline).toBeGreaterThan(3);
});

it("refuses a shift where a plug-in has replaced the stage that reads it", async () => {
  const cwd = folder({
    "own.ts": `import { TABLES, z } from "openmam";
const names = ["energy", "energy_prices", "energy_use", "energy_production", "energy_fee", "energy_jobs", "energy_divisions"];
export default { name: "energy", description: "", inputs: {}, parameters: z.strictObject({}), run: () => ({}),
  outputs: Object.fromEntries(names.map((name) => [name, TABLES[name]])) };`,
  });
  const scenario = { energy: { supply: { coal: 5 } }, plugins: [join(cwd, "own.ts")] };
  await expect(run(scenario, ENERGY)).rejects.toThrow(/energy\.supply: .*does not read the table supply_input/);
});

it("shows the power price and generation, and says which rule the baseline has", async () => {
  const { tables } = await markets({ change: { commercial_electricity_use: 40 } });
  expect(energyInputs(tables, "reference").text).toMatch(
    /Electricity price.*Generation by source.*keeps EPA.+?s 2024 power-plant rule/s,
  );
  expect(energyInputs(tables, "alternative_electricity").text).toMatch(/leaves out EPA/);
  expect(headline("Load", { energy: tables.energy }, false, 2027)).toMatch(/electricity price, % +\+\d/);
});

withData("an AEO2025 case", () => {
  it("warns of the difference of editions, unless its reference is named", async () => {
    const energy = { file: join(DATA, "aeo/as-published/aeo2025_table1_browser_12_cases.csv"), case: "High Oil Price" };
    const warned = async (more) =>
      (await markets({ ...energy, ...more })).warnings.some((one) => /difference of editions/.test(one));
    expect([await warned({}), await warned({ reference: "Reference case" })]).toEqual([true, false]);
  });
});
