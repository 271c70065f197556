import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { InputError } from "../../index.js";
import { createAnchor } from "../../nems/anchor.js";
import { step } from "../../nems/step.js";
import { edit, folder, read, write } from "../support/files.js";
import { altdata, drivers, multiplying, npy, RESTART, RETURNED, restartFile } from "../support/nems.js";

const home = mkdtempSync(join(tmpdir(), "openmam nems-"));
const ENERGY = altdata();
const [anchor, bare] = [join(home, "anchor"), join(home, "bare")];

beforeAll(() => {
  write(home, {
    "restart.npz": restartFile({ "NCNTRL/mmac": npy([], Int32Array.of(2), "<i4") }),
    "ALTDATA.CSV": ENERGY,
  });
  createAnchor(join(home, "restart.npz"), anchor, join(home, "ALTDATA.CSV"));
  createAnchor(join(home, "restart.npz"), bare);
});
afterAll(() => rmSync(home, { recursive: true }));

/** The last cycle's files are there, some as EViews names them. */
async function expectRefusal(files, message, options = () => ({})) {
  const stale = Object.fromEntries([...RETURNED, "epmac.csv"].map((name) => [name, "old"]));
  const cwd = folder({ ...stale, "ALTDATA.CSV": ENERGY, "DRIVERS.PRG": drivers(), ...files });
  const error = await step(cwd, { anchor, cache: false, report: false, ...options(cwd) }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(readdirSync(cwd).filter((name) => RETURNED.includes(name.toUpperCase()))).toEqual([]);
  expect(read(cwd, "OPENMAM.LOG")).toContain(`error: ${error.message}\r\nFAILED`);
}

const withCells = (change) =>
  ENERGY.split("\r\n")
    .map((line) => line && change(line.split(",")).join())
    .join("\r\n");

describe("a step refuses, and leaves none of the eight files", () => {
  it.each([
    [
      "a missing column",
      withCells((cells) => cells.toSpliced(53, 1)),
      /ALTDATA.CSV:1: it lacks the column WorldOilPrice_A/,
    ],
    [
      "another edition's column",
      ENERGY.replace("MacIO25", "MacIO23"),
      /MacIO23_PetroRefine_A, so it is of another edition/,
    ],
    [
      "columns in another order",
      withCells(([year, a, b, ...rest]) => [year, b, a, ...rest]),
      /Prod_NaturalGas_A is out of/,
    ],
    [
      "a file cut within a line",
      ENERGY.slice(0, ENERGY.indexOf("\n2040") + 30),
      /CSV:45: .* before Prod_DryNaturalGas_A.*cut/,
    ],
    [
      "a file cut between lines",
      ENERGY.slice(0, ENERGY.indexOf("\n2040") + 1),
      /ends in 2039, not 2050, so the file is cut/,
    ],
    ["a file cut in its last number", ENERGY.slice(0, -6), /CSV:55: it ends within WPI0574_Pac_CD9_A/],
    ["an empty file", "", /no figures/],
    ["a repeated year", ENERGY.replace("\n2031,", "\n2030,"), /CSV:36: the year is "2030"/],
    ["a NaN", altdata(multiplying({ Corn_Price: Number.NaN }, 2033)), /CSV:38: Corn_Price_A in 2033 is "NaN"/],
    ["another history", altdata(multiplying({ JPGDP: 1.001 }, 2021)), /JPGDP_A is [\d.]+ in 2021.*histories differ/],
  ])("%s", (_, text, message) => expectRefusal({ "ALTDATA.CSV": text }, message));

  it.each([
    [drivers({ firstYear: 2023 }), /DRIVERS.PRG:3: s_fcst starts in 2023, so this is another edition/],
    [drivers({ macmode: 3 }), /DRIVERS.PRG:4: macmode is 3/],
    [drivers({ macmode: 4 }), /anchor is of the reference growth case.*asks for the low one/],
    [drivers({ taxmode: 7 }), /taxmode is 7/],
    [drivers().replace("=  2050", "= 2040"), /mamlastyr is 2040/],
    [drivers().slice(0, 70), /DRIVERS.PRG: it has no line "scalar macmode=N"/],
  ])("switches %#", (text, message) => expectRefusal({ "DRIVERS.PRG": text }, message));

  it.each([
    ["energy: {change: {crude_oil_price: 5}}", /levers.yaml:1: energy: NEMS gives the energy series/],
    ["name: x\nengine: surface", /levers.yaml:2: engine: NEMS's rows need/],
    ["growth: high", /growth: macmode in DRIVERS.PRG asks for the reference case/],
    ["policy:\n  carbon_fee: {nuetral: true}", /levers.yaml:2: .*Did you mean "neutral"/],
    ["parameters:\n  national: {hold: [nothing]}", /levers.yaml:2: .*unknown equation "nothing"/],
  ])("the scenario %j", (text, message) =>
    expectRefusal({ "levers.yaml": text }, message, (cwd) => ({ scenario: join(cwd, "levers.yaml") })),
  );

  it("a first energy path from another macro solution, which the anchor does not keep", async () => {
    const files = { "ALTDATA.CSV": altdata(multiplying({ JPGDP: 1.0001 }, 2045)) };
    await expectRefusal(files, /JPGDP_A is [\d.]+ in 2045, and the anchor's is/, () => ({ anchor: bare }));
    expect(readdirSync(bare).sort()).toEqual(["anchor.json", "economy.csv"]);
  });

  it.each([
    ["anchor.json", '"format": 1', '"format": 2', /anchor.json:2: format: .*Upgrade OpenMAM/],
    ["anchor.json", '"energy": true', '"energy": true, "first_year": 2026', /anchor projects from 2026/],
    [
      "economy.csv",
      "\nEPMAC.CSV,XR,",
      "\nEPMAC.CSV,XR,x",
      /economy.csv:6: the row XR of EPMAC.CSV is missing or damaged/,
    ],
    ["energy.csv", "Corn_Price_A", "Corn_A", /energy.csv:1: it lacks the column Corn_Price_A/],
  ])("an anchor whose %s has %j as %j", (file, from, to, message) =>
    expectRefusal({}, message, (cwd) => {
      cpSync(anchor, join(cwd, "copy"), { recursive: true });
      edit(join(cwd, "copy", file), from, to);
      return { anchor: join(cwd, "copy") };
    }),
  );

  it("a folder that is no anchor", () => expectRefusal({}, /this is not an anchor/, (cwd) => ({ anchor: cwd })));
});

describe("an anchor is not made", () => {
  const gdp = RESTART["MACOUT/mc_gdpr"];
  it.each([
    [{ "MACOUT/mc_sp500": null }, /restart.npz: it lacks the array MACOUT\/mc_sp500/],
    [
      { "MACOUT/mc_revind": npy([11, 55, 61], new Float32Array(11 * 55 * 61)) },
      /11 x 55 x 61, not 11 x 62 x 61.*edition/,
    ],
    [{ "MACOUT/mc_gdpr": { ...gdp, at: () => 1 } }, /no macro solution: GDPR is 1 in 1990/],
    [{ "MACOUT/mc_xr": { ...gdp, at: (year) => 0 / (year - 2001) } }, /MACOUT\/mc_xr is NaN in 2001/],
  ])("from restart file %#", (changes, message) => {
    const cwd = folder({ "restart.npz": restartFile(changes) });
    expect(() => createAnchor(join(cwd, "restart.npz"), join(cwd, "anchor"))).toThrow(message);
    expect(readdirSync(cwd)).toEqual(["restart.npz"]);
  });

  it("with the energy path of another solution", () => {
    const cwd = folder({ "ALTDATA.CSV": altdata(multiplying({ JPGDP: 1.01 })) });
    const make = () => createAnchor(join(home, "restart.npz"), join(cwd, "anchor"), join(cwd, "ALTDATA.CSV"));
    expect(make).toThrow(/ALTDATA.CSV:30: its deflator JPGDP_A/);
    expect(readdirSync(cwd)).toEqual(["ALTDATA.CSV"]);
  });
});
