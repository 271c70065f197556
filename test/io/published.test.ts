// Real downloads. Each expected figure is looked up in the file by its line's text, apart from the readers.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { read as readBook, utils } from "@e965/xlsx";
import { expect, it } from "vitest";
import { casesIn } from "../../io/read/energy/file.js";
import { baseline, inputFrom, inputOf, nationally, opened } from "../support/energy-files.js";
import { DATA, withData } from "../support/needs.js";
import { solve } from "../support/results.js";

const FOLDER = join(DATA, "aeo/as-published");
const bytes = (name) => readFileSync(join(FOLDER, name));
const sample = (name, energy = {}) => inputOf({ [name]: bytes(name) }, energy);
const table3 = (region) => `aeo2025_table3_${region}_browser_12_cases.csv`;
const TABLE_1 = "aeo2025_table1_browser_12_cases.csv";
const HIGH_OIL = { case: "High Oil Price", reference: "Reference case" };
const near = (value, digits = 9) => expect.closeTo(value, digits);

/** From the right, since commas in a label shift its row. The first line that has all of `marks`, and figures. */
function printed(name, year, ...marks) {
  const lines = bytes(name).toString().split(/\r?\n/);
  const cells = (line) => line.replace(/,$/, "").replaceAll('"', "").split(",");
  const header = cells(lines.find((line) => line.includes("api key")));
  const line = lines.find((one) => marks.every((mark) => one.includes(mark)) && /\d\.\d+,\d/.test(one));
  return Number(cells(line).at(header.indexOf(String(year)) - header.length));
}

const overReference = (name, year, key) =>
  printed(name, year, `.HIGHPRICE.${key}`) / printed(name, year, `.REF2025.${key}`);

function inWorkbook(name, year, code) {
  const [sheet] = Object.values(readBook(bytes(name)).Sheets);
  const rows = utils.sheet_to_json(sheet, { header: 1 });
  return rows.find(([first]) => first === code)[rows.find((row) => row.includes(year)).indexOf(year)];
}

withData("EIA's downloads", () => {
  it("take a division from the key, when the titles are cut away", async () => {
    const name = "aeo2025_table3_east_north_central_cut_down.csv";
    const { ratios, ratio, summary } = await sample(name, HIGH_OIL);
    expect([...ratios.keys()].filter((series) => !series.startsWith("east_north_central."))).toEqual([]);
    expect(ratio("east_north_central.industrial_natural_gas_price", 2030)).toEqual(
      near(overReference(table3("east_north_central"), 2030, "PRCE_REAL_IDAL_NA_NG_")),
    );
    expect(summary).toMatch(/^Read 2 series for east_north_central, 2025-2050, the case "High Oil Price" against "Ref/);
  });

  it.each([
    [2010, "Low Sulfur Light Price", ["Coal Minemouth Price", 20.14]],
    [2012, "Low Sulfur Light Price", ["Coal Minemouth Price", 20.14]],
    [2013, "Brent", ['Coal Minemouth"', 1]],
  ])("give the four prices of AEO%i's Table 1", async (edition, oil, [coal, heat]) => {
    const name = `aeo${edition}_table1_browser.csv`;
    const { level, warnings } = await sample(name);
    const inflation = [
      ["crude_oil_price", oil, 1],
      ["natural_gas_price", "Henry Hub", 1],
      ["coal_price", coal, heat],
      ["electricity_price", "Prices: Electricity", 1],
    ].map(([series, row, size]) => level(series, 2030) / (printed(name, 2030, row) / size));
    // BEA's GDP price index, 2017 = 100, in the dollar years 2008, 2010 and 2011.
    const then = { 2010: 88.0, 2012: 89.6, 2013: 91.5 }[edition];
    const expected = nationally("gdp_price_index", 2024) / then;
    expect(inflation).toEqual([near(expected, 2), ...Array(3).fill(near(inflation[0]))]);
    expect(warnings.join()).not.toContain("not recognised");
  });

  it.each(["aeo2021_table2_sheet.xlsx", "aeo2023_aeotab2.xlsx"])("give use by sector: %s", async (name) => {
    const { level, warnings } = await sample(name);
    const quads = (...codes) => codes.reduce((sum, code) => sum + inWorkbook(name, 2040, `QUA000:${code}`), 0);
    expect(level("industrial_propane_use", 2040)).toEqual(near(quads("ea_LiquefiedPetr")));
    expect(level("industrial_other_petroleum_use", 2040)).toEqual(near(quads("ea_Petrochemical", "ea_OtherPetroleu")));
    const sectors = ["residential", "commercial", "transportation"];
    expect(sectors.reduce((sum, sector) => sum + level(`${sector}_electricity_use`, 2040), 0)).toEqual(
      near(quads("ca_Electricity", "da_Electricity", "fa_Electricity")),
    );
    expect(level("transportation_electricity_use", 2040)).toEqual(
      near(baseline("transportation_electricity_use", 2040)),
    );
    expect(warnings).toEqual([expect.stringContaining("vehicle charging")]);
  });

  it.each([
    ["aeo2015_table2_browser.csv", []],
    ["aeo2020_table2_browser.csv", ["Industrial: Liquefaction"]],
  ])("add up transport's gas: %s", async (name, more) => {
    const { level, ratios, rows } = await sample(name);
    const parts = ["Transportation: Pipeline Fuel Natural Gas", "Transportation: Natural Gas", ...more];
    expect(level("transportation_natural_gas_use", 2035)).toEqual(
      near(parts.reduce((sum, row) => sum + printed(name, 2035, `Energy Use: ${row}`), 0)),
    );
    expect(ratios.size).toBe(29);
    expect(rows.filter(({ reason }) => reason === "not recognised")).toEqual([]);
  });

  it("run Table 1 and all ten files of Table 3 together, in each case", async () => {
    const names = [TABLE_1, ...readdirSync(FOLDER).filter((name) => /^aeo2025_table3.*12_cases/.test(name))];
    const files = await Promise.all(names.map((name) => opened(name, bytes(name))));
    const cases = casesIn(files.slice(0, 1));
    expect([names.length, cases.length]).toEqual([11, 12]);
    for (const name of cases) {
      const { ratios, inferred } = inputFrom(files, { case: name, reference: "Reference case" });
      const unsound = [...ratios].filter(([, path]) => !path.every((ratio) => ratio > 0.02 && ratio < 50));
      expect([name, unsound.map(([series]) => series), inferred]).toEqual([name, [], []]);
    }
    const file = names.map((name) => join(FOLDER, name));
    const { energy, energy_divisions } = await solve({ energy: { file, ...HIGH_OIL } }, ["energy", "energy_divisions"]);
    expect(energy("industrial_natural_gas_price", 2030).percent).toEqual(
      near(100 * (overReference(table3("us"), 2030, "PRCE_REAL_IDAL_NA_NG_") - 1)),
    );
    expect(printed(table3("new_england"), 2040, ".REF2025.PRCE_REAL_ELEP_NA_STC")).toBe(0);
    expect(energy_divisions("new_england", "power_coal_price", 2040).ratio).toBeGreaterThan(0.5);
  });

  it.each(["High Oil Price", "Low Oil Price", "High Oil and Gas Supply", "Low Oil and Gas Supply"])(
    "imply Table 1's prices from Table 3 alone: %s",
    async (name) => {
      const energy = { case: name, reference: "Reference case" };
      const [implied, published] = [await sample(table3("us"), energy), await sample(TABLE_1, energy)];
      for (const series of ["crude_oil_price", "natural_gas_price"])
        for (const year of [2030, 2040, 2050])
          expect(Math.abs(implied.ratio(series, year) / published.ratio(series, year) - 1)).toBeLessThan(0.15);
    },
  );

  it("agree as a table, as the API's reply of over 1 MB, and as bulk lines", async () => {
    const expected = printed(table3("us"), 2040, ".REF2025.PRCE_REAL_IDAL_NA_NG_");
    const { energy } = await solve(join(FOLDER, "aeo2025_table3_api_v2_records.json"), ["energy"]);
    expect(energy("industrial_natural_gas_price", 2040).value).toEqual(near(expected));
    const bulk = await solve(join(FOLDER, "aeo2025_bulk_two_series.txt"), ["energy"]);
    expect(bulk.energy("industrial_natural_gas_price", 2040).value).toEqual(near(expected));
  });

  it("give generation from Table 8, and gas exports from Table 1", async () => {
    const name = "../aeo2023_reference.csv";
    const lines = bytes(name).toString().split("\n");
    const { level, ratios } = await inputOf({
      [name]: lines.filter((line, i) => i === 0 || /^[18],/.test(line)).join("\n"),
    });
    for (const [series, code] of Object.entries({
      coal_generation: "ESD000:xx_CoalInSocks",
      natural_gas_generation: "ESD000:xx_NaturalGas",
      nuclear_generation: "ESD000:xx_NuclearPower",
      renewable_generation: "ESD000:xx_RenewableSour",
      natural_gas_exports: "SUP000:da_NaturalGas",
    })) {
      const line = lines.find((one) => one.includes(code) && one.includes(",2030,"));
      expect([series, level(series, 2030)]).toEqual([series, near(Number(line.split(",").at(-1)), 6)]);
    }
    expect(ratios.has("electricity_production")).toBe(false);
  });

  it("take the cases of a chart from its columns", async () => {
    const { ratio } = await sample("aeo2025_crude_production_chart_12_cases.csv", HIGH_OIL);
    expect(ratio("crude_oil_production", 2027)).toEqual(near(overReference(TABLE_1, 2027, "SUP_PRD_TEN_NA_CLC")));
  });

  it.each([
    ["steo_2021_05.xlsx", /Short-Term Energy Outlook, May 2021.*download Table 1/],
    ["aeo2006_table13.xls", /"Table 13. Natural Gas Supply and Disposition".*2006.*download Table 1/],
    ["fred_henry_hub_monthly.csv", /FRED's history of MHHNGSP.*download Table 1/],
  ])("say what a file is, if it is no scenario: %s", async (name, message) => {
    await expect(sample(name)).rejects.toThrow(message);
  });
});
