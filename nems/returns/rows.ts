import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { PRIVATE_SERVICES } from "../../schemas/dimensions/sectors.js";
import { AGGREGATES, DETAIL, REPEATED, REPORTED } from "../layout/national.js";
import {
  ACTIVITY,
  DIVISION_CODES,
  FLOORSPACE,
  INDUSTRIES,
  JOBS,
  jobsName,
  numbersOf,
  TRUCKS,
} from "../layout/sectors.js";
import { nationalSource } from "./national.js";
import { activitySource, floorspaceSource, jobsSource, outputSource, shipmentsSource } from "./regional.js";
import { ratioIn, type Source } from "./source.js";

/** A place in the restart file: an array, and the positions before the year, from 1 as in Fortran. */
export interface Stored {
  readonly array: string;
  readonly at: readonly number[];
}

/** A line of one of the eight files. */
export interface Row {
  readonly file: string;
  readonly name: string;
  /** The anchor's row is the sum of these. */
  readonly stored: readonly Stored[];
  readonly source: Source;
}

/** A row's values in each of NEMS_YEARS, in the order of ROWS. */
export type Economy = readonly (readonly number[])[];

type Line = Omit<Row, "file">;

/** `place` is the region's in NEMS's arrays, where 10 is unused. */
interface Region {
  readonly ours: string;
  readonly code: string;
  readonly place: number;
}

const NINE: readonly Region[] = DIVISIONS.map((ours, d) => ({ ours, code: DIVISION_CODES[d], place: d + 1 }));
const US: Region = { ours: NATION, code: "US", place: 11 };

const STORED_AS: Readonly<Record<string, string>> = { IFNREIPSR: "IFNREEIPCSR", WPIIND_05: "WPIIND05" };

const common = (name: string, ...at: number[]): Stored[] => [{ array: `MACOUT/mc_${name.toLowerCase()}`, at }];
const inRegion = ({ code }: Region, line: Line): Line => ({ ...line, name: `${line.name}_${code}` });
const byRegion = (regions: readonly Region[], lines: (region: Region) => Line[]): Line[] =>
  regions.flatMap((region) => lines(region).map((line) => inRegion(region, line)));

function national(name: string): Line {
  const source = nationalSource(name);
  return { name, stored: source.basis === "zero" ? [] : common(STORED_AS[name] ?? name), source };
}

function activity({ ours, place }: Region, name: string): Line {
  return { name, stored: common(name, place), source: activitySource(ours, name) };
}

function shipments({ ours, place }: Region): Line[] {
  return numbersOf(INDUSTRIES).map((n) => ({
    name: `REVIND${n}`,
    stored: common("revind", place, n),
    source: shipmentsSource(ours, n),
  }));
}

function jobs({ ours, place }: Region): Line[] {
  return numbersOf(JOBS).map((n) => ({
    name: jobsName(n),
    stored: common("empna", place, n),
    source: jobsSource(ours, n),
  }));
}

const services: Line[] = [...PRIVATE_SERVICES, "government"].map((sector, i) => ({
  name: `REVSER${i + 1}`,
  stored: common("revser", US.place, i + 1),
  source: outputSource(NATION, [sector]),
}));

const trucks: Line[] = Object.entries(TRUCKS).map(([name, variable], i) => ({
  name,
  stored: common("vehicles", i + 1),
  source: ratioIn("vehicles", variable),
}));

const LINES: Readonly<Record<string, readonly Line[]>> = {
  "EPMAC.CSV": [
    ...AGGREGATES.map(national),
    ...REPEATED.map((name) => (name in ACTIVITY ? activity(US, name) : national(name))),
    ...shipments(US),
    ...services,
    ...jobs(US),
    ...["EG91", "EGSL"].map(national),
  ],
  "MC_XTABS.CSV": REPORTED.map(national),
  "MC_DETAIL.CSV": DETAIL.map((name, i) => ({
    ...national(name),
    stored: [{ array: "MCDETAIL/mc_detail", at: [i + 1] }],
  })),
  "MC_VEHICLES.CSV": [
    ...trucks,
    { name: "TRANLT", stored: trucks.flatMap(({ stored }) => stored), source: nationalSource("SUVTL") },
  ],
  "MC_COMMFLR.CSV": NINE.flatMap(({ ours, code, place }) =>
    Object.keys(FLOORSPACE).map((type, i) => ({
      name: `${code}_${type}`,
      stored: common("commflsp", place, i + 1),
      source: floorspaceSource(ours, type),
    })),
  ),
  "MC_REGMAC.CSV": byRegion([...NINE, US], (region) => Object.keys(ACTIVITY).map((name) => activity(region, name))),
  "MC_REGIO.CSV": byRegion(NINE, shipments),
  "MC_REGEMP.CSV": byRegion(NINE, jobs),
};

/** The eight files that NEMS reads. */
export const FILES: readonly string[] = Object.keys(LINES);

export const ROWS: readonly Row[] = FILES.flatMap((file) => LINES[file].map((line) => ({ file, ...line })));

const FIRST_NAMED = new Map([...ROWS.entries()].reverse().map(([position, { name }]) => [name, position]));

/** The position of the first row of a name. Some national rows stand in several files. */
export function rowNamed(name: string): number {
  const position = FIRST_NAMED.get(name);
  if (position === undefined) throw new Error(`NEMS has no row ${name}`);
  return position;
}

/** What `openmam list nems` shows. */
export function listRows(): Record<string, string | number>[] {
  return FILES.flatMap((file) =>
    LINES[file].map(({ name, source: { basis, rule, from } }, i) => ({
      file,
      row: i + 1,
      name,
      basis,
      rule: from && rule,
      from,
    })),
  );
}
