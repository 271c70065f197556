import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { InputError, run } from "../../index.js";
import { folder } from "../support/files.js";
import { finder, PROJECTION, solve } from "../support/results.js";

const lines = (header, row) => [header, ...PROJECTION.map(row)].join("\n");
const wide = (heading, value) => lines(`year,${heading}`, (year) => `${year},${value}`);
const OIL = wide("crude_oil_price (2024 $/b)", 100);

/** A made-up table in the layout of EIA's table browser, with its broken quoting. */
function browserTable(cases, { name = "Total Energy: Real Prices: Brent", link = "?id=1-AEO2025&region=0-0" } = {}) {
  return [
    '"Table 1.  A test"',
    `"https://example.org/${link}"`,
    `"",full name,api key,"units","2024",${PROJECTION.map((year) => `"${year}"`)},"Growth (2024-2050)"`,
    `Oil, crude,"${name}",,"2024 $/b",${",".repeat(27)}`,
    ...Object.entries(cases).map(
      ([label, value]) => `Oil, crude,"${name}": ${label},KEY,"2024 $/b",1,${PROJECTION.map(() => value)},"0.0%"`,
    ),
  ].join("\r\n");
}

async function runFiles(files, energy = "") {
  const directory = folder({ "s.yaml": `energy:\n  file: e.csv\n${energy}`, ...files });
  const { tables, record } = await run(join(directory, "s.yaml"), { cache: false, tables: ["energy"] });
  return { energy: finder(tables.energy), key: record.stages[0].key, warnings: record.warnings };
}

describe("energy files", () => {
  it("give the same key however they are laid out or saved", async () => {
    const long = lines("series,year,value,unit", (year) => `crude_oil_price,${year},100,2024 $/b`);
    const [header, ...body] = OIL.split("\n");
    const variants = [
      long,
      [header, ...body.reverse()].join("\r\n"),
      `\ufeff${OIL.toUpperCase().replaceAll(",", " , ")}\n\n,\n`,
      Buffer.from(`\ufeff${OIL.replaceAll(",", "\t")}`, "utf16le"),
      `${OIL}\n2020,55\n2060,1`,
    ];
    const clean = await runFiles({ "e.csv": OIL });
    expect(clean.energy("crude_oil_price", 2040).value).toBeCloseTo(100, 9);
    for (const variant of variants) expect((await runFiles({ "e.csv": variant })).key).toBe(clean.key);
  });

  it.each([
    ["transportation_gasoline_price (2024 $/gal)", 4, (4 * 42) / 5.049],
    ["electricity_price (2024 $/MWh)", 150, 15],
    ["natural_gas_price [2024 $/Mcf]", 5.18, 5],
    ["crude_oil_production (MMb/d)", 10, 20.76081],
    ["natural_gas_production (Tcf)", 40, 41.44],
    ["coal_price (2024 USD per GJ)", 3, 3 / 0.947817],
    ["coal_production (EJ)", 10, 9.47817],
    ["coal_mining_jobs (thousand jobs)", 30, 0.03],
  ])("convert %s", async (heading, value, expected) => {
    const { energy } = await runFiles({ "e.csv": wide(heading, value) });
    expect(energy(heading.split(" ")[0], 2030).value).toBeCloseTo(expected, 6);
  });

  it("convert dollar years by the GDP price index", async () => {
    const { national } = await solve({}, ["national"]);
    const index = (year) => national("gdp_price_index", year).baseline;
    const nominal = await runFiles({ "e.csv": wide("crude_oil_price (nominal $/b)", 100) });
    const older = await runFiles({ "e.csv": wide("crude_oil_price ($/b)", 100) }, "  dollar_year: 2020");
    expect(nominal.energy("crude_oil_price", 2040).value).toBeCloseTo((100 * index(2024)) / index(2040), 9);
    expect(older.energy("crude_oil_price", 2040).value).toBeCloseTo((100 * index(2024)) / index(2020), 9);
  });

  it("take dollars from before the baseline", async () => {
    // BEA's GDP price index is 89.6 in 2010 and 125.4 in 2024.
    const { energy } = await runFiles({ "e.csv": wide("crude_oil_price (US$2010/b)", 100) });
    expect(energy("crude_oil_price", 2040).value).toBeCloseTo(140, 0);
  });

  it("interpolate steps of five years, and say what they did at the ends", async () => {
    const { energy, warnings } = await runFiles({ "e.csv": "year,coal_price\n2030,10%\n2035,20%\n2040,40%" });
    expect([2029, 2030, 2032, 2039, 2050].map((year) => energy("coal_price", year).percent)).toEqual(
      [0, 10, 14, 36, 40].map((one) => expect.closeTo(one, 9)),
    );
    expect(warnings).toEqual(
      [/interpolated \(coal_price\)/, /before 2030/, /after 2040/].map((text) => expect.stringMatching(text)),
    );
  });

  it("take a case over its reference, with a change on top, and leave history alone", async () => {
    const settings = "  case: dear\n  reference: Usual\n  change: {crude_oil_price: 10}";
    const { energy } = await runFiles({ "e.csv": browserTable({ Usual: 50, Dear: 75, Cheap: 25 }) }, settings);
    expect([2024, 2025].map((year) => energy("crude_oil_price", year).percent)).toEqual([0, expect.closeTo(65, 9)]);
  });

  it("can be several, with cases in our own layout and percents", async () => {
    const { energy } = await runFiles({
      "s.yaml": "energy:\n  file: [a.csv, b.csv, c.csv]\n  case: new\n  reference: old",
      "a.csv": wide("case,coal_price", "old,4"),
      "b.csv": wide("case,coal_price", "new,5"),
      "c.csv": wide("coal_production (percent)", -20),
    });
    expect([energy("coal_price", 2030).percent, energy("coal_production", 2030).percent]).toEqual([
      expect.closeTo(25, 9),
      expect.closeTo(-20, 9),
    ]);
  });

  it("draw a warning when a level is far from the baseline", async () => {
    expect((await runFiles({ "e.csv": wide("crude_oil_price (2024 $/b)", 14) })).warnings).toEqual([
      expect.stringMatching(/e\.csv:1: .*Check the unit: is it in \$\/MMBtu/),
    ]);
  });
});

describe("bad input names the file, the line and the mend", () => {
  const csv = (text, settings = "") => ({ "s.yaml": `energy:\n  file: e.csv\n${settings}`, "e.csv": text });
  const yaml = (text) => ({ "s.yaml": text });
  const cases = browserTable({ Usual: 50, Dear: 75 });

  it.each([
    [yaml("name: x\nenrgy: {}"), /s\.yaml:2: .*unknown key "enrgy". Did you mean "energy"/],
    [yaml("growth: hi"), /s\.yaml:1: growth: .*Did you mean "high"/],
    [
      yaml("energy:\n  change:\n    crude_price: 5"),
      /s\.yaml:3: .*unknown series "crude_price". Did you mean "crude_oil_price"/,
    ],
    [yaml("energy:\n  change:\n    coal_price: -120"), /s\.yaml:3: .*zero or negative/],
    [yaml("energy:\n  change:\n    coal_price: $20"), /s\.yaml:3: .*plain number/],
    [yaml("policy:\n  vehicle_cost: 1,500"), /s\.yaml:2: .*could be 1500 or 1.5/],
    [
      yaml("energy:\n  change:\n    crude_oil_price: 1\n    IT_WOP: 2"),
      /s\.yaml:\d: .*"IT_WOP" is crude_oil_price again/,
    ],
    [yaml("energy:\n\tcase: x"), /s\.yaml:2: .*Indent with spaces/],
    [yaml("energy:\n  change:\n    coal_price:\n      2030: 1\n      2020: 5"), /s\.yaml:5: .*2020 is history/],
    [yaml("energy:\n  case: Dear"), /s\.yaml:2: .*Add energy.file/],
    [yaml("parameters:\n  natonal: {}"), /s\.yaml:2: .*Did you mean "national"/],
    [yaml("parameters:\n  drivers:\n    gasolene: false"), /s\.yaml:3: .*Did you mean "gasoline"/],
    [yaml("parameters:\n  drivers:\n    gasoline: 0"), /s\.yaml:3: .*true or false, not 0/],
    [yaml("parameters:\n  energy:\n    coefficients: {turnover: 1}"), /s\.yaml:3: .*Did you mean "equipment_turnover"/],
    [yaml("name: a\nname: b"), /s\.yaml:2: .*not valid YAML/],
    [yaml("policy: {carbon_fee: {}}"), /s\.yaml:1: policy.carbon_fee.price: give dollars a tonne/],
    [
      yaml("policy:\n  carbon_fee:\n    price: 5\n    recycle: {households: 0.7, business: 0.7}"),
      /s\.yaml:4: .*more than 1/,
    ],
    [yaml("policy:\n  personal_tax: {2020: 1}"), /s\.yaml:2: .*history/],
    [yaml("policy:\n  government_purchases: 300"), /s\.yaml:2: .*percent of GDP/],
    [yaml("policy:\n  add_factors:\n    cpi: {2025Q5: 1}"), /s\.yaml:3: .*not a period/],
    [yaml("policy:\n  add_factors:\n    funds_rate: {2025Q1: 1}"), /s\.yaml:3: .*Did you mean "federal_funds_rate"/],
    [yaml("parameters:\n  national: {hold: [exchange]}"), /s\.yaml:2: .*Did you mean "exchange_rate"/],
    [yaml("engine: surface\npolicy:\n  personal_tax: 1"), /s\.yaml:3: .*surface engine lacks this lever/],
    [
      yaml("engine: surface\nparameters:\n  national: {monetary_response: 0}"),
      /s\.yaml:3: .*fitted with this lever at 0.9/,
    ],
    [yaml("feedback: false\ncycle: {}"), /s\.yaml:2: .*nothing to iterate/],
    [yaml("format: 2"), /s\.yaml:1: .*Upgrade/],
    [yaml("energy: {file: none.csv}"), /none\.csv: there is no such file/],
    [csv(wide("crude_oil_prize (2024 $/b)", 90)), /e\.csv:1: unknown series .*"crude_oil_price"/],
    [csv(OIL.replace("2027,100", "2027,-3")), /e\.csv:4: crude_oil_price in 2027 is -3. A price cannot be/],
    [csv(OIL.replace("2027,100\n", "")), /e\.csv:3: crude_oil_price has no value for 2027/],
    [csv(OIL.replace("2027,100", "2027,")), /e\.csv:4: crude_oil_price has no value for 2027/],
    [csv(OIL.replace("2027,100", "2027,n/a")), /e\.csv:4: .*"n\/a", which is not a number/],
    [csv(OIL.replace("2027,100", "2027,1,000")), /e\.csv:4: .*comma inside a number/],
    [csv(OIL.replace("2027,", "2026,")), /e\.csv:4: .*also on line 3/],
    [csv(wide("coal_price,coal_price", "1,2")), /e\.csv:1: .*two columns named coal_price/],
    [
      csv(wide("crude_oil_price (cents/kWh)", 9)),
      /e\.csv:1: "cents\/kWh" is not a unit of crude_oil_price. Use one of: \$\/b/,
    ],
    [csv(wide("crude_oil_price", 90)), /e\.csv:1: crude_oil_price has no unit/],
    [csv(wide("crude_oil_price ($/b)", 90)), /e\.csv:1: .*no dollar year/],
    [csv(wide("coal_mining_jobs (million jobs)", 40)), /e\.csv:1: coal_mining_jobs is far .*is it in thousand jobs/],
    [csv(OIL.replace("year", "when")), /e\.csv:1: there is no column "year"/],
    [csv(""), /e\.csv: the file is empty/],
    [csv(Buffer.from("year,\0\0")), /e\.csv:1: .*Save the file as UTF-8/],
    [csv("<!DOCTYPE html><p>Sign in"), /e\.csv: this is a web page/],
    [csv(OIL.replace("2027,100", '2027,"100')), /e\.csv:4: a quotation mark opens/],
    [csv(OIL.replace("2027,100", "2027,€100")), /e\.csv:4: .*not in US dollars/],
    [csv(OIL.replace("2027,100", "2027,100%")), /e\.csv:4: .*is 100%, but the series is in 2024 \$\/b/],
    [csv(OIL.replace("2027,", "2O27,")), /e\.csv:4: "2O27" is not a year/],
    [
      csv(wide("coal_mining_jobs (jobs)", "40.000").replaceAll(",", ";")),
      /e\.csv:2: .*could be 40 or 40000. Set energy.decimal/,
    ],
    [csv(wide("crude_oil_price (%),IT_WOP (%)", "1,2")), /e\.csv:1: there are two columns named crude_oil_price/],
    [csv("series,unit,2025,2030,2025\ncoal_price,%,1,2,3"), /e\.csv:1: there are two columns for 2025/],
    [csv("series,unit,2025,2030\ncoal_price,%,1,2\ncoal_price,%,1,2"), /e\.csv:3: .*also on line 2/],
    [csv("series,unti,2025,2030\ncoal_price,%,1,2"), /e\.csv:1: unknown column "unti". Did you mean "unit"/],
    [csv('[{"year": 2025,\n"year": 2026}]'), /e\.csv:2: the key "year" is repeated/],
    [csv("year,coal_price (%)\n2020,5"), /e\.csv:1: coal_price has no value from 2025 to 2050/],
    [csv(wide("crude_oil_price (1970 $/b)", 20)), /e\.csv:1: .*no price index/],
    [csv(cases), /s\.yaml:2: .*choose a case.*Usual, Dear/],
    [csv(cases, "  case: Deer"), /s\.yaml:3: .*unknown case "Deer". Did you mean "Dear"/],
    [csv(browserTable({ Usual: 50, Dear: -1 }), "  case: Dear"), /e\.csv:6: .*A price cannot be/],
    [csv(browserTable({ Usual: "5 0" })), /e\.csv:5: .*"5 0", which is not a number/],
    [csv(cases.slice(0, -20), "  case: Usual"), /e\.csv:6: this row has \d+ figures under 28 headings/],
    [
      csv(browserTable({ Usual: 50 }, { link: "?id=3-AEO2025&region=1-3" })),
      /e\.csv:5: .*by division the model takes only delivered prices/,
    ],
    [
      csv(browserTable({ Usual: 50 }, { name: "Vehicle Sales: Cars" })),
      /e\.csv:5: "Table 1. +A test" holds no energy price.*Vehicle Sales: Cars/,
    ],
  ])("%#: $1", async (files, message) => {
    const error = await run(join(folder(files), "s.yaml"), { cache: false }).catch((failure) => failure);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});
