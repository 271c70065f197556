import { utils, type WorkSheet, write } from "@e965/xlsx";

const MOST_ROWS_IN_A_SHEET = 2 ** 20;
const [NARROWEST, WIDEST] = [12, 60];

/** A sheet for each list of rows, the first of which is its headings. Text is stored as text, so it never runs as a formula. */
export function writeWorkbook(sheets: ReadonlyMap<string, (string | number | null)[][]>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of sheets) {
    if (rows.length > MOST_ROWS_IN_A_SHEET)
      throw new Error(`table ${name} has more rows than a sheet holds. Add --wide, or choose another format.`);
    const sheet: WorkSheet = utils.aoa_to_sheet(rows, { dense: true });
    const widthOf = (j: number): number =>
      rows.reduce((most, { [j]: cell }) => Math.max(most, typeof cell === "string" ? cell.length + 2 : 0), NARROWEST);
    sheet["!cols"] = rows[0].map((_, j) => ({ wch: Math.min(WIDEST, widthOf(j)) }));
    sheet["!autofilter"] = { ref: sheet["!ref"] as string };
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: "buffer", bookType: "xlsx", compression: true });
}
