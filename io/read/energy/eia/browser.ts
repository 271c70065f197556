import { aeoRowNamed } from "../../../../schemas/dimensions/aeo/rows.js";
import { DIVISIONS } from "../../../../schemas/dimensions/regions.js";
import { InputError } from "../../../../schemas/errors.js";
import { keyword } from "../../../../schemas/words.js";
import type { Row, Sheet } from "../../sheets/sheet.js";
import { cellsByYear, type Region, regionOf, yearColumns, yearOf } from "../cells.js";
import { type Found, isReading } from "../reading.js";
import { eiaEntry } from "./entry.js";
import { keyOf } from "./keys.js";

const HEADER_WITHIN = 40;

/** The region in the link that heads a download. A link without one is for the nation. */
function regionIn(titles: readonly Row[]): Region | undefined {
  const text = titles.flatMap(({ cells }) => cells).join();
  const [, code] = /[?&]region=1-([1-9])\b/.exec(text) ?? [];
  return code ? { division: DIVISIONS[Number(code) - 1] } : /[?&]id=/.test(text) ? {} : undefined;
}

/** The browser joins a row's name and its case with one more colon. */
function nameAndCase(text: string): [name: string, title?: string] {
  const whole = text.replace(/\s+/g, " ");
  const cut = whole.lastIndexOf(": ");
  return cut < 0 || aeoRowNamed(whole) ? [whole] : [whole.slice(0, cut), whole.slice(cut + 2).trim() || undefined];
}

/** A table from the AEO's table browser, whole or cut down, with one case or many. Undefined if the sheet is not one. */
export function readBrowserTable(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  const headerAt = rows
    .slice(0, HEADER_WITHIN)
    .findIndex(({ cells }) => cells.some((cell) => ["full_name", "api_key"].includes(keyword(cell))));
  const header = rows[headerAt];
  const years = header && yearColumns(file, header);
  if (!years?.size) return undefined;
  const [nameAt, keyAt, unitAt, regionAt] = [/^full_name$/, /^api_key$/, /^units?$/, /^(region|division)$/].map(
    (name) => header.cells.findIndex((cell) => name.test(keyword(cell))),
  );
  const [first, width] = [Math.min(...years.values()), Math.max(...years.values()) + 1];
  const titled = regionIn(rows.slice(0, headerAt));

  return rows.slice(headerAt + 1).flatMap((row) => {
    const { cells, line } = row;
    // A comma or colon in a row's label is not quoted, and a comma pushes the rest to the right.
    const keyed = keyAt < 0 ? -1 : cells.findIndex((cell, j) => j >= keyAt && j < first + 3 && keyOf(String(cell)));
    const named = nameAt < 0 ? -1 : cells.findIndex((cell, j) => j >= nameAt && /:\s/.test(String(cell)));
    const shift = keyed < 0 ? named - nameAt : keyed - keyAt;
    if ((keyed < 0 && named < 0) || cells.slice(first + shift).every((cell) => cell === "")) return [];
    const under = (at: number): string => (at < 0 ? "" : String(cells[at < nameAt ? at : at + shift] ?? ""));
    const [[name, title], key] = [nameAndCase(under(nameAt)), under(keyAt)];
    const region = under(regionAt) ? (regionOf(under(regionAt)) ?? null) : titled;
    const entry = eiaEntry(
      { place: { file, line }, label: name || key, name, key, case: title, region },
      { unit: under(unitAt), sheet, cells: cellsByYear(years, row, shift) },
    );
    // A workbook keeps no empty cells at the end of a row.
    const isRagged = cells.length - shift < width || cells.slice(header.cells.length + shift).some(Boolean);
    if (isReading(entry) && sheet.delimiter && isRagged)
      throw new InputError(
        `this row has ${cells.length - shift - first} figures under ${header.cells.length - first} headings. Download the table again.`,
        { file, line },
      );
    return entry;
  });
}

const CHART_HEADING = /^(.{1,300}?) (quads|quad Btu|BkWh|(?:\d{4}|nom) (?:\$|¢|cents)\/[\w ]+)$/;
const CASE_MARK = /\s*\(Case:? ([^)]+)\)/;

/**
 * The browser's download of a chart, with years down. Each column is a series, or else a case of the series that
 * the title names. Undefined if the sheet is not one.
 */
export function readBrowserChart(sheet: Sheet): Found | undefined {
  const { file, rows } = sheet;
  const headerAt = rows.slice(0, HEADER_WITHIN).findIndex(({ cells }) => keyword(cells[0]) === "year");
  const titles = rows.slice(0, headerAt);
  if (headerAt < 0 || !titles.some(({ cells }) => /Energy Information Administration/i.test(String(cells[0]))))
    return undefined;
  const { cells: headings, line } = rows[headerAt];
  const title = titles[0].cells.filter(Boolean).join();
  const [titleName, titleCase] = [title.replace(CASE_MARK, ""), CASE_MARK.exec(title)?.[1]];
  const isByCase = !String(headings[1]).includes(": ");
  if (isByCase && !aeoRowNamed(titleName) && !regionIn(titles)) return undefined;
  // The user's own table may cite the browser above it.
  if (isByCase && /[([_]/.test(String(headings[1]))) return undefined;
  const body = rows.slice(headerAt + 1).filter(({ cells }) => yearOf(cells[0]));
  const years = yearColumns(file, { cells: body.map(({ cells }) => cells[0]), line });

  return headings.slice(1).flatMap((heading, j) => {
    if (heading === "") return [];
    // The name, perhaps a case, and the unit run together.
    const [, named = String(heading), unit] = CHART_HEADING.exec(String(heading)) ?? [];
    const marked = CASE_MARK.exec(named)?.[1];
    const [name, ownCase = titleCase] = isByCase
      ? [titleName, named]
      : marked
        ? [named.replace(CASE_MARK, ""), marked]
        : titleCase
          ? [named]
          : nameAndCase(named);
    const cells = new Map(
      [...years].map(([year, i]) => [year, { value: body[i].cells[j + 1] ?? "", line: body[i].line }]),
    );
    return eiaEntry(
      { place: { file, line }, label: name, name, key: "", case: ownCase, region: regionIn(titles) },
      { unit, sheet, cells },
    );
  });
}
