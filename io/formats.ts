// The formats that need large libraries. The command loads them as a bundle of their own, so only plain data crosses.

export { readWorkbook } from "./read/sheets/workbook.js";
export { writeParquet } from "./write/parquet.js";
export { writeWorkbook } from "./write/workbook.js";
