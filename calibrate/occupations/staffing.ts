import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import {
  OCCUPATION_GROUPS,
  PAY_PREMIUM,
  STAFFING_MEASURES,
  type StaffingMeasure,
  shiftOf,
} from "../../schemas/dimensions/occupations.js";
import { JOB_SECTORS, type JobSector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { EmploymentMatrix } from "./employment-matrix.js";
import { nationalWages, staffingPatterns } from "./patterns.js";
import { STAFFING_CODES } from "./staffing-codes.js";

const OCCUPATIONS = "labor/ep_2024_34_table_1_2_occupations.csv";
const SEPARATIONS = "labor/ep_2024_34_table_1_10_separations.csv";
const PRIVATE_HOUSEHOLDS = "814000";

const nameOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/[^a-z0-9]+/g, "_")
    .replace(/^_|_$/g, "");

/** The tables `staffing_detail` and `staffing_groups`. The second is a sum of the first. */
export function staffingMatrices(data: DataFolder, jobs: Record<JobSector, Sourced>): { detail: Cells; groups: Cells } {
  const occupations = data
    .records(OCCUPATIONS, "title", "occ_code", "emp_2024", "self_employed_pct_2024")
    .filter((row) => row.occ_type === "Line item");
  const codes = occupations.map(({ occ_code }) => occ_code);
  const matrix = new EmploymentMatrix(data, occupations);
  const patterns = staffingPatterns(data, codes, matrix);
  const everywhere = [...new Set(Object.values(STAFFING_CODES).flatMap(([, industries]) => industries.split(" ")))];

  const shares = new Map<string, readonly number[]>(
    JOB_SECTORS.flatMap((sector) => {
      const now = patterns[sector].shares;
      const later = now.map(
        (share, o) => share && share * matrix.shift(STAFFING_CODES[sector][1], codes[o], everywhere),
      );
      const total = sumBy(later, Number);
      return [
        [sector, now],
        [shiftOf(sector), later.map((share, o) => share / total - now[o])],
      ];
    }),
  );

  const onPayrolls = (sector: JobSector): number => 1000 * jobs[sector].series(BASE_YEAR);
  const wage = nationalWages(data);
  const leaving = new Map(
    data.records(SEPARATIONS, "occ_code", "separation_rate").map((row) => [row.occ_code, row.separation_rate]),
  );
  const facts = occupations.map((row, o): Record<string, number> => {
    const code = codes[o];
    const offPayrolls =
      (data.number(OCCUPATIONS, row.emp_2024, code) * (Number(row.self_employed_pct_2024) || 0)) / 100 +
      matrix.jobs(PRIVATE_HOUSEHOLDS, code);
    return {
      jobs_per_payroll_job:
        1 + offPayrolls / sumBy(JOB_SECTORS, (sector) => onPayrolls(sector) * patterns[sector].shares[o]),
      wage: wage(code),
      separation_rate: data.number(SEPARATIONS, leaving.get(code), `the separations of ${code}`) / 100,
    };
  });

  const rows = new Map(occupations.map(({ title }, o) => [`${codes[o]} ${nameOf(title)}`, o]));
  const premiumOf = (column: string): number => patterns[column.split(".")[0] as JobSector]?.premium ?? 0;
  const perJob: Record<StaffingMeasure, (o: number, column: string) => number> = {
    payroll: () => 1,
    jobs: (o) => facts[o].jobs_per_payroll_job,
    wages: (o, column) => facts[o].wage * premiumOf(column),
    separations: (o) => facts[o].jobs_per_payroll_job * facts[o].separation_rate,
  };
  return {
    detail: {
      rows: [...rows.keys(), PAY_PREMIUM],
      columns: [...shares.keys(), ...Object.keys(facts[0])],
      get(row, column) {
        const o = rows.get(row);
        return o === undefined ? premiumOf(column) : (shares.get(column)?.[o] ?? facts[o][column]);
      },
    },
    groups: {
      rows: Object.values(OCCUPATION_GROUPS).flatMap((group) =>
        STAFFING_MEASURES.map((measure) => `${group}.${measure}`),
      ),
      columns: [...shares.keys()],
      get(row, column) {
        const [group, measure] = row.split(".") as [string, StaffingMeasure];
        return sumBy((shares.get(column) ?? []).entries(), ([o, share]) =>
          OCCUPATION_GROUPS[codes[o].slice(0, 2)] === group ? share * perJob[measure](o, column) : 0,
        );
      },
    },
  };
}
