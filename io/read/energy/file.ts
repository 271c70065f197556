import { seriesNamed } from "../../../schemas/dimensions/energy-series.js";
import { InputError } from "../../../schemas/errors.js";
import type { Sheet } from "../sheets/sheet.js";
import { readBrowserChart, readBrowserTable } from "./eia-browser.js";
import { readWorkbookTables } from "./eia-workbook.js";
import { headingsOf } from "./headings.js";
import { type Found, type Ignored, isReading, NOT_AN_INPUT } from "./reading.js";
import { readRecords } from "./records.js";

/** An energy file's tables. It crosses machines as JSON. */
export interface EnergyFile {
  /** As messages show it. */
  readonly path: string;
  readonly sheets: readonly Sheet[];
}

const NO_HEADER =
  'there is no column "year". Give a year column and a column for each series, years across, or the columns series,year,value,unit.';

/** Whether a sheet among several is meant as input. */
function namesSeries({ rows }: Sheet): boolean {
  return rows.some(({ cells }) =>
    cells.some((cell) => typeof cell === "string" && (cell.includes("|") || seriesNamed(cell.split(/[([]/)[0]))),
  );
}

function readSheet(sheet: Sheet, isAlone: boolean): Found {
  const { file, rows } = sheet;
  const fromEia = readBrowserTable(sheet) ?? readBrowserChart(sheet) ?? readWorkbookTables(sheet);
  if (fromEia) return fromEia;
  const headings = isAlone || namesSeries(sheet) ? headingsOf(sheet) : undefined;
  if (headings) return readRecords(sheet, headings);
  if (isAlone) throw new InputError(NO_HEADER, { file, line: rows[0]?.line });
  return [{ place: { file, line: 1 }, label: "the whole sheet", reason: "it has no table of energy series by year" }];
}

/** What each row or column of a file gives. A file that gives nothing is an error, which says what it holds instead. */
export function readEnergyFile({ path, sheets }: EnergyFile): Found {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const found = filled.flatMap((sheet) => readSheet(sheet, filled.length === 1));
  if (found.some(isReading)) return found;
  const ignored = found as Ignored[];
  const near = ignored.find(({ reason }) => /division/.test(reason));
  const example = near ?? ignored.findLast(({ reason }) => reason === NOT_AN_INPUT);
  if (!example)
    throw new InputError("there is no energy series here. Add a row for each year.", { file: path, line: 1 });
  const title = filled
    .flatMap(({ rows }) => rows.slice(0, 20).flatMap(({ cells }) => cells.slice(0, 2)))
    .find((cell) => /^(Table )?\d+\. +\D/.test(String(cell)));
  const rows = `"${example.label}"${ignored.length > 1 ? ` and ${ignored.length - 1} more` : ""}`;
  throw new InputError(
    `${title ? `"${title}"` : "this file"} holds no energy price, use or production that the model takes. It has ${rows}: ${example.reason}. From the AEO, download Table 1, 2 or 3. For other names, see openmam list series.`,
    example.place,
  );
}
