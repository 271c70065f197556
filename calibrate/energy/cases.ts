import { csvSheet } from "../../io/read/sheets/csv.js";
import { jackknife, leastSquares } from "../../numerics/nonlinear.js";
import { FIRST_PROJECTED_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { remembered as kept } from "../../schemas/remember.js";
import { toward } from "../../stages/energy/curves.js";
import { type Annual, remembered } from "../common/annual.js";
import { type Coefficient, computed, estimated } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";

/** Ours, and the table browser's. */
const NAMES_2025 = {
  reference: "Reference case",
  high_economic_growth: "High Economic Growth",
  low_economic_growth: "Low Economic Growth",
  high_oil_price: "High Oil Price",
  low_oil_price: "Low Oil Price",
  high_oil_gas_supply: "High Oil and Gas Supply",
  low_oil_gas_supply: "Low Oil and Gas Supply",
  high_zero_carbon_cost: "High Zero-Carbon Technology Cost",
  low_zero_carbon_cost: "Low Zero-Carbon Technology Cost",
  alt_electricity: "Alternative Electricity",
  alt_transportation: "Alternative Transportation",
} as const;
export type CaseName = keyof typeof NAMES_2025;

export const SIDE_CASES = (Object.keys(NAMES_2025) as CaseName[]).filter((name) => name !== "reference");

/** Such as "AEO2025 high_oil_price". */
export type CaseId = `AEO${number} ${string}`;

const DOWNLOADS = new WeakMap<DataFolder, Map<string, readonly (readonly string[])[]>>();

/** A row of a download with several cases. Its names follow a closing quote, which only our own CSV reader accepts. */
function downloaded(data: DataFolder, table: string, fullName: string): Annual {
  const file = `aeo/as-published/aeo2025_${table}_browser_12_cases.csv`;
  const rows = kept(
    kept(DOWNLOADS, data, () => new Map()),
    file,
    () => csvSheet(file, data.text(file)).rows.map(({ cells }) => cells),
  );
  const [headings, row] = ["full name", fullName].map((name) => rows.find((cells) => cells[1] === name));
  if (!headings || !row) throw data.fault(file, `there is no series "${fullName}"`);
  return (year) => data.number(file, row[headings.indexOf(String(year))], `${fullName} in ${year}`);
}

export function table1(data: DataFolder, row: string, name: CaseName = "reference"): Annual {
  return downloaded(data, "table1", `Total Energy: ${row}: ${NAMES_2025[name]}`);
}

export function table3(data: DataFolder, row: string, name: CaseName = "reference"): Annual {
  return downloaded(data, "table3_us", `Energy Prices: ${row}: ${NAMES_2025[name]}`);
}

/** AEO2026, from 2025. Prices are in 2025 cents. */
export function table8(data: DataFolder, row: string, name: CaseName = "reference"): Annual {
  const rows = data.long("power/aeo2026_table8_electricity.csv", ["case", "series", "unit"], "value");
  return remembered(rows(name, row, row.includes("Prices") ? "2025 cents/kWh" : "BkWh"));
}

/** AEO2026's prices to power plants, in 2025 dollars, and its use of gas. */
export function powerFuel(data: DataFolder, series: string, name: CaseName = "reference"): Annual {
  const file = "power/aeo2026_power_fuels.csv";
  const rows = data
    .records(file, "case", "series", "region", "year", "value")
    .filter((row) => row.case === name && row.series === series)
    .filter(({ region }) => series.includes("use") || region === "United States");
  return remembered((year) => {
    const found = rows.filter((row) => row.year === String(year));
    if (found.length === 0) throw data.fault(file, `there is no "${series}" for ${name} in ${year}`);
    return found.reduce((sum, { value }) => sum + data.number(file, value, `${series} in ${year}`), 0);
  });
}

export const CASE_YEARS = yearsFrom(FIRST_PROJECTED_YEAR, LAST_YEAR);

/** A series in a side case and in its reference, by position in `CASE_YEARS`. */
export interface Compared {
  readonly baseline: number[];
  readonly value: number[];
  readonly change: number[];
  readonly ratio: number[];
  readonly log: number[];
}

export function compared(series: (name: CaseName) => Annual, name: CaseName): Compared {
  const [baseline, value] = [series("reference"), series(name)].map((one) => CASE_YEARS.map(one));
  const ratio = value.map((level, i) => level / baseline[i]);
  return { baseline, value, change: value.map((level, i) => level - baseline[i]), ratio, log: ratio.map(Math.log) };
}

/** What has adjusted toward `targets` by each year, from `start`. With `delay` 1, the first year's counts in the second. */
export function adjusting(targets: readonly number[], speed: number, delay: 0 | 1 = 0, start = 0): number[] {
  let level = start;
  return targets.map((_, i) => {
    level = toward(level, i < delay ? start : targets[i - delay], speed);
    return level;
  });
}

/** One case's errors, year by year, at some values of the coefficients. */
export interface CaseErrors {
  readonly id: CaseId;
  errors(values: readonly number[]): number[];
}

export interface Unknown {
  readonly name: string;
  readonly unit: string;
  readonly start: number;
}

/** Fits coefficients to whichever of its cases are not left out. */
export type Fitter = (unknowns: readonly Unknown[], cases: readonly CaseErrors[], what: string) => Coefficient[];

/** The years of a case are not independent, so standard errors come from leaving out whole cases. */
export function fitterWithout(leftOut: readonly CaseId[]): Fitter {
  return (unknowns, all, what) => {
    const cases = all.filter(({ id }) => !leftOut.includes(id));
    const fit = (kept: readonly CaseErrors[]): number[] =>
      leastSquares(
        (values) => kept.flatMap(({ errors }) => errors(values)),
        unknowns.map(({ start }) => start),
      );
    const editions = [...new Set(cases.map(({ id }) => id.split(" ")[0]))].join(" and ");
    const sample = `${what}, in ${cases.length} side cases of ${editions}`;
    return jackknife(cases, fit).map((estimate, j) => {
      const { name, unit } = unknowns[j];
      return cases.length > 1 ? estimated(name, estimate, unit, sample) : computed(name, estimate.value, unit, sample);
    });
  };
}
