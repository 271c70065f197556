import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createAnchor } from "../../nems/anchor.js";
import { openmam, start } from "../support/command.js";
import { folder, ROOT, read } from "../support/files.js";
import { needing } from "../support/needs.js";
import { ACTIVITY, altdata, drivers, RESTART, RETURNED, upTo } from "../support/nems.js";

const works = (program, ...args) => spawnSync(program, args).status === 0;
const PYTHON = ["python3", "/usr/bin/python3"].find((python) => works(python, "-c", "import numpy"));
const NATIONAL = Object.entries(RESTART).flatMap(([key, { shape }]) => (shape.length > 1 ? [] : key.split("/mc_")[1]));

/** What restart.py puts at some places of an array, in year `y` from 0. */
const stored =
  (name, ...places) =>
  (y) =>
    Buffer.from(name).reduce((a, b) => a + b) +
    places.reduce((all, n, d) => all + n * 1000 * 12 ** d, 0) +
    (y + 1) / 64;

const byRegion = (regions, count, of) => regions.flatMap((region) => upTo(count).map((n) => of(region, n)));

/** The rule of each file, by position, apart from the code under test. A national series is checked where it is named. */
function expectedRows() {
  const activity = (region, n) => stored(ACTIVITY[n - 1].toLowerCase(), region);
  const named = (count, names) => upTo(count).map((row) => names[row] && stored(names[row]));
  const epmac = named(75, {
    1: "gdpr",
    32: "gfmlr",
    47: "ruc",
    55: "rmcorpbaa",
    57: "np65a",
    61: "gslgisnhwyr",
    71: "ifnreeipcsr",
  });
  const trucks = upTo(3).map((n) => stored("vehicles", n));
  const zero = () => 0;
  return [
    ...epmac.with(36, (y) => 100 * 1.021 ** (1990 + y - 2012)),
    ...byRegion([11], 11, activity).toSpliced(2, 0, zero),
    ...byRegion([11], 55, (d, n) => stored("revind", d, n)),
    ...byRegion([11], 10, (d, n) => stored("revser", d, n)),
    ...byRegion([11], 39, (d, n) => stored("empna", d, n)),
    ...[zero, zero],
    ...named(158, { 1: "bopcrntac", 54: "eea", 66: "i", 128: "sp500", 158: "wpiind05" }),
    ...upTo(100).map((n) => stored("detail", n)),
    ...[...trucks, (y) => trucks[0](y) + trucks[1](y) + trucks[2](y)],
    ...byRegion(upTo(9), 9, (d, n) => stored("commflsp", d, n)),
    ...byRegion([...upTo(9), 11], 11, activity),
    ...byRegion(upTo(9), 55, (d, n) => stored("revind", d, n)),
    ...byRegion(upTo(9), 39, (d, n) => stored("empna", d, n)),
  ];
}

needing("NumPy and gfortran", PYTHON && works("gfortran", "--version"))("between NumPy and Fortran", () => {
  it("reads a restart file in both array orders, and writes what list-directed reads give back", async () => {
    const cwd = folder({ "ALTDATA.CSV": altdata(), "DRIVERS.PRG": drivers() });
    for (const order of ["F", "C"])
      execFileSync(PYTHON, [join(ROOT, "test/nems/restart.py"), `${order}.npz`, order, ...NATIONAL], { cwd });
    const made = await openmam(cwd, "nems", "anchor", "--restart", "F.npz", "--out", "the anchor");
    expect(made.stdout).toContain(`set OPENMAM_NEMS_ANCHOR=${join(cwd, "the anchor")}`);
    expect(createAnchor(join(cwd, "C.npz"), join(cwd, "other")).manifest.growth).toBe("reference");
    expect(read(cwd, "other", "economy.csv")).toBe(read(cwd, "the anchor", "economy.csv"));

    // NEMS's one argument, C:\My runs -new\...\drivers.prg, as it arrives: split at spaces, and cut.
    const env = { OPENMAM_NEMS_ANCHOR: join(cwd, "the anchor") };
    const { status, stdout } = await start(cwd, ["nems", "step", "C:\\My", "runs", "-new\\p1\\driv"], { env }).done;
    expect([status, stdout]).toEqual([0, expect.stringContaining("0.000% in 2050")]);
    expect(readdirSync(join(cwd, "openmam"))).toEqual(expect.arrayContaining(["report.html", "national.csv"]));
    expect(read(cwd, "MC_VEHICLES.CSV")).toMatch(/^obs,1990,.*,2050\r\n(\w+,.*\r\n){4}$/);

    execFileSync("gfortran", [join(ROOT, "test/nems/reader.f90"), "-o", "reader"], { cwd });
    execFileSync(join(cwd, "reader"), { cwd });
    const numbers = new Float32Array(new Uint8Array(readFileSync(join(cwd, "numbers.bin"))).buffer);
    const rows = expectedRows();
    expect([rows.length, numbers.length]).toEqual([1492, 1492 * 61]);
    const isWrong = (number, i) => {
      const [row, y] = [Math.floor(i / 61), i % 61];
      if (!rows[row]) return number % 1 !== (y + 1) / 64;
      // The deflator alone is rescaled.
      return row === 36 ? Math.abs(number / rows[row](y) - 1) > 2e-7 : number !== Math.fround(rows[row](y));
    };
    expect(numbers.findIndex(isWrong)).toBe(-1);
  });
});

it.each([
  [["--anchr", "a"], "unknown option '--anchr'"],
  [["--anchor"], "argument missing"],
  [[], "no anchor is named"],
])("stops NEMS after the command line %j", async (args, message) => {
  const cwd = folder(Object.fromEntries(RETURNED.map((name) => [name, "old"])));
  const { status, stderr } = await openmam(cwd, "nems", "step", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readdirSync(cwd)).toEqual(["OPENMAM.LOG"]);
  expect(read(cwd, "OPENMAM.LOG")).toContain(message);
});

it("lists how each row is made, as the guide counts them", async () => {
  const rows = JSON.parse((await openmam(folder(), "list", "nems", "--json")).stdout);
  const row = (file, number) => rows.find((one) => one.file === file && one.row === number);
  expect(rows).toHaveLength(1492);
  expect(row("EPMAC.CSV", 47)).toMatchObject({ name: "RUC", basis: "modelled", rule: "difference" });
  expect(row("EPMAC.CSV", 87 + 29)).toMatchObject({ name: "REVIND29", basis: "follows", from: "output of glass" });
  expect(row("MC_XTABS.CSV", 114)).toMatchObject({ name: "JCSMICH", basis: "anchor" });
  for (const mark of ["modelled", "follows", "anchor", "zero"]) {
    const count = rows.filter(({ basis }) => basis === mark).length.toLocaleString("en-US");
    expect(read(ROOT, "docs", "nems.md")).toMatch(new RegExp(`\`${mark}\` +\\| ${count} `));
  }
  const lacked = rows.filter(({ name }) => /^(NP65A|GSLGISNHWYR|WPI10|WPIIND_05|SP500|PGOAG)$/.test(name));
  expect(lacked.map(({ basis }) => basis)).toEqual(Array(6).fill("modelled"));
});
