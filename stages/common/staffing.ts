import { product, sparseFrom } from "../../numerics/sparse.js";
import type { TablesOf } from "../../pipeline/stage.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { type Outcome, outcomesOf } from "../../schemas/arrow/outcome.js";
import { type StaffingMeasure, shiftOf } from "../../schemas/dimensions/occupations.js";
import { JOB_SECTORS } from "../../schemas/dimensions/sectors.js";
import { BASE, dividedBy, FADED_YEARS, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import { employmentResult } from "../../schemas/tables/employment.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { sharedOut } from "./shares.js";

/** What both stages of occupations read, beside their matrix. */
export const STAFFING_INPUTS = { employment: employmentResult, national: nationalResult };
type Inputs = TablesOf<typeof STAFFING_INPUTS>;

// The matrix holds ten years' shift. It goes on after them, ever more slowly.
const SHIFTED = scaled(FADED_YEARS, 1 / FADED_YEARS[BASE + 10]);

/** Some rows of a staffing matrix, each applied to every sector's jobs times its `weight` (BLS 1982, ch. 7). */
export function staffed(
  inputs: Inputs,
  matrix: Grid,
  rows: readonly string[],
  weight: (sector: string) => number = () => 1,
): Outcome[] {
  const jobs = outcomesOf(inputs.employment, "sector").get;
  const columns = [...JOB_SECTORS, ...JOB_SECTORS.map(shiftOf)].map(matrix.columnAt);
  const shares = sparseFrom(matrix.cells, rows.map(matrix.rowAt), columns);
  const [baseline, value] = (["baseline", "value"] as const).map((side) => {
    const levels = JOB_SECTORS.map((sector) => scaled(jobs(sector)[side], weight(sector)));
    return product(shares, [...levels, ...levels.map((level) => times(level, SHIFTED))]);
  });
  return baseline.map((path, i) => ({ baseline: path, value: value[i] }));
}

/** The variables of each occupation. `wages` are in million base-year dollars, and grow with national pay per job. */
export function occupationSeries(
  inputs: Inputs,
  { payroll, jobs, wages, separations }: Readonly<Record<StaffingMeasure, readonly Outcome[]>>,
): (Outcome & { readonly variable: string })[][] {
  const national = outcomesOf(inputs.national, "variable").get;
  const [pay, paid] = [national("labor_income"), national("nonfarm_employment")];
  const inBillions = paid.baseline[BASE] / pay.baseline[BASE] / 1000;
  const index = bothSides((side) => scaled(dividedBy(pay[side], paid[side]), inBillions));
  // The matrix is rounded, so its shares miss one by a millionth.
  const exact = sharedOut(outcomesOf(inputs.employment, "sector").get("total"), payroll);
  return jobs.map((all, i) => [
    { variable: "jobs", ...all },
    { variable: "payroll_jobs", ...exact[i] },
    { variable: "wage_bill", ...bothSides((side) => times(wages[i][side], index[side])) },
    { variable: "separations", ...separations[i] },
    {
      variable: "openings",
      ...bothSides((side) => all[side].map((now, t, path) => separations[i][side][t] + now - path[Math.max(0, t - 1)])),
    },
  ]);
}

function bothSides(of: (side: keyof Outcome) => Path): Outcome {
  return { baseline: of("baseline"), value: of("value") };
}
