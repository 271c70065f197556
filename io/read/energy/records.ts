import { seriesNamed } from "../../../schemas/dimensions/energy-series.js";
import { InputError } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { Row, Sheet, Value } from "../sheets/sheet.js";
import { isFigure } from "./cells.js";
import { averaged, type DatedCell, type Period, periodsIn } from "./dates.js";
import { type Headings, type Role, refuseStray } from "./headings.js";
import { withoutPadding } from "./iamc.js";
import { type Found, type Ignored, isReading, type Reading } from "./reading.js";
import { modelEntry, nameAndUnit, ownEntry } from "./record-entry.js";

/** One figure of a table, with the name that it stands under or beside. */
interface Datum {
  readonly row: Row;
  readonly label: string;
  /** The line of the label. */
  readonly namedAt: number;
  readonly period: Period;
  readonly value: Value;
  readonly unit: string;
}

const cellUnder = ({ roles }: Headings, { cells }: Row, role: Role): string => String(cells[roles[role] ?? -1] ?? "");

const isByRow = ({ roles }: Headings): boolean => roles.series !== undefined || roles.code !== undefined;

/** A table with years down, years across, or a row for each series and year: the user's own, the IAMC's, or EIA's API's. */
export function readRecords(sheet: Sheet, headings: Headings): Found {
  const { file, rows } = sheet;
  const { roles, years, others, line } = headings;
  const header = String(rows[headings.at].cells);
  const body = rows.slice(headings.at + 1).filter(({ cells }) => String(cells) !== header);
  const isForeign =
    roles.model !== undefined ||
    roles.code !== undefined ||
    body.some((row) => cellUnder(headings, row, "series").includes("|"));
  if (isByRow(headings) && years.size === 0 && roles.value === undefined)
    throw new InputError('there is no column "value". Give the columns series,year,value,unit.', { file, line });
  if (isByRow(headings) && !isForeign) refuseStray(file, headings);
  const names = new Set<string>();
  const repeated = others.find(({ text }) => names.size === names.add(keyword(text)).size);
  if (repeated) throw new InputError(`there are two columns named ${repeated.text}. Keep one.`, { file, line });

  const remarks: Ignored[] = [];
  const hasModels = new Set(body.map((row) => cellUnder(headings, row, "model")).filter(Boolean)).size > 1;
  const entries = gather(sheet, headings, dataIn(file, headings, body, remarks), { isForeign, hasModels });
  return [...(isForeign ? withoutPadding(entries) : entries), ...remarks];
}

/** Each figure, whichever way the table runs. Rows that hold none go to `remarks`. */
function* dataIn(file: string, headings: Headings, body: readonly Row[], remarks: Ignored[]): Generator<Datum> {
  const { roles, years, others, width, blank } = headings;
  const valuesAt =
    years.size > 0 ? [...years.values()] : isByRow(headings) ? [roles.value as number] : others.map(({ at }) => at);
  const periods = periodsIn(
    file,
    body.map(({ cells }) => cells[roles.year ?? -1] ?? ""),
  );
  let units: readonly Value[] = [];
  for (const [i, row] of body.entries()) {
    const { cells, line } = row;
    const [when, label, unit] = (["year", "series", "unit"] as const).map((role) => cellUnder(headings, row, role));
    const hasFigures = valuesAt.some((j) => isFigure(cells[j] ?? ""));
    const period = periods[i] as Period;
    const isData = years.size > 0 ? hasFigures || seriesNamed(nameAndUnit(label).name) !== undefined : period;
    const datum = { row, label, namedAt: line, period, unit };
    if (!isData && i === 0 && !isByRow(headings) && !hasFigures && valuesAt.some((j) => cells[j])) units = cells;
    else if (!isData && hasFigures && !/^(total|sum|average|mean|source|note)/i.test(when || label))
      throw new InputError(`"${when}" is not a year. Write four digits, or a date such as 2025-03-01.`, { file, line });
    else if (!isData)
      remarks.push({
        place: { file, line },
        label: cells.filter(Boolean).join(" ").slice(0, 80),
        reason: "a note, not a year's figures",
      });
    else if (cells.some((cell, j) => cell !== "" && (j >= width || blank.includes(j))))
      throw new InputError("this row has a cell under no heading. Check for a comma inside a number.", { file, line });
    else if (years.size > 0) for (const [year, j] of years) yield { ...datum, period: { year }, value: cells[j] ?? "" };
    else if (isByRow(headings)) yield { ...datum, value: cells[roles.value as number] ?? "" };
    else
      for (const { at, text } of others) {
        const ownUnit = String(units[at] ?? "").replace(/^[([](.*)[)\]]$/, "$1");
        yield { ...datum, label: text, namedAt: headings.line, value: cells[at] ?? "", unit: ownUnit || unit };
      }
  }
}

/** An entry for each series, case and region. */
function gather(
  sheet: Sheet,
  headings: Headings,
  data: Iterable<Datum>,
  { isForeign, hasModels }: { isForeign: boolean; hasModels: boolean },
): Found {
  const { file } = sheet;
  const entries = new Map<string, { entry: Reading | Ignored; cells: Map<string, DatedCell> }>();
  for (const { row, label, namedAt, period, value, unit: columnUnit } of data) {
    const { line } = row;
    const under = (role: Role): string => cellUnder(headings, row, role);
    const { name, unit: ownUnit } = isForeign ? { name: label, unit: undefined } : nameAndUnit(label);
    const [unit, code] = [ownUnit || columnUnit || undefined, under("code")];
    const scenario = under("caseTitle") || under("case");
    const inCase = hasModels ? `${under("model")}/${scenario}` : scenario || undefined;
    const id = [(!isForeign && seriesNamed(name)) || keyword(name), code, keyword(inCase), keyword(under("region"))];
    let found = entries.get(id.join("\n"));
    if (!found) {
      const naming = { place: { file, line: namedAt }, label: name.trim(), case: inCase, under, line };
      const entry = (isForeign ? modelEntry : ownEntry)(naming, { unit, sheet, cells: new Map() });
      found = { entry: isForeign ? entry : { ...entry, label }, cells: new Map() };
      entries.set(id.join("\n"), found);
    }
    const { entry, cells } = found;
    if (!isReading(entry)) continue;
    const when = [period.year, period.month, period.day].filter(Boolean).join("-");
    const earlier = cells.get(when);
    if (earlier?.line === line)
      throw new InputError(`there are two columns named ${entry.series}. Keep one.`, { file, line: headings.line });
    // The API repeats a series in each table that shows it.
    if (earlier && !(code && earlier.value === value))
      throw new InputError(`${entry.series} in ${when} is also on line ${earlier.line}. Keep one.`, { file, line });
    if (keyword(unit) !== keyword(entry.unit))
      throw new InputError(
        `${entry.series} is in "${unit ?? ""}" here, but in "${entry.unit ?? ""}" above. Use one unit.`,
        { file, line },
      );
    cells.set(when, { value, line, ...period });
  }
  return [...entries.values()].map(({ entry, cells }) =>
    isReading(entry) ? byYear(entry, [...cells.values()]) : entry,
  );
}

/** A table may give its near years by month, and the rest whole. */
function byYear(reading: Reading, cells: readonly DatedCell[]): Reading {
  const dated = cells.filter(({ month }) => month);
  const years = dated.length > 0 ? averaged(reading, dated) : reading;
  const all = new Map(years.cells);
  for (const cell of cells.filter(({ month }) => !month)) {
    if (all.has(cell.year))
      throw new InputError(`${reading.series} in ${cell.year} is also given by date. Keep one.`, {
        file: reading.place.file,
        line: cell.line,
      });
    all.set(cell.year, cell);
  }
  return { ...years, cells: all };
}
