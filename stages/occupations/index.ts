import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { OCCUPATION_GROUPS, STAFFING_MEASURES } from "../../schemas/dimensions/occupations.js";
import { occupationsResult, staffingGroups } from "../../schemas/tables/labor.js";
import { occupationSeries, STAFFING_INPUTS, staffed } from "../common/staffing.js";

const GROUPS = Object.values(OCCUPATION_GROUPS);

export default defineStage({
  name: "occupations",
  description: "Jobs, pay and openings by major group of occupations, from each sector's staffing",
  inputs: { ...STAFFING_INPUTS, staffing: staffingGroups },
  outputs: { occupations: occupationsResult },
  parameters: z.strictObject({}),
  run(inputs) {
    const rows = STAFFING_MEASURES.flatMap((measure) => GROUPS.map((group) => `${group}.${measure}`));
    const all = staffed(inputs, matrixOf(inputs.staffing), rows);
    const [payroll, jobs, wages, separations] = STAFFING_MEASURES.map((_, m) =>
      all.slice(m * GROUPS.length, (m + 1) * GROUPS.length),
    );
    const groups = occupationSeries(inputs, { payroll, jobs, wages, separations });
    const totals = groups[0].map(({ variable }, v) => ({ variable, ...totalOf(groups.map((group) => group[v])) }));
    return {
      occupations: resultTable(
        occupationsResult,
        [...groups, totals].flatMap((series, g) => series.map((one) => ({ occupation: GROUPS[g] ?? "total", ...one }))),
      ),
    };
  },
});
