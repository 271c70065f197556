import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { NEMS_GROUPS, type NemsGroup } from "../../schemas/tables/nems.js";
import { groupsOf } from "./groups.js";
import { RESULTS } from "./series.js";

export default defineStage({
  name: "nems",
  description: "Regroups the results as NEMS writes them",
  inputs: RESULTS,
  outputs: NEMS_GROUPS,
  parameters: z.strictObject({}),
  run(results) {
    const tables = Object.entries(groupsOf(results)).map(([name, series]) => [
      name,
      tableFromSeries(NEMS_GROUPS[name as NemsGroup], series),
    ]);
    return Object.fromEntries(tables);
  },
});
