import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { type Outcome, resultTable } from "../../schemas/arrow/outcome.js";
import { PAY_PREMIUM } from "../../schemas/dimensions/occupations.js";
import { scaled } from "../../schemas/dimensions/years.js";
import { occupationsDetail, staffingDetail } from "../../schemas/tables/labor.js";
import { occupationSeries, STAFFING_INPUTS, staffed } from "../common/staffing.js";

export default defineStage({
  name: "occupations_detail",
  description: "The same for each detailed occupation",
  inputs: { ...STAFFING_INPUTS, staffing: staffingDetail },
  outputs: { occupations: occupationsDetail },
  parameters: z.strictObject({}),
  run(inputs) {
    const matrix = matrixOf(inputs.staffing);
    const rows = matrix.rows.filter((row) => row !== PAY_PREMIUM);
    const timesOwn = (all: readonly Outcome[], column: string): Outcome[] =>
      all.map(({ baseline, value }, i) => {
        const factor = matrix.get(rows[i], column);
        return { baseline: scaled(baseline, factor), value: scaled(value, factor) };
      });
    const payroll = staffed(inputs, matrix, rows);
    const jobs = timesOwn(payroll, "jobs_per_payroll_job");
    const series = occupationSeries(inputs, {
      payroll,
      jobs,
      wages: timesOwn(
        staffed(inputs, matrix, rows, (sector) => matrix.get(PAY_PREMIUM, sector)),
        "wage",
      ),
      separations: timesOwn(jobs, "separation_rate"),
    });
    return {
      occupations: resultTable(
        occupationsDetail,
        series.flatMap((variables, i) => {
          const [code, occupation] = rows[i].split(" ");
          return variables.map((one) => ({ occupation, code, ...one }));
        }),
      ),
    };
  },
});
