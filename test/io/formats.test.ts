import { join } from "node:path";
import { utils, write as writeBook } from "@e965/xlsx";
import { tableFromArrays, tableToIPC } from "apache-arrow";
import { describe, expect, it } from "vitest";
import { list, plan, run, sweep } from "../../index.js";
import { writeParquet } from "../../io/formats.js";
import { openmam } from "../support/command.js";
import { folder, read, write } from "../support/files.js";
import { finder, PROJECTION } from "../support/results.js";

const price = (year) => 80.5 + (year - 2025) / 4;
const miners = (year) => 36500 - 100 * (year - 2025);
const HEADINGS = ["year", "crude_oil_price (2024 $/b)", "coal_mining_jobs (jobs)", "coal_price (percent)"];
const ROWS = PROJECTION.map((year) => [year, price(year), miners(year), -12.5]);
const COLUMNS = Object.fromEntries(HEADINGS.map((name, j) => [name, ROWS.map((row) => row[j])]));
const ACROSS = [
  ["series", "unit", ...PROJECTION],
  ...HEADINGS.slice(1).map((name) => [...name.split(/ \(|\)/).slice(0, 2), ...COLUMNS[name]]),
];
const text = (rows, delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\n");
const CLEAN = text([HEADINGS, ...ROWS]);

function workbook(sheets, bookType = "xlsx", change = () => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change(book);
  return writeBook(book, { type: "buffer", bookType, compression: true });
}

async function runOn(files, energy = {}) {
  const cwd = folder(files);
  const scenario = { energy: { file: Object.keys(files).map((name) => join(cwd, name)), ...energy } };
  const { tables, record, inputRows } = await run(scenario, { cache: false, tables: ["energy", "energy_divisions"] });
  return {
    energy: finder(tables.energy),
    divisions: finder(tables.energy_divisions),
    key: record.stages[0].key,
    inputRows,
  };
}

describe("the user's own table gives the same cache key", async () => {
  const european = (value) => value.toLocaleString("de-DE", { minimumFractionDigits: value % 1 ? 2 : 0 });
  const asPercent = ({ Sheets }) => {
    for (const row of PROJECTION.keys()) Sheets.In[`D${row + 2}`] = { t: "n", v: -0.125, z: "0.0%" };
  };

  it.each([
    ["with years across", text(ACROSS)],
    ["under NEMS's names", CLEAN.replace("crude_oil_price", "IT_WOP").replace("coal_mining_jobs", "totminers")],
    ["in plain words", CLEAN.replace("crude_oil_price (2024 $/b)", "Crude Oil Price [2024 USD per barrel]")],
    [
      "with a row of units",
      text([["Year", "crude_oil_price", "coal_mining_jobs", "coal_price"], ["", "2024 $/b", "jobs", "%"], ...ROWS]),
    ],
    [
      "between titles and notes",
      `My prices, by year\n"Made on 3 May, 2026"\n\n${CLEAN}\n,,,\nAverage,83,35000,-12.5\nSource: my own, 2026`,
    ],
    ["with a column of remarks", text([[...HEADINGS, "Notes"], ...ROWS.map((row) => [...row, '"a, b\nc"'])])],
    ["as pandas saves it", text([["", ...HEADINGS], ...ROWS.map(([year, ...rest], i) => [i, `${year}.0`, ...rest])])],
    [
      "with decimal commas",
      `sep=;\n${text([HEADINGS, ...ROWS.map(([year, ...rest]) => [year, ...rest.map(european)])], ";")}`,
    ],
    [
      "with signs",
      text([
        HEADINGS,
        ...ROWS.map(([year, oil, jobs]) => [year, `$${oil}`, `"${jobs.toLocaleString("en-US")}"`, "(12.5%)"]),
      ]),
    ],
    ["in Windows-1252", Buffer.from(`Caf\xe9 \x96 prices\n${CLEAN.replaceAll(",", ",\xa0")}`, "latin1")],
    ["in UTF-16 with no mark", Buffer.from(CLEAN.replaceAll(",", "\t"), "utf16le").swap16()],
    ["with old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    [
      "as JSON records",
      JSON.stringify(ROWS.map((row) => Object.fromEntries(HEADINGS.map((name, j) => [name, row[j]])))),
    ],
    ["as JSON columns", JSON.stringify(COLUMNS)],
    [
      "as JSON by series",
      JSON.stringify(
        Object.fromEntries(
          HEADINGS.slice(1).map((name) => [
            name,
            Object.fromEntries(PROJECTION.map((year, i) => [year, COLUMNS[name][i]])),
          ]),
        ),
      ),
    ],
    [
      "as xlsx, with percent cells and another sheet",
      workbook(
        {
          Notes: [
            ["Budget", 2025, 2026],
            ["Travel", 1, 2],
          ],
          In: [HEADINGS, ...ROWS],
        },
        "xlsx",
        asPercent,
      ),
    ],
    ["as xls", workbook({ In: [["A title"], [], ...ACROSS] }, "xls")],
    ["as Arrow", tableToIPC(tableFromArrays({ ...COLUMNS, year: BigInt64Array.from(PROJECTION, BigInt) }), "file")],
    [
      "as Parquet",
      writeParquet(
        HEADINGS.map((name) => ({ name, kind: name === "year" ? "year" : "number", cells: COLUMNS[name] })),
        {},
      ),
    ],
  ])("%s", async (_, data) => {
    const [clean, variant] = [await runOn({ "a.csv": CLEAN }), await runOn({ b: data })];
    expect(clean.energy("coal_mining_jobs", 2030).value).toBeCloseTo(0.036, 12);
    expect(variant.key).toBe(clean.key);
  });

  it("once energy.decimal settles a figure that reads two ways", async () => {
    const { energy } = await runOn(
      { "a.csv": text([["year", "coal_mining_jobs (jobs)"], ...PROJECTION.map((year) => [year, "40.000"])], ";") },
      { decimal: "comma" },
    );
    expect(energy("coal_mining_jobs", 2030).value).toBeCloseTo(0.04, 12);
  });
});

describe("other models' files", () => {
  it("are read in the IAMC's layout, and every row is accounted for", async () => {
    const row = (scenario, region, variable, unit, level) => [
      "M",
      scenario,
      region,
      variable,
      unit,
      ...Array(7).fill(level),
    ];
    const rows = [
      ["Model", "Scenario", "Region", "Variable", "Unit", 2020, 2025, 2030, 2035, 2040, 2045, 2050],
      ...[
        ["Base", 10],
        ["Tax", 12],
      ].flatMap(([scenario, level]) => [
        row(scenario, "USA", "Price|Final Energy|Industry|Gases|Natural Gas", "US$2010/GJ", level),
        row(scenario, "USA", "Resource|Extraction|Coal", "EJ/yr", 120 / level),
      ]),
      row("Tax", "China", "Resource|Extraction|Coal", "EJ/yr", 90),
      row("Tax", "USA", "Population", "million", 350),
    ];
    const { energy, inputRows } = await runOn({ "m.csv": text(rows) }, { case: "Tax", reference: "Base" });
    expect([energy("industrial_natural_gas_price", 2033).percent, energy("coal_production", 2033).percent]).toEqual([
      expect.closeTo(20, 9),
      expect.closeTo(-100 / 6, 9),
    ]);
    expect(inputRows.map(({ line, status, series, reason }) => `${line} ${status} ${series}${reason}`)).toEqual([
      "2 reference industrial_natural_gas_price",
      "3 reference coal_production",
      "4 used industrial_natural_gas_price",
      "5 used coal_production",
      "6 ignored not for the United States or a Census division",
      "7 ignored not an input of the model",
    ]);
  });

  it("are read from EIA's workbooks, a case in each, real prices only", async () => {
    const figures = (level) => [...PROJECTION.map(() => level), 0.01];
    const book = (name, level) =>
      workbook({
        [name]: [
          ["", `${name}.d1`, ...PROJECTION],
          ["", "", "Scenario", name],
          ["PRC000", "3. Energy Prices by Sector and Source"],
          ["", "(2022 dollars per million Btu, unless otherwise noted)"],
          ["", "Sector and Source", ...PROJECTION, 2050],
          ["", "Industrial 1/"],
          ["PRC000:da_NaturalGas", "  Natural Gas 2/", ...figures(level)],
          ["PRC003:da_Electricity", "  Electricity", ...figures(5 * level)],
          ["", "Prices in Nominal Dollars"],
          ["", "Industrial 1/"],
          ["PRC000:xa_NaturalGas", "  Natural Gas 2/", ...figures(99)],
          ["SUP000", "1. Total Energy Supply, Disposition, and Price Summary"],
          ["SUP000:ba_Coal", "  Coal 2/", ...figures(level)],
        ],
      });
    const { energy, divisions } = await runOn(
      { "ref.xlsx": book("ref2023", 4), "high.xlsx": book("highogs", 5) },
      { case: "highogs", reference: "ref2023" },
    );
    const percents = [
      energy("industrial_natural_gas_price", 2040).percent,
      energy("coal_production", 2040).percent,
      100 * (divisions("east_north_central", "industrial_electricity_price", 2040).ratio - 1),
    ];
    expect(percents).toEqual(Array(3).fill(expect.closeTo(25, 9)));
  });

  it("are read from EIA's API, page by page", async () => {
    const record = (year, more) => ({
      period: String(year),
      scenario: "highprice",
      scenarioDescription: "High Oil Price",
      regionName: "United States",
      ...more,
    });
    const page = (years) =>
      JSON.stringify({
        response: {
          data: years.toReversed().flatMap((year) => [
            record(year, {
              seriesId: "prce_rlp_ten_NA_brn_NA_usa_y13dlrpbbl",
              seriesName: null,
              value: "120.125",
              unit: "2024 $/b",
            }),
            record(year, {
              seriesId: "x",
              seriesName: "Energy Prices : Residential : Natural Gas",
              value: "15",
              unit: "2024 $/MMBtu",
            }),
          ]),
        },
      });
    const { energy } = await runOn({ "1.json": page(PROJECTION.slice(0, 9)), "2.json": page(PROJECTION.slice(9)) });
    expect([energy("crude_oil_price", 2026).value, energy("residential_natural_gas_price", 2045).value]).toEqual([
      expect.closeTo(120.125, 9),
      expect.closeTo(15, 9),
    ]);
  });

  it("are refused if one of several lacks the case", async () => {
    const inCase = (name, series) =>
      text([
        ["case", "year", `${series} (%)`],
        [name, 2025, 5],
      ]);
    await expect(
      runOn({ "a.csv": inCase("Dear", "coal_price"), "b.csv": inCase("Cheap", "crude_oil_price") }, { case: "Dear" }),
    ).rejects.toThrow(/b\.csv: this file lacks the scenario's case/);
  });
});

describe("the command", () => {
  it("takes the sheet that --sheet names, and says what it read", async () => {
    const cwd = folder({ "w.xlsx": workbook({ Old: ACROSS.slice(0, 2), In: ACROSS }) });
    const { stderr } = await openmam(cwd, "run", "w.xlsx", "--sheet", "In", "--tables", "energy", "--no-report");
    expect(stderr).toContain("Read 3 series for the nation, 2025-2050, against the baseline. Not given: gas price, ");
  });

  it("sweeps over sheets, and keeps their points apart in the cache", async () => {
    const prices = (percent) => [
      ["year", "coal_price (%)"],
      [2025, percent],
    ];
    const cwd = folder();
    for (const high of [20, 30]) {
      write(cwd, { "w.xlsx": workbook({ Low: prices(10), High: prices(high) }) });
      const { values } = await sweep(
        {
          scenario: { energy: { file: join(cwd, "w.xlsx"), sheet: "Low" } },
          design: "grid",
          factors: { "energy.sheet": { values: ["Low", "High"] } },
          outputs: [{ table: "energy", variable: "coal_price", year: 2025, measure: "percent" }],
        },
        { cache: join(cwd, "cache"), workers: 1 },
      );
      expect([...values[0]]).toEqual([expect.closeTo(10, 9), expect.closeTo(high, 9)]);
    }
  });

  it("runs a workbook in place of a scenario, lists its rows, and sweeps it", async () => {
    const cwd = folder({ "my prices.xlsx": workbook({ In: ACROSS }) });
    for (const _ of ["cold", "repeated"]) {
      expect((await openmam(cwd, "run", "my prices.xlsx", "--tables", "energy", "--out", _)).status).toBe(0);
      expect(read(cwd, _, "input_rows.csv")).toContain(
        "my prices.xlsx[In],2,crude_oil_price,,used,crude_oil_price,2024 $/b,",
      );
    }
    expect((await list("rows", join(cwd, "my prices.xlsx"))).map(({ series }) => series)).toEqual(
      ACROSS.slice(1).map(([name]) => name),
    );
    const { values } = await sweep(
      {
        scenario: join(cwd, "my prices.xlsx"),
        design: "grid",
        factors: { "energy.change.crude_oil_price": { values: [0, 100] } },
        outputs: [{ table: "energy", variable: "crude_oil_price", year: [2025, 2027], measure: "value" }],
      },
      { cache: false, workers: 1 },
    );
    expect(values.map((output) => [...output])).toEqual(
      [
        [80.5, 161],
        [81, 162],
      ].map((row) => row.map((one) => expect.closeTo(one, 9))),
    );
  });
});

it("gives a scenario as people type it the keys of a clean one", async () => {
  const clean =
    "growth: low\nenergy:\n  change: {crude_oil_price: 2.5, industrial_natural_gas_price: {2030: -20}}\npolicy:\n  vehicle_cost: 1500\n  carbon_fee: {price: 25, recycle: {households: 0.7}}";
  const typed =
    '# Caf\xe9\r\nGrowth: " LOW "\r\nENERGY:\r\n  Change:\r\n    Crude Oil Price: 2,5\r\n    PNGIN: {2030: -20%}\r\npolicy:\r\n  Vehicle Cost: $1,500\r\n  carbon_fee: {price: $25, recycle: {Households: 70%}}';
  const cwd = folder({
    "a.yaml": clean,
    "b.yaml": Buffer.from(typed, "latin1"),
    "c.yaml": Buffer.from(`\ufeff${typed}`, "utf16le"),
  });
  const { record } = await run(join(cwd, "a.yaml"), { cache: join(cwd, "cache"), tables: ["national"] });
  for (const name of ["b.yaml", "c.yaml"])
    expect(
      (await plan(join(cwd, name), { cache: join(cwd, "cache"), tables: ["national"] })).stages.map(
        ({ status }) => status,
      ),
    ).toEqual(record.stages.map(() => "cached"));
});
