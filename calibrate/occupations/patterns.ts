import { sumBy } from "../../numerics/sum.js";
import { JOB_SECTORS, type JobSector } from "../../schemas/dimensions/sectors.js";
import { remembered } from "../../schemas/remember.js";
import type { DataFolder, DataRow } from "../data/folder.js";
import type { EmploymentMatrix } from "./employment-matrix.js";
import { PARTS, STAFFING_CODES, UNSURVEYED } from "./staffing-codes.js";

const BY_INDUSTRY = "labor/oews_2024_naics3_by_occupation.csv";
const NATIONAL = "labor/oews_2024_national_occupations.csv";
// Payroll jobs count the staff of churches, whom the survey misses. The matrix has them.
const MEMBERSHIP_BODIES = "813000";
const [HOURS_A_YEAR, TOP_WAGE] = [2080, 239_200];

/** A sector's workers in the survey of May 2024. */
export interface Pattern {
  /** By occupation, in the order given. They add to one. */
  readonly shares: readonly number[];
  /** Its pay against what the same occupations earn in the nation. */
  readonly premium: number;
}

/** Mean yearly wages. One that is withheld is the hourly wage for a full year, or else the major group's. */
export function nationalWages(data: DataFolder): (code: string) => number {
  const rows = new Map(data.records(NATIONAL, "occ_code", "a_mean", "h_mean").map((row) => [row.occ_code, row]));
  return (code) => {
    const { a_mean: yearly, h_mean: hourly } = (rows.get(code) ?? rows.get(`${code.slice(0, 2)}-0000`)) as DataRow;
    return yearly === "#"
      ? TOP_WAGE
      : Number(yearly) || HOURS_A_YEAR * data.number(NATIONAL, hourly, `the wage of ${code}`);
  };
}

export function staffingPatterns(
  data: DataFolder,
  codes: readonly string[],
  matrix: EmploymentMatrix,
): Record<JobSector, Pattern> {
  const wage = nationalWages(data);
  const cells = data
    .records(BY_INDUSTRY, "naics", "occ_code", "tot_emp", "a_mean")
    .filter((row) => row.o_group === "detailed" && Number(row.tot_emp) > 0);
  const published = new Map<string, DataRow[]>();
  for (const row of cells) remembered(published, row.occ_code, () => []).push(row);
  const nation = new Map(data.records(NATIONAL, "tot_emp").map((row) => [row.occ_code, Number(row.tot_emp)]));
  const named = Object.values(STAFFING_CODES).flatMap(([survey]) =>
    survey
      .split(" ")
      .filter(Boolean)
      .map((one) => one.split("/")[0]),
  );

  const partOf = (sector: JobSector, { naics, occ_code }: DataRow): number => {
    const own = STAFFING_CODES[sector][0].split(" ").find((one) => one && naics.startsWith(one.split("/")[0]));
    if (!own) return Number(sector === "other_services" && !named.some((start) => naics.startsWith(start)));
    const [industry, part] = own.split("/");
    return part ? matrix.share(PARTS[industry][part], Object.values(PARTS[industry]).join(" "), occ_code) : 1;
  };
  const patternOf = (sector: JobSector): Pattern => {
    let [paid, usual] = [0, 0];
    const workers = codes.map((code) => {
      const rows = published.get(code) ?? [];
      // Withheld cells are taken to lie where the published ones do.
      const coverage = sumBy(rows, (row) => Number(row.tot_emp)) / (nation.get(code) as number);
      const surveyed = sumBy(rows, (row) => {
        const count = (partOf(sector, row) * Number(row.tot_emp)) / coverage;
        paid += count * (Number(row.a_mean) || wage(code));
        usual += count * wage(code);
        return count;
      });
      const unsurveyed = rows.length === 0 ? STAFFING_CODES[sector][1] : UNSURVEYED[sector];
      const inSurvey = Number(rows.find(({ naics }) => naics === MEMBERSHIP_BODIES)?.tot_emp ?? 0);
      const inChurches =
        sector === "other_services" && rows.length > 0
          ? Math.max(0, 1000 * matrix.jobs(MEMBERSHIP_BODIES, code) - inSurvey)
          : 0;
      return surveyed + inChurches + (unsurveyed ? 1000 * matrix.jobs(unsurveyed, code) : 0);
    });
    const total = sumBy(workers, Number);
    return { shares: workers.map((count) => count / total), premium: usual > 0 ? paid / usual : 1 };
  };
  return Object.fromEntries(JOB_SECTORS.map((sector) => [sector, patternOf(sector)])) as Record<JobSector, Pattern>;
}
