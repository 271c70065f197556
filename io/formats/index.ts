// The formats that need large libraries. The command loads them as a bundle of their own, so only plain data crosses.
export { writeParquet } from "./parquet.js";
export { readWorkbook, writeWorkbook } from "./workbook.js";
