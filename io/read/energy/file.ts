import { seriesNamed } from "../../../schemas/dimensions/energy-series.js";
import { InputError, unknownName } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { Sheet } from "../sheets/sheet.js";
import { caseNames } from "./cases.js";
import { readBrowserChart, readBrowserTable } from "./eia/browser.js";
import { keyOf } from "./eia/keys.js";
import { withPagesJoined } from "./eia/pages.js";
import { readWorkbookTables } from "./eia/workbook.js";
import { isWanted } from "./foreign.js";
import { headingsOf } from "./headings.js";
import { iamcRow } from "./iamc.js";
import { knownNonScenario, nothingTaken } from "./no-scenario.js";
import { type Found, type Ignored, isReading, SKIPPED_SHEET } from "./reading.js";
import { nameAndUnit } from "./record-entry.js";
import { readRecords } from "./records.js";

/** An energy file's tables. It crosses machines as JSON. */
export interface EnergyFile {
  /** As messages show it. */
  readonly path: string;
  readonly sheets: readonly Sheet[];
}

const NO_HEADER =
  'there is no column "year". Give a year column and a column for each series, years across, or the columns series,year,value,unit.';

/** Whether a table is meant as input, so that a fault in it is an error: half of its names are ours, or another model's. */
function isMeant(sheet: Sheet): boolean {
  const headings = headingsOf(sheet, { lenient: true });
  if (!headings) return false;
  const [{ rows }, { at, roles, others }] = [sheet, headings];
  const column = (j = -1): string[] => [...new Set(rows.slice(at + 1).map(({ cells }) => String(cells[j] ?? "")))];
  if (column(roles.code).some(keyOf) || column(roles.series).some((name) => isWanted(iamcRow(name)))) return true;
  const names = roles.series === undefined ? others.map(({ text }) => text) : column(roles.series).filter(Boolean);
  const ours = names.filter((name) => seriesNamed(nameAndUnit(name).name)).length;
  return ours > 0 && 2 * ours >= names.length;
}

const readEia = (sheet: Sheet): Found | undefined =>
  readBrowserTable(sheet) ?? readBrowserChart(sheet) ?? readWorkbookTables(sheet);

/** A file's only table, or one that the scenario names. */
function readSurely(sheet: Sheet): Found {
  const fromEia = readEia(sheet);
  if (fromEia) return fromEia;
  const known = isMeant(sheet) ? undefined : knownNonScenario(sheet.file, [sheet]);
  if (known) throw known;
  const headings = headingsOf(sheet);
  if (!headings) throw new InputError(NO_HEADER, { file: sheet.file, line: sheet.rows[0].line });
  return readRecords(sheet, headings);
}

/** One sheet among several, which may be about anything. */
function readIfMeant(sheet: Sheet): Found {
  const skipped = [{ place: { file: sheet.file, line: 1 }, label: sheet.name ?? "", reason: SKIPPED_SHEET }];
  const found = readEia(sheet);
  if (found) return found.some(isReading) ? found : [...found, ...skipped];
  if (!isMeant(sheet)) return skipped;
  try {
    return readSurely(sheet);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.problem} If this sheet is no input, name those that are in energy.sheet.`,
      error.place,
    );
  }
}

/** What each row or column of a file gives. A file that gives nothing is an error, which says what it holds instead. */
export function readEnergyFile({ path, sheets }: EnergyFile, named: readonly string[] = []): Found {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const chosen = filled.filter(({ name }) => name !== undefined && named.map(keyword).includes(keyword(name)));
  const isSure = chosen.length > 0 || filled.length === 1 || filled.every(({ name }) => name === undefined);
  const read = chosen.length > 0 ? chosen : filled;
  const found = read.flatMap(isSure ? readSurely : readIfMeant);
  if (found.some(isReading)) return found;
  const isUnknown = found.every((entry) => (entry as Ignored).reason === SKIPPED_SHEET);
  if (!isUnknown || found.length === 0) throw nothingTaken(path, read, found as Ignored[]);
  throw (
    knownNonScenario(path, read) ??
    new InputError(
      `none of its ${read.length} sheets has a table of energy series by year. To see what is wrong with one, name it in energy.sheet, or --sheet.`,
      { file: path },
    )
  );
}

/** The entries of each file. `sheet` chooses within the workbooks that have one of its names. */
export function readEnergyFiles(files: readonly EnergyFile[], sheet: string | readonly string[] = []): Found[] {
  const named = [sheet].flat();
  const known = files.flatMap(({ sheets }) =>
    sheets.flatMap(({ name, rows }) => (name && rows.length > 0 ? name : [])),
  );
  const unknown = named.find((name) => !known.map(keyword).includes(keyword(name)));
  if (unknown !== undefined)
    throw new InputError(
      known.length > 0 ? unknownName("sheet", unknown, known) : "no energy file is a workbook. Remove this key.",
      { path: ["energy", "sheet"] },
    );
  return withPagesJoined(files).map((file) => readEnergyFile(file, named));
}

/** The names that `energy.case` and `energy.reference` can take, in the files' order. None if the files have no cases. */
export function casesIn(files: readonly EnergyFile[], sheet?: string | readonly string[]): string[] {
  return caseNames(readEnergyFiles(files, sheet).flat().filter(isReading));
}
