// A small mock of NEMS: its restart file, the files that it hands over, and its reading of those that come back.
// The numbers are made up, and of about the right size.
import { join } from "node:path";
import { zipSync } from "fflate";
import { COLUMNS } from "../../nems/layout/columns.js";
import { AGGREGATES, REPORTED } from "../../nems/layout/national.js";
import { yearsFrom } from "../../schemas/dimensions/years.js";
import { read } from "./files.js";
import { sum } from "./results.js";

export const YEARS = yearsFrom(1990, 2050);
export const RETURNED = "EPMAC XTABS DETAIL VEHICLES COMMFLR REGMAC REGIO REGEMP"
  .split(" ")
  .map((name, i) => `${i > 0 ? "MC_" : ""}${name}.CSV`);
export const DIVISIONS = "NENG MATL ENC WNC SATL ESC WSC MTN PAC".split(" ");
export const ACTIVITY = "CPI YPDR YP HUSMFG HUSPS1 HUSPS2A KHUMFG KHUPS1 KHUPS2A NP NP16A".split(" ");
export const PARTS = {
  1: [2, 3, 4, 5],
  10: [11, 12, 13],
  15: [51, 52],
  16: [49, 50],
  20: [21, 22, 23, 24],
  28: [29, 53, 54],
};

export const upTo = (last) => yearsFrom(1, last);

/** From 0.5 to 1.5, and always the same for the same labels. */
function size(...labels) {
  let hash = 7;
  for (const letter of labels.join()) hash = (hash * 131 + letter.charCodeAt(0)) % 1_000_003;
  return 0.5 + (Math.abs(Math.sin(hash) * 1e4) % 1);
}

const trend = (year, ...labels) => size(...labels) * (1 + size("growth", ...labels) / 100) ** (year - 2012);
export const deflator = (year) => 1.021 ** (year - 2012);

const inNation =
  (of) =>
  (region, ...rest) =>
    region === 11 ? sum(upTo(9), (d) => of(d, ...rest)) : of(region, ...rest);
const shipments = inNation((d, n, year) => {
  if (PARTS[n]) return sum(PARTS[n], (part) => shipments(d, part, year));
  // New England mines no coal, and ethanol is a small part of its parents.
  return n === 45 && d === 1 ? 0 : (n === 17 ? 2 : 20) * trend(year, "shipments", d, n);
});
const jobs = inNation((d, n, year) => (n === 39 ? 9 : 0.2) * trend(year, "jobs", d, n));
const activity = inNation((d, name, year) => 100 * trend(year, name, d));
const trucks = (n, year) => 4 * trend(year, "trucks", n);

const NATIONAL = {
  gdpr: (year) => 16_000 * 1.02 ** (year - 2012),
  gdp: (year) => sum(["cons", "i", "g", "x"], (name) => national(name, year)) - national("m", year),
  cons: (year) => sum(["cd", "cn", "csv"], (name) => national(name, year)),
  suvlv: (year) => national("suva", year) + national("suvtl", year),
  suvtl: (year) => sum(upTo(3), (n) => trucks(n, year)),
  eea: (year) => sum(upTo(39), (n) => (n === 20 || n === 21 ? 0 : jobs(11, n, year))),
  iir: (year) => 50 * Math.sin(year),
};
const national = (name, year) => NATIONAL[name]?.(year) ?? (/^(rm|ruc)/.test(name) ? 4 : 1000) * trend(year, name);

/** An array, as its shape and its value at places that count from 1, with the year last. */
const array = (shape, at, firstYear = 1990) => ({ shape: [...shape, 2051 - firstYear], at, firstYear });
const STORED_AS = { IFNREIPSR: "IFNREEIPCSR", WPIIND_05: "WPIIND05" };

export const RESTART = {
  ...Object.fromEntries(
    [...AGGREGATES, ...REPORTED]
      .map((name) => (STORED_AS[name] ?? name).toLowerCase())
      .map((name) => [`MACOUT/mc_${name}`, array([], (year) => national(name, year))]),
  ),
  ...Object.fromEntries(
    ACTIVITY.map((name) => [`MACOUT/mc_${name.toLowerCase()}`, array([11], (d, year) => activity(d, name, year))]),
  ),
  "MACOUT/mc_jpgdp": array([], (year) => deflator(year) / 0.5704075, 1987),
  "MACOUT/mc_revind": array([11, 62], shipments),
  "MACOUT/mc_revser": array([11, 11], (d, n, year) => (d === 11 ? 900 * trend(year, "services", n) : 0)),
  "MACOUT/mc_empna": array([11, 62], jobs),
  "MACOUT/mc_commflsp": array([11, 14], (d, n, year) => (size("floorspace", d, n, year) - 0.6) / 50),
  "MACOUT/mc_vehicles": array([26], trucks),
  "MCDETAIL/mc_detail": array([102], (n, year) => (n === 48 ? NATIONAL.gdpr(year) : 30 * trend(year, "detail", n))),
};

const VALUES = new WeakMap();

/** In C's order, with the year changing fastest. */
export function valuesOf(one) {
  const { shape, at, firstYear } = one;
  const below = (places) =>
    places.length === shape.length - 1
      ? yearsFrom(firstYear, 2050).map((year) => at(...places, year))
      : upTo(shape[places.length]).flatMap((place) => below([...places, place]));
  if (!VALUES.has(one)) VALUES.set(one, Float32Array.from(below([])));
  return VALUES.get(one);
}

export function npy(shape, data, descr = "<f4") {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.map((n) => `${n},`).join(" ")}), }\n`;
  const start = Buffer.from("\x93NUMPY\x01\x00\x00\x00", "latin1");
  start.writeUInt16LE(header.length, 8);
  return Buffer.concat([start, Buffer.from(header), Buffer.from(data.buffer, data.byteOffset, data.byteLength)]);
}

/** `changes` replaces arrays, by an array, the bytes of one, or nothing. */
export function restartFile(changes = {}) {
  const entries = Object.entries({ ...RESTART, ...changes }).flatMap(([name, one]) =>
    one ? [[`${name}.npy`, one instanceof Uint8Array ? one : npy(one.shape, valuesOf(one))]] : [],
  );
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

const LEVELS = {
  Cons_NatGas: 33,
  ResCon_NaturalGas: 5,
  ComCon_NaturalGas: 3.5,
  IndCon_NaturalGas: 9,
  TranCon_NaturalGas: 0.1,
  ElGenCon_NaturalGas: 12,
  TranPrice_AvgVehicle: 35,
  CarbEm_ElGenTotal: 300,
  CarbPen_Resulting: 0,
  EmisRev_Total: 0,
  EmisRev_Cover: 0,
  Export_Other: 0,
  WPI051_Neng_CD1: 0,
};

/** ALTDATA.CSV. `edit` takes a column, a year and the reference figure. */
export function altdata(edit = (_column, _year, figure) => figure) {
  const reference = (column, year) =>
    column === "JPGDP" ? deflator(year) : (LEVELS[column] ?? Number((20 * trend(year, column)).toFixed(1)));
  const cell = (column, year) => `"${edit(column, year, reference(column, year)).toFixed(5).padStart(15)}"`;
  const lines = [
    ['" "', ...COLUMNS.map((column) => `"${column}_A"`)],
    ...yearsFrom(1997, 2050).map((year) => [year, ...COLUMNS.map((column) => cell(column, year))]),
  ];
  return lines.map((cells) => `${cells.join(",")}\r\n`).join("");
}

/** An `edit` that multiplies some columns in every year from `from`. */
export function multiplying(factors, from = 2025) {
  return (column, year, figure) => figure * (year >= from ? (factors[column] ?? 1) : 1);
}

export function drivers({ firstYear = 2025, ...switches } = {}) {
  const scalars = Object.entries({ macmode: 2, taxmode: 0, cafemode: 0, ...switches });
  return [
    "'scalar macmode=5",
    "scalar mamlastyr =  2050",
    `sample s_fcst ${firstYear} 2050`,
    ...scalars.map(([name, value]) => `scalar ${name}= ${value}`),
    "if (macmode = 5) then",
    `sample s_fcst ${firstYear}:1 2050:4`,
    "",
  ].join("\r\n");
}

/** The eight files' rows, in order, and the first of each name. */
export function returned(folder) {
  const rows = RETURNED.flatMap((file) =>
    read(join(folder, file))
      .split("\r\n")
      .slice(1, -1)
      .map((line) => line.split(","))
      .map(([name, ...cells]) => ({ file, name, values: cells.map(Number) })),
  );
  const byName = new Map(rows.toReversed().map(({ name, values }) => [name, values]));
  return { rows, at: (name, year) => byName.get(name)[year - 1990] };
}
