// What a plug-in imports from "openmam". All of it is public, and is kept from release to release.

import * as build from "../../schemas/arrow/build.js";
import * as outcome from "../../schemas/arrow/outcome.js";

export * as z from "zod";
export { defineStage } from "../../pipeline/stage.js";
export { tableFromRows } from "../../schemas/arrow/encode.js";
export {
  changeOf,
  defineResult,
  deviationOf,
  type Outcome,
  outcomesOf,
  totalOf,
  withChange,
  withDeviation,
} from "../../schemas/arrow/outcome.js";
export { pathsOf } from "../../schemas/arrow/paths.js";
export { column, defineTable } from "../../schemas/arrow/table.js";
export { DIVISIONS } from "../../schemas/dimensions/regions.js";
export { JOB_SECTORS, nemsCode, SECTORS } from "../../schemas/dimensions/sectors.js";
export { BASE_YEAR, overYears, type Path, projected, YEARS } from "../../schemas/dimensions/years.js";
export { InputError } from "../../schemas/errors.js";
export { TABLES } from "../../schemas/tables/index.js";

// These fill their buffers at once, so a caller is free to reuse its paths.
export const tableFromSeries: typeof build.tableFromSeries = (schema, series) =>
  build.encoded(build.tableFromSeries(schema, series));
export const resultTable: typeof outcome.resultTable = (schema, series) =>
  build.encoded(outcome.resultTable(schema, series));
