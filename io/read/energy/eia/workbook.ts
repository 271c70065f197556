import { aeoRowCoded } from "../../../../schemas/dimensions/aeo/rows.js";
import { keyword } from "../../../../schemas/words.js";
import type { Row, Sheet } from "../../sheets/sheet.js";
import { cellsByYear, yearOf } from "../cells.js";
import { type Found, leftOut } from "../reading.js";
import { eiaEntry, fullName } from "./entry.js";
import { WORKBOOK_CODE } from "./keys.js";

const FOOTNOTE_MARKS = /(,?\s*\d+\/)+$/;

const isHeader = ({ cells }: Row): boolean =>
  [2, 3].every((j) => yearOf(cells[j]) === Number(cells[2]) + j - 2) && !WORKBOOK_CODE.test(String(cells[0]));

/** A workbook states units in its titles, so a row's comes from what the row is. */
function unitOf(code: string, dollars: string): string | undefined {
  const row = aeoRowCoded(code) ?? "";
  if (row.startsWith("rate.") || row === "price.electricity") return `${dollars} cents/kWh`.trim();
  if (row === "price.brent" || row === "price.light_crude") return `${dollars} $/b`.trim();
  if (row.startsWith("price.") || code.startsWith("PRC")) return `${dollars} $/MMBtu`.trim();
  return { ESD: "BkWh", SUP: "quads", QUA: "quads" }[code.slice(0, 3)];
}

/** A sheet of the AEO's workbooks, which holds one table or all of them. Undefined if the sheet is not one. */
export function readWorkbookTables(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  if (!rows.some(({ cells }) => WORKBOOK_CODE.exec(String(cells[0]))?.[2]) || !rows.some(isHeader)) return undefined;
  const about = rows.map(({ cells }) => cells.filter(Boolean)).find(([first]) => keyword(first) === "scenario");
  const inCase = about?.[1] ? { case: String(about.at(-1)), caseCode: keyword(about[1]) } : {};

  let years = new Map<number, number>();
  let [section, dollars] = ["", ""];
  return rows.flatMap((row) => {
    const [key, text] = [0, 1].map((j) => String(row.cells[j] ?? "").replace(FOOTNOTE_MARKS, ""));
    // The column of growth rates is headed by the last year again.
    if (isHeader(row))
      years = new Map(
        row.cells.flatMap((cell, j) => (yearOf(cell) === Number(row.cells[2]) + j - 2 ? [[Number(cell), j]] : [])),
      );
    if (!WORKBOOK_CODE.exec(key)?.[2]) {
      if (text) section = text;
      dollars = /(\d{4}) (dollars|cents)/.exec(text)?.[1] ?? (/nominal/i.test(text) ? "nominal" : dollars);
      return [];
    }
    const entry = { place: { file, line: row.line }, label: `${section}: ${text}`, ...inCase };
    if (dollars === "nominal" && key.startsWith("PRC"))
      return { ...entry, reason: leftOut("the table has it in real dollars too") };
    return eiaEntry(
      { ...entry, key, name: fullName(key, entry.label) },
      { unit: unitOf(key, dollars), sheet, cells: cellsByYear(years, row) },
    );
  });
}
