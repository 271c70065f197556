import { seriesOfAeoRow } from "../../../schemas/dimensions/aeo-series.js";
import { DIVISIONS, type Division } from "../../../schemas/dimensions/regions.js";
import { InputError } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { Row, Sheet } from "../sheets/sheet.js";
import { cellsByYear, yearColumns, yearOf } from "./cells.js";
import { foreignEntry } from "./foreign.js";
import type { Found } from "./reading.js";

const HEADER_WITHIN = 40;

function divisionIn(titles: readonly Row[]): Division | undefined {
  const [, code] = /[?&]region=1-([1-9])\b/.exec(titles.flatMap(({ cells }) => cells).join()) ?? [];
  return code ? DIVISIONS[Number(code) - 1] : undefined;
}

/** A table from the AEO's table browser, with one case or many. Undefined if the sheet is not one. */
export function readBrowserTable(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  const headerAt = rows
    .slice(0, HEADER_WITHIN)
    .findIndex(({ cells }) => ["full_name", "api_key"].every((name) => cells.map(keyword).includes(name)));
  if (headerAt < 0) return undefined;
  const header = rows[headerAt];
  const [nameAt, unitAt] = ["full_name", "units"].map((name) => header.cells.map(keyword).indexOf(name));
  const [years, division] = [yearColumns(file, header), divisionIn(rows.slice(0, headerAt))];
  const width = Math.max(...years.values()) + 1;

  return rows.slice(headerAt + 1).flatMap((row) => {
    const { cells, line } = row;
    // A comma in a row's label is not quoted, and pushes the rest to the right.
    const at = cells.findIndex((cell, j) => j >= nameAt && String(cell).includes(": "));
    const shift = at - nameAt;
    if (at < 0 || cells.slice(unitAt + shift + 1).every((cell) => cell === "")) return [];
    const whole = String(cells[at]);
    const cut = seriesOfAeoRow(whole) ? whole.length : whole.lastIndexOf(": ");
    const [label, unit] = [whole.slice(0, cut), String(cells[unitAt + shift] ?? "")];
    const series = seriesOfAeoRow(label);
    // A workbook keeps no empty cells at the end of a row.
    if (
      series &&
      sheet.delimiter &&
      (cells.length - shift < width || cells.slice(header.cells.length + shift).some(Boolean))
    )
      throw new InputError(
        `this row has ${cells.length - shift - unitAt - 1} figures under ${header.cells.length - unitAt - 1} headings. Download the table again.`,
        { file, line },
      );
    const entry = { place: { file, line }, label, case: whole.slice(cut + 2).trim() || undefined };
    return foreignEntry(
      entry,
      series,
      { division },
      { unit, sheet, cells: series ? cellsByYear(years, row, shift) : new Map() },
    );
  });
}

/** The browser's download of a chart: a column for each series, and years down. Undefined if the sheet is not one. */
export function readBrowserChart(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  const headerAt = rows
    .slice(0, HEADER_WITHIN)
    .findIndex(({ cells }) => keyword(cells[0]) === "year" && String(cells[1]).includes(": "));
  const titles = rows.slice(0, headerAt);
  if (headerAt < 0 || !titles.some(({ cells }) => /Energy Information Administration/i.test(String(cells[0]))))
    return undefined;
  const { cells: headings, line } = rows[headerAt];
  const body = rows.slice(headerAt + 1).filter(({ cells }) => yearOf(cells[0]));
  const years = yearColumns(file, { cells: body.map(({ cells }) => cells[0]), line });
  const titleCase = /\(Case:? ([^)]+)\)/.exec(titles[0].cells.join())?.[1];

  return headings.slice(1).flatMap((heading, j) => {
    // The name, perhaps a case, and the unit run together.
    const [, named = String(heading), unit] =
      /^(.{1,300}?) (quads|quad Btu|(?:\d{4}|nom) (?:\$|cents)\/\w+)$/.exec(String(heading)) ?? [];
    const [, label = named, ownCase = titleCase] =
      (seriesOfAeoRow(named) ? undefined : /^(.*)(?:: | \(Case:? )([^:)]+)\)?$/.exec(named)) ?? [];
    const cells = new Map(
      [...years].map(([year, i]) => [year, { value: body[i].cells[j + 1] ?? "", line: body[i].line }]),
    );
    return heading === ""
      ? []
      : foreignEntry(
          { place: { file, line }, label, case: ownCase },
          seriesOfAeoRow(label),
          { division: divisionIn(titles) },
          { unit, sheet, cells },
        );
  });
}
