import { join } from "node:path";
import { expect, it } from "vitest";
import { baselines, sharedInputs } from "../../calibrate/baselines.js";
import { DataFolder } from "../../calibrate/data/folder.js";
import { aeo, cbo, steo } from "../../calibrate/data/series.js";
import { requirements } from "../../calibrate/industry/io-core/requirements.js";
import { benchmarkTables } from "../../calibrate/industry/io-core/tables.js";
import { impliedOutput } from "../../calibrate/surface/multipliers.js";
import { list, run } from "../../index.js";
import { aeoRowCoded, aeoRowNamed } from "../../schemas/dimensions/aeo/rows.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, SECTORS } from "../../schemas/dimensions/sectors.js";
import { yearsFrom } from "../../schemas/dimensions/years.js";
import { InputOutput } from "../../stages/industry/input-output.js";
import { openmam } from "../support/command.js";
import { contents, folder, ROOT } from "../support/files.js";
import { DATA, withData } from "../support/needs.js";
import { PROJECTION, solve, sum } from "../support/results.js";

const data = new DataFolder(DATA);
const TABLE_1 = join(DATA, "aeo/as-published/aeo2025_table1_browser_12_cases.csv");
const aeoCase = (name) => ({ energy: { file: TABLE_1, case: name, reference: "Reference case" } });

withData("calibration", () => {
  it("gives the committed pack", async () => {
    const out = folder();
    expect((await openmam(out, "calibrate", "--data", DATA, "--out", ".")).status).toBe(0);
    const [made, committed] = [contents(out), contents(join(ROOT, "packs/us"))];
    expect(Object.keys(made)).toEqual(Object.keys(committed));
    expect(Object.keys(made).filter((name) => made[name] !== committed[name])).toEqual([]);
  });

  it("matches BEA's total and domestic requirements within 0.001 a cell", () => {
    const { make, use, imports } = benchmarkTables(data);
    const worstCell = (ours, file) => {
      const theirs = data.matrix(`industry/requirements/${file}.csv`);
      expect([ours.rows.length, ours.columns.length]).toEqual([402, 402]);
      return Math.max(
        ...ours.rows.map((row) =>
          Math.max(...ours.columns.map((column) => Math.abs(ours.get(row, column) - theirs.get(row, column)))),
        ),
      );
    };
    const domestic = use.map((value, row, column) => value - imports.get(row, column));
    expect(worstCell(requirements(make, use).commodityByCommodity, "cxc_total_detail_2017")).toBeLessThan(0.001);
    expect(worstCell(requirements(make, domestic).industryByCommodity, "ixc_domestic_detail_2017")).toBeLessThan(0.001);
  });

  it("gets close to 2024 output from 2024 demand, before any row scaler", () => {
    const shared = sharedInputs(data);
    const { demand, output } = baselines(data, shared, "reference");
    const sectors = SECTORS.filter((sector) => !ENERGY_SECTORS.includes(sector));
    const implied = (sector) => impliedOutput(shared.industries, demand, (buyer) => output[buyer].series, sector)(2024);
    const actual = (sector) => output[sector].series(2024);
    expect(sum(sectors, (sector) => Math.abs(implied(sector) - actual(sector))) / sum(sectors, actual)).toBeLessThan(
      0.06,
    );
    expect(sectors.filter((sector) => Math.abs(implied(sector) / actual(sector) - 1) > 0.2)).toEqual(["apparel"]);
  });

  it("follows CBO, AEO and BEA", async () => {
    const { national, energy, industry } = await solve({}, ["national", "energy", "industry"]);
    const gdp = aeo(data, 2026, 20, "Real Gross Domestic Product");
    expect(national("real_gdp", 2036).baseline).toBeCloseTo(cbo(data, "real_gdp")(2036), 4);
    expect(national("real_gdp", 2050).baseline / national("real_gdp", 2036).baseline).toBeCloseTo(
      gdp(2050) / gdp(2036),
      8,
    );
    expect(energy("refined_products_use", 2040).baseline).toBeCloseTo(
      aeo(data, 2025, 1, "Total Energy: Use: Liquid Fuels")(2040),
      6,
    );
    const all = sum(
      data.records("industry/output/summary_1997_2024.csv").filter(({ year }) => year === "2017"),
      (row) => Number(row.gross_output),
    );
    expect(industry("total", "output", 2017).baseline).toBeCloseTo(all / 1000, 0);
  });

  it("emits within 5% of EIA's energy-related CO2 in every year of history", async () => {
    const { energy } = await solve({}, ["energy"]);
    for (const year of yearsFrom(2017, 2024))
      expect(Math.abs(energy("co2_emissions", year).baseline / steo(data, "TETCCO2")(year) - 1)).toBeLessThan(0.05);
  });
});

withData("the input-output model", () => {
  it("has over 100 industries, and gives 2024 output from 2024 demand", () => {
    const { io } = baselines(data, sharedInputs(data), "reference");
    const model = new InputOutput(
      io.flows,
      INDUSTRIES.map(() => [1]),
    );
    const final = model.withFixed(
      model.deliveries((category) => [model.total(category)]),
      () => [1],
    );
    const output = model.output(final.domestic);
    expect(output.length).toBeGreaterThanOrEqual(100);
    for (const [i, { name }] of INDUSTRIES.entries()) expect(output[i][0] / model.total(name), name).toBeCloseTo(1, 5);
    const bea = sum(
      data.records("industry/output/summary_1997_2024.csv").filter(({ year }) => year === "2024"),
      (row) => Number(row.gross_output),
    );
    expect((1000 * sum(output, ([value]) => value)) / bea).toBeCloseTo(1, 3);
  });

  it("moves vehicle sales as EIA's AEO2022 high oil price case does, which no coefficient was fitted to", async () => {
    const inCase = data.long("aeo/aeo2022_high_oil_price.csv", ["table", "series"], "value");
    const percent = (table, row, year) => 100 * (inCase(table, row)(year) / aeo(data, 2022, table, row)(year) - 1);
    const gasoline = Object.fromEntries(
      PROJECTION.map((year) => [year, percent(57, "Price Components: Motor Gasoline: End-User Price", year - 3)]),
    );
    const { vehicles } = await solve({ energy: { change: { transportation_gasoline_price: gasoline } } }, ["vehicles"]);
    for (const [variable, row] of [
      ["car_sales", "Car"],
      ["light_truck_sales", "Truck"],
    ])
      expect(
        vehicles(variable, 2035).percent / percent(38, `Light-Duty Vehicle Sales: Total New ${row}`, 2032),
      ).toSatisfy((ratio) => ratio > 0.5 && ratio < 1.5);
  });

  it("ties floorspace to the AEO, and homes to its households", async () => {
    const { buildings, regional } = await solve({}, ["buildings", "regional"]);
    const total = aeo(data, 2026, 20, "Key Indicators for Energy Demand: Commercial Floorspace (billion square feet)");
    for (const year of [2025, 2050])
      expect(buildings("us", "total", "floorspace", year).baseline).toBeCloseTo(total(year), 2);
    const homes = sum(
      ["single_family", "multifamily", "mobile"],
      (kind) => regional("us", `${kind}_homes`, 2050).baseline,
    );
    expect(homes / aeo(data, 2026, 4, "Key Indicators: Households (millions): Total")(2050)).toBeCloseTo(1, 1);
  });
});

withData("EIA's files, untouched", () => {
  it.each([
    "Reference case",
    "High Economic Growth",
    "Low Economic Growth",
    "High Oil Price",
    "Low Oil Price",
    "High Oil and Gas Supply",
    "Low Oil and Gas Supply",
    "High Zero-Carbon Technology Cost",
    "Low Zero-Carbon Technology Cost",
    "Alternative Electricity",
    "Alternative Transportation",
    "AEO2023 Reference case",
  ])("run the case %s", async (name) => {
    const { national, regional } = await solve(aeoCase(name), ["national", "regional"]);
    const largest = Math.max(...PROJECTION.map((year) => Math.abs(national("real_gdp", year).percent)));
    expect(largest).toSatisfy((percent) => (name === "Reference case" ? percent === 0 : percent > 0 && percent < 2));
    expect(regional("pacific", "real_gdp", 2024).change).toBe(0);
  });

  it("take the High Oil Price case's ratios from the right rows", async () => {
    const { energy, national } = await solve(aeoCase("High Oil Price"), ["energy", "national"]);
    const rowsOf = {
      crude_oil_price: "Real Prices: Brent",
      coal_price: "Real Prices: Coal Minemouth",
      crude_oil_production: "Production: Crude Oil and Lease Condensate",
      natural_gas_use: "Use: Natural Gas",
    };
    for (const [series, row] of Object.entries(rowsOf)) {
      const [high, usual] = ["high_oil_price", "reference"].map((name) =>
        data.long(`aeo/aeo2025_${name}.csv`, ["series"], "value")(`Total Energy: ${row}`)(2040),
      );
      const percent = expect.closeTo(100 * (high / usual - 1), 4);
      expect(energy(series, 2040)).toMatchObject({ origin: "given", percent });
    }
    expect([national("cpi", 2026).change > 0, national("real_consumption", 2026).change < 0]).toEqual([true, true]);
  });

  it("give the baseline's prices and oil from the reference case's levels, and warn of its gas and coal", async () => {
    const scenario = { energy: { file: TABLE_1, case: "Reference case" } };
    const { tables, record } = await run(scenario, { cache: false, tables: ["energy"] });
    const moved = tables.energy
      .toArray()
      .filter(({ origin, percent }) => origin === "given" && Math.abs(percent) > 1e-5);
    expect([...new Set(moved.map(({ variable }) => variable))].sort()).toEqual([
      "coal_production",
      "coal_use",
      "natural_gas_production",
      "natural_gas_use",
    ]);
    expect(record.warnings).toEqual([expect.stringContaining("a difference of editions")]);
  });

  it("read a division's prices from its Table 3", async () => {
    const file = join(DATA, "aeo/as-published/aeo2022_table3_east_north_central_browser_10_cases.csv");
    const { energy_divisions, regional } = await solve(
      // In the markets, one division's lower use would ease the price in the others.
      {
        energy: { file, case: "Low oil and gas supply", reference: "AEO2022 Reference case" },
        parameters: { energy: { markets: false } },
      },
      ["energy_divisions", "regional"],
    );
    const ratio = (division) => energy_divisions(division, "industrial_natural_gas_price", 2035).ratio;
    expect([ratio("east_north_central") > 1.2, ratio("pacific")]).toEqual([true, expect.closeTo(1, 9)]);
    expect(regional("east_north_central", "real_gdp", 2035).percent).toBeLessThan(
      regional("us", "real_gdp", 2035).percent - 0.1,
    );
  });

  it.each([
    ["aeo2010_crude_production_browser_chart.csv", 1],
    ["aeo2020_suptab_23.xlsx", /"23. Industrial Sector Macroeconomic Indicators" holds no energy price/],
    ["aeo2022_table38_browser_3_cases.csv", /"Table 38.*holds no energy price/],
    ["aeo2026_api_v2_response.json", /holds no energy price.*Hydrogen Market/],
  ])("run, or say why not: %s", async (name, expected) => {
    const running = run(
      { energy: { file: join(DATA, "aeo/as-published", name) } },
      { cache: false, tables: ["national"] },
    );
    if (expected instanceof RegExp) await expect(running).rejects.toThrow(expected);
    else expect((await running).inputRows.filter(({ status }) => status === "used")).toHaveLength(expected);
  });

  it("know Tables 1 to 3 by the codes and labels of EIA's workbooks", async () => {
    const used = async (file) =>
      (await list("rows", { energy: { file: join(DATA, "aeo", file) } })).flatMap(({ status, series }) =>
        status === "used" ? series : [],
      );
    expect(await used("aeo2023_high_oil_gas_supply.csv")).toEqual(
      expect.arrayContaining(["industrial_coal_price", "power_natural_gas_use", "industrial_propane_use"]),
    );
    const rowsOf = (file, idOf) => new Set(data.records(`aeo/${file}`).flatMap((record) => idOf(record) ?? []));
    const named = rowsOf("aeo2025_high_oil_price.csv", ({ series }) => aeoRowNamed(series));
    const coded = rowsOf("aeo2023_reference.csv", ({ series_id }) => aeoRowCoded(series_id ?? ""));
    expect(named.size).toBe(16);
    expect([...named].filter((row) => !coded.has(row))).toEqual([]);
  });

  it("read use by sector from Table 2", async () => {
    const { energy } = await solve({ energy: { file: join(DATA, "aeo/as-published/aeo2020_table2_browser.csv") } }, [
      "energy",
    ]);
    const expected = aeo(data, 2020, 2, "Energy Use: Residential: Natural Gas")(2030);
    expect(energy("residential_natural_gas_use", 2030)).toMatchObject({
      origin: "given",
      value: expect.closeTo(expected, 5),
    });
  });
});
