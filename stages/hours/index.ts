import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { type Outcome, outcomesOf, ratioOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { employersOf, OUTPUT_TOTALS, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { dividedBy, FADED_YEARS, overYears, projected, scaled, times } from "../../schemas/dimensions/years.js";
import { employmentResult } from "../../schemas/tables/employment.js";
import { industryResult } from "../../schemas/tables/industry.js";
import { hoursResult } from "../../schemas/tables/labor.js";
import { withTotals } from "../common/sector-totals.js";

// Billion hours a year for a million jobs at one hour a week.
const YEARLY = 0.052;

const per = (top: Outcome, bottom: Outcome, factor = 1): Outcome => ({
  baseline: scaled(dividedBy(top.baseline, bottom.baseline), factor),
  value: scaled(dividedBy(top.value, bottom.value), factor),
});

/**
 * Labor demand is log L = a0 + a1 log output + a2 log utilization + a3 time (BLS 1982, ch. 6, eq. 5). Jobs follow that form
 * with a1 = 1, and so do hours. So the week moves by the differences of their a2 and a3.
 */
export default defineStage({
  name: "hours",
  description: "Hours and productivity by sector, from jobs and the use of capacity",
  inputs: { industry: industryResult, employment: employmentResult, coefficients: coefficientTable("hours") },
  outputs: { hours: hoursResult },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const [output, employed] = [inputs.industry, inputs.employment].map((table) => outcomesOf(table, "sector").get);
    const jobsOf = (sector: Sector): Outcome => totalOf(employersOf(sector).map((one) => employed(one)));
    const jobs = withTotals("jobs", SECTORS, OUTPUT_TOTALS, jobsOf);
    const hours = withTotals("hours", SECTORS, OUTPUT_TOTALS, (sector) => {
      const [week, trend, elasticity] = ["weekly_hours", "trend", "utilization"].map((name) => c.get(name, sector));
      const usual = overYears((t) => YEARLY * week * Math.exp(trend * FADED_YEARS[t]));
      const made = ratioOf(output(sector));
      // Capacity is the output of the two years before. A sector that has closed has none to use.
      const stretch = projected(1, (t) =>
        made[t] * made[t - 1] > 0 ? ((2 * made[t]) / (made[t - 1] + made[t - 2])) ** elasticity : 1,
      );
      const { baseline, value } = jobsOf(sector);
      return { baseline: times(baseline, usual), value: times(times(value, usual), stretch) };
    });
    const defined = ({ baseline, value }: Outcome): Outcome => ({
      baseline,
      value: value.map((one) => (Number.isFinite(one) ? one : 0)),
    });
    return {
      hours: resultTable(
        hoursResult,
        hours.flatMap((all, i) => [
          all,
          { ...all, variable: "weekly_hours", ...defined(per(all, jobs[i], 1 / YEARLY)) },
          { ...all, variable: "productivity", ...defined(per(output(all.sector), all)) },
        ]),
      ),
    };
  },
});
