import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { baseline, csv, inputOf, workbook } from "../support/energy-files.js";
import { folder } from "../support/files.js";
import { changing, PROJECTION, solve } from "../support/results.js";

const near = (value) => expect.closeTo(value, 9);
const warningOf = (pattern) => expect.arrayContaining([expect.stringMatching(pattern)]);

describe("EIA's table browser", () => {
  const GAS = "Energy Prices: Industrial: Natural Gas";
  const key = ({ inCase = "REF2025", fuel = "NG", region = "NA" } = {}) =>
    `AEO.2025.${inCase}.PRCE_REAL_IDAL_NA_${fuel}_NA_${region}_Y13DLRPMMBTU.A`;
  const row = (name, code, value, inCase = "Reference case") => [
    "x",
    `${name}: ${inCase}`,
    code,
    "2024 $/MMBtu",
    ...PROJECTION.map(() => value),
  ];
  const table = (rows, region = "1-0") => ({
    "t.csv": csv([
      [`https://example.org/?id=3-AEO2025&region=${region}`],
      ["", "full name", "api key", "units", ...PROJECTION],
      ...rows,
    ]),
  });

  it.each([
    [{ region: "ENC" }, /t\.csv:3: the key .* says the region east_north_central, but the file's titles say us/],
    [{ inCase: "HIGHPRICE" }, /says the case highprice, but the file's titles say "Reference case"/],
    [{ fuel: "ELC" }, /says price industrial electricity, but the file's titles say "Energy Prices: Industrial: Nat/],
  ])("refuses a key that contradicts a title: %o", async (change, message) => {
    await expect(inputOf(table([row(GAS, key(change), 5)]))).rejects.toThrow(message);
  });

  it("knows a renamed row by its key, warns of one that it cannot place, and not of one left out", async () => {
    const { level, warnings, rows } = await inputOf(
      table([
        row("Energy Prices: Industrial: Methane", key(), 5),
        row("Energy Prices: Industrial: Gasoil", "", 20),
        row("Energy Prices: Transportation: E85", "", 30),
      ]),
      { infer_wholesale: false },
    );
    expect(level("industrial_natural_gas_price", 2030)).toEqual(near(5));
    expect(warnings).toEqual([expect.stringMatching(/^t\.csv:4: .*not recognised.*: "[^"]*Gasoil"\. /)]);
    expect(rows[2].reason).toMatch(/^left out on purpose/);
  });

  it.each(["Reference\u00a0case", "Reference case (checked)"])("takes a row titled %s by its key", async (title) => {
    const { level } = await inputOf(
      table([row("Energy Prices: Industrial: Electricity", key({ fuel: "ELC" }), 25), row(GAS, key(), 5, title)]),
      { case: "Reference case" },
    );
    expect(level("industrial_natural_gas_price", 2030)).toEqual(near(5));
  });

  it("reads a division's price of 0 as no market, which follows the nation", async () => {
    const coal = (region, reference, high) => [
      row("Energy Prices: Industrial: Other Industrial Coal", key({ fuel: "OIC", region }), reference),
      row(
        "Energy Prices: Industrial: Other Industrial Coal",
        key({ fuel: "OIC", region, inCase: "HIGHPRICE" }),
        high,
        "High Oil Price",
      ),
    ];
    const { ratio } = await inputOf(
      { "us.csv": table(coal("NA", 4, 5))["t.csv"], ...table(coal("NEENGL", 0, 6), "1-1") },
      { case: "highprice", reference: "Reference" },
    );
    expect(ratio("new_england.industrial_coal_price", 2040)).toEqual(near(1.25));
  });

  describe("with delivered prices alone", () => {
    const GASOLINE = "Energy Prices: Transportation: Motor Gasoline";
    const files = table([row(GASOLINE, "", 20), row(GASOLINE, "", 24, "Dear")]);
    const energy = { case: "Dear", reference: "Reference case" };

    it("infers the wholesale prices that would pass through to them", async () => {
      const { inferred, level, summary } = await inputOf(files, energy);
      expect(inferred).toEqual(["gasoline_price", "crude_oil_price"]);
      expect(level("crude_oil_price", 2030)).toBeGreaterThan(1.2 * baseline("crude_oil_price", 2030));
      expect(summary).toBe(
        'Read 1 series for the nation, 2025-2050, the case "Dear" against "Reference case". Not given: crude oil price (inferred), gas price, coal price, electricity price, oil production, gas production, energy use.',
      );
    });

    it("marks them derived, and moves other buyers' gasoline by the same dollars", async () => {
      const file = join(folder(files), "t.csv");
      const { energy: at } = await solve({ energy: { file, ...energy } }, ["energy"]);
      const [pump, shops, crude] = ["transportation_gasoline", "commercial_gasoline", "crude_oil"].map((stem) =>
        at(`${stem}_price`, 2030),
      );
      expect([pump.origin, shops.origin, crude.origin]).toEqual(["given", "derived", "derived"]);
      expect(shops.change / pump.change).toBeCloseTo(1, 1);
      const forwards = await solve(changing({ crude_oil_price: { 2025: crude.percent } }), ["energy"]);
      expect(forwards.energy("transportation_gasoline_price", 2030).percent).toBeCloseTo(20, 6);
    });

    it("infers none if told not to, or if the prices include a tax", async () => {
      expect((await inputOf(files, { ...energy, infer_wholesale: false })).inferred).toEqual([]);
      expect((await inputOf(files, energy, true)).inferred).toEqual([]);
    });
  });
});

describe("EIA's API", () => {
  const record = (year) => ({
    period: String(year),
    seriesId: "prce_rlp_ten_NA_brn_NA_usa_y13dlrpbbl",
    value: String(year - 1940),
    unit: "2024 $/b",
  });
  const page = (from, to) =>
    JSON.stringify({ response: { total: "26", data: PROJECTION.slice(from, to).map(record) } });

  it.each([
    [{ a: page(0, 10) }, /a: this reply of EIA's API holds 10 of 26 rows.*offset/],
    [{ a: page(0, 13), b: page(0, 13) }, /these 2 pages of EIA's API hold 13 of 26 rows/],
  ])("refuses fewer rows than the total %#", async (files, message) => {
    await expect(inputOf(files)).rejects.toThrow(message);
  });

  it.each([
    ["as files", { a: page(0, 10), b: page(10) }],
    ["as a list", { a: `[${page(0, 10)},${page(10)}]` }],
    ["one after another", { a: `${page(10)}\n${page(0, 10)}` }],
  ])("joins pages %s", async (_, files) => {
    const { level } = await inputOf(files);
    expect([level("crude_oil_price", 2026), level("crude_oil_price", 2050)]).toEqual([near(86), near(110)]);
  });
});

describe("the IAMC's layout", () => {
  const EJ = 0.947817;
  const file = (...rows) => ({
    "m.csv": csv([
      ["Model", "Scenario", "Region", "Variable", "Unit", 2025, 2030, 2035, 2040, 2045, 2050],
      ...rows.map(([variable, figures, region = "USA"]) => ["M", "S", region, variable, "EJ/yr", ...figures]),
    ]),
  });
  const GAS = "Final Energy|Industry|Gases";

  it.each(["GCAM 6.0 NGFS|USA", "REMIND-MAgPIE 3.2|United States of America"])("reads %s", async (region) => {
    const { level } = await inputOf(
      file([GAS, Array(6).fill(11), region], [GAS, Array(6).fill(3), "GCAM 6.0 NGFS|China"]),
    );
    expect(level("industrial_natural_gas_use", 2040)).toEqual(near(11 * EJ));
  });

  it("reads a padding zero as a year not reported, and keeps one where a fuel runs out", async () => {
    const { level, ratios } = await inputOf(
      file(
        [GAS, [10, 10, 0, 12, 0, 12]],
        ["Resource|Extraction|Coal", [10, 8, 0, 4, 0, 0]],
        ["Resource|Extraction|Oil", Array(6).fill(0)],
      ),
    );
    expect(level("industrial_natural_gas_use", 2035)).toEqual(near(11 * EJ));
    expect([level("coal_production", 2045), level("coal_production", 2050)]).toEqual([near(2 * EJ), 0]);
    expect(ratios.has("crude_oil_production")).toBe(false);
  });

  it("shares Residential and Commercial between the two", async () => {
    const { level, ratio } = await inputOf(file(["Final Energy|Residential and Commercial|Gases", Array(6).fill(8)]));
    const [homes, shops] = ["residential_natural_gas_use", "commercial_natural_gas_use"];
    expect(level(homes, 2040) + level(shops, 2040)).toEqual(near(8 * EJ));
    expect(ratio(homes, 2040)).toEqual(near(ratio(shops, 2040)));
  });

  it("converts generation from EJ to billion kWh", async () => {
    const { level } = await inputOf(file(["Secondary Energy|Electricity|Gas", Array(6).fill(3.6)]));
    expect(level("natural_gas_generation", 2040)).toBeCloseTo(1000, 0);
  });

  it("names the likely unit of a value 1,000 times too large", async () => {
    await expect(inputOf(file([GAS, Array(6).fill(11000)]))).rejects.toThrow(/Check the unit: is it in PJ\?/);
  });
});

describe("a workbook's sheets", () => {
  const prices = (percent) => [["year", "coal_price (%)"], ...PROJECTION.map((year) => [year, percent])];
  const BUDGET = [
    ["year", "travel", "travel"],
    [2025, 1, 2],
    [2025, 3, 4],
  ];

  it("are skipped with a note if they are about something else", async () => {
    const { ratio, warnings } = await inputOf({ "w.xlsx": workbook({ Budget: BUDGET, In: prices(10) }) });
    expect(ratio("coal_price", 2030)).toEqual(near(1.1));
    expect(warnings).toEqual([expect.stringMatching(/^w\.xlsx: skipped .*"Budget".*energy\.sheet/)]);
  });

  it("are chosen by energy.sheet", async () => {
    const files = { "w.xlsx": workbook({ Low: prices(-10), High: prices(30) }) };
    expect((await inputOf(files, { sheet: "high" })).ratio("coal_price", 2030)).toEqual(near(1.3));
    await expect(inputOf(files)).rejects.toThrow(/also given at w\.xlsx\[Low\].*energy\.sheet/);
    await expect(inputOf(files, { sheet: ["Hihg"] })).rejects.toThrow(/Did you mean "High"/);
  });
});

describe("the user's own table", () => {
  const HEADER = ["observation_date", "natural_gas_price (2024 $/MMBtu)"];
  const two = (number) => String(number).padStart(2, "0");
  const months = (date, count = 27) =>
    Array.from({ length: count }, (_, i) => [date(2025 + Math.floor(i / 12), (i % 12) + 1), 3 + i / 10]);

  it.each([
    (year, month) => `${year}-${two(month)}-01`,
    (year, month) => `${month}/1/${year}`,
    (year, month) => `01.${two(month)}.${year}`,
    (year, month) => `${year}M${two(month)}`,
    (year, month) => new Date(Date.UTC(year, month - 1)).toUTCString().slice(5, 16),
  ])("has its whole years averaged, from months %#", async (date) => {
    const { level, warnings } = await inputOf({ "g.csv": csv([HEADER, ...months(date)]) });
    expect([level("natural_gas_price", 2025), level("natural_gas_price", 2026)]).toEqual([near(3.55), near(4.75)]);
    expect(warnings).toEqual(warningOf(/average of its months/));
    expect(warnings).toEqual(warningOf(/lacks some months is left out: 2027/));
  });

  it.each([[["2025-01-01", "2025-04-01", "2025-07-01", "2025-10-01"]], [["2025Q1", "2025Q2", "2025Q3", "2025Q4"]]])(
    "has quarters averaged: %s",
    async (dates) => {
      const { level } = await inputOf({ "g.csv": csv([HEADER, ...dates.map((date, i) => [date, 2 + i])]) });
      expect(level("natural_gas_price", 2025)).toEqual(near(3.5));
    },
  );

  it("is refused if a year in the middle lacks a month", async () => {
    const rows = months((year, month) => `${year}-${two(month)}`, 36).toSpliced(15, 1);
    await expect(inputOf({ "g.csv": csv([HEADER, ...rows]) })).rejects.toThrow(/11 of the 12 months of 2026/);
  });

  it("draws a warning that names an empty month", async () => {
    const rows = months((year, month) => `${year}-${two(month)}`, 24).with(1, ["2025-02", ""]);
    const { ratio, warnings } = await inputOf({ "g.csv": csv([HEADER, ...rows]) });
    expect([ratio("natural_gas_price", 2025), warnings]).toEqual([1, warningOf(/an empty cell .*: line 3 /)]);
  });

  it("draws a warning that names an empty cell", async () => {
    const rows = [2025, 2030, 2035].map((year) => [year, 10, year === 2030 ? "" : year - 2015]);
    const { ratio, warnings } = await inputOf({
      "e.csv": csv([["year", "coal_price (%)", "crude_oil_price (%)"], ...rows]),
    });
    expect(ratio("crude_oil_price", 2030)).toEqual(near(1.15));
    expect(warnings).toEqual(warningOf(/^e\.csv:3: crude_oil_price has an empty cell in 2030/));
  });
});
