import { seriesOfWorkbookRow } from "../../../schemas/dimensions/aeo-series.js";
import { DIVISIONS } from "../../../schemas/dimensions/regions.js";
import { keyword } from "../../../schemas/words.js";
import type { Row, Sheet } from "../sheets/sheet.js";
import { cellsByYear, yearOf } from "./cells.js";
import { foreignEntry } from "./foreign.js";
import type { Found } from "./reading.js";

// A table's code, with its division in the last digit, and then a row's: PRC003:ba_NaturalGas.
const CODE = /^[A-Z]{3}\d{2}(\d)(:.+)?$/;

const isHeader = ({ cells }: Row): boolean =>
  [2, 3].every((j) => yearOf(cells[j]) === Number(cells[2]) + j - 2) && !CODE.test(String(cells[0]));

/** A sheet of the AEO's workbooks, which holds one table or all of them. Undefined if the sheet is not one. */
export function readWorkbookTables(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  if (!rows.some(({ cells }) => CODE.exec(String(cells[0]))?.[2])) return undefined;
  const about = rows.map(({ cells }) => cells.filter(Boolean)).find(([first]) => keyword(first) === "scenario");
  const caseName = about && String(about.at(-1));

  let years = new Map<number, number>();
  let [section, dollars] = ["", ""];
  return rows.flatMap((row) => {
    const [code, label] = [0, 1].map((j) => String(row.cells[j] ?? "").replace(/(,?\s*\d+\/)+$/, ""));
    const [, digit, name] = CODE.exec(code) ?? [];
    // The column of growth rates is headed by the last year again.
    if (isHeader(row))
      years = new Map(
        row.cells.flatMap((cell, j) => (yearOf(cell) === Number(row.cells[2]) + j - 2 ? [[Number(cell), j]] : [])),
      );
    if (!name) {
      if (label) section = label;
      dollars =
        /nominal/i.test(label) && !/\d{4} dollars/.test(label)
          ? "nominal"
          : (/(\d{4}) dollars/.exec(label)?.[1] ?? dollars);
      return [];
    }
    const series =
      dollars === "nominal" && code.startsWith("PRC") ? undefined : seriesOfWorkbookRow(code, section, label);
    const measure = { crude_oil_price: "$/b", electricity_price: "cents/kWh" }[series as string] ?? "$/MMBtu";
    const unit = series?.endsWith("_price") ? `${dollars} ${measure}`.trim() : "quads";
    const entry = { place: { file, line: row.line }, label: `${section}: ${label}`, case: caseName };
    return foreignEntry(
      entry,
      series,
      { division: DIVISIONS[Number(digit) - 1] },
      { unit, sheet, cells: cellsByYear(years, row) },
    );
  });
}
