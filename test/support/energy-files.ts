import { utils, write } from "@e965/xlsx";
import { fileInput } from "../../io/read/energy/input.js";
import { openPack } from "../../io/read/pack/folder.js";
import { sheetsIn } from "../../io/read/sheets/bytes.js";
import { readWorkbook } from "../../io/read/sheets/workbook.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { FIRST_YEAR } from "../../schemas/dimensions/years.js";
import { energyBaseline } from "../../schemas/tables/energy.js";
import { nationalBaseline } from "../../schemas/tables/national.js";

const pack = openPack();
const table = (schema) => pack.table(schema, "reference").table();
const baselineIn = (schema) => (series, year) =>
  pathsOf(table(schema), "value", "variable").get(series)[year - FIRST_YEAR];

export const [baseline, nationally] = [energyBaseline, nationalBaseline].map(baselineIn);

export const csv = (rows) => rows.map((row) => row.join(",")).join("\n");

export function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx", compression: true });
}

export async function opened(path, data) {
  return { path, sheets: await sheetsIn(path, Buffer.from(data), { workbook: readWorkbook }) };
}

/** What files give, without running a stage. `level` is in the pack's unit. */
export function inputFrom(files, energy = {}, isTaxed = false) {
  const input = fileInput({ change: {}, ...energy }, files, table, isTaxed);
  const ratio = (series, year) => input.ratios.get(series)[year - FIRST_YEAR];
  return { ...input, ratio, level: (series, year) => ratio(series, year) * baseline(series, year) };
}

/** The same for files given as their contents, by name. */
export async function inputOf(files, ...rest) {
  return inputFrom(await Promise.all(Object.entries(files).map((file) => opened(...file))), ...rest);
}
