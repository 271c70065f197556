import { seriesOfAeoCode, seriesOfAeoRow, seriesOfWorkbookRow } from "../../../schemas/dimensions/aeo-series.js";
import {
  DIVISION_SERIES,
  ENERGY_SERIES,
  seriesNamed,
  seriesProblem,
} from "../../../schemas/dimensions/energy-series.js";
import { DIVISIONS, NATION } from "../../../schemas/dimensions/regions.js";
import { InputError, unknownName } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { Row, Sheet, Value } from "../sheets/sheet.js";
import { isFigure, regionOf, yearOf } from "./cells.js";
import { foreignEntry } from "./foreign.js";
import { type Headings, type Role, refuseStray } from "./headings.js";
import { seriesOfIamcVariable } from "./iamc.js";
import { type Cell, type Found, type Ignored, isReading, type Reading } from "./reading.js";

/** `name (unit)` or `name [unit]`. */
function nameAndUnit(text: string): { name: string; unit?: string } {
  const open = /[)\]]$/.test(text) ? text.search(/[([]/) : -1;
  return open < 0 ? { name: text } : { name: text.slice(0, open), unit: text.slice(open + 1, -1).trim() };
}

function seriesOfEia(code: string, label: string): string | undefined {
  const [section, ...rest] = label.split(": ");
  return seriesOfAeoCode(code) ?? seriesOfAeoRow(label) ?? seriesOfWorkbookRow(code, section, rest.join(": "));
}

/** A table with years down, years across, or a row for each series and year: the user's own, the IAMC's, or EIA's API's. */
export function readRecords(sheet: Sheet, headings: Headings): Found {
  const { file } = sheet;
  const { roles, years, others } = headings;
  const fault = (problem: string, line = headings.line): InputError => new InputError(problem, { file, line });
  const under = ({ cells }: Row, role: Role): string => String(cells[roles[role] ?? -1] ?? "");
  const body = sheet.rows
    .slice(headings.at + 1)
    .filter(({ cells }) => String(cells) !== String(sheet.rows[headings.at].cells));
  const isByRow = roles.series !== undefined || roles.code !== undefined;
  const isForeign =
    roles.model !== undefined || roles.code !== undefined || body.some((row) => under(row, "series").includes("|"));
  if (isByRow && years.size === 0 && roles.value === undefined)
    throw fault('there is no column "value". Give the columns series,year,value,unit.');
  if (isByRow && !isForeign) refuseStray(file, headings);
  const repeated = others.find(({ text }, i) => others.findIndex((other) => keyword(other.text) === keyword(text)) < i);
  if (repeated) throw fault(`there are two columns named ${repeated.text}. Keep one.`);
  const hasModels = new Set(body.map((row) => under(row, "model")).filter(Boolean)).size > 1;

  const entries = new Map<string, Reading | Ignored>();
  const add = (row: Row, label: string, namedAt: number, year: number, value: Value, givenUnit: string): void => {
    const { line } = row;
    const { name, unit: ownUnit } = isForeign ? { name: label, unit: undefined } : nameAndUnit(label);
    const [unit, code, place] = [ownUnit || givenUnit || undefined, under(row, "code"), { file, line: namedAt }];
    const scenario = under(row, "caseTitle") || under(row, "case");
    const caseName = hasModels ? `${under(row, "model")}/${scenario}` : scenario || undefined;
    const id = JSON.stringify([
      (!isForeign && seriesNamed(name)) || keyword(name),
      code,
      caseName?.toLowerCase(),
      keyword(under(row, "region")),
    ]);
    if (!entries.has(id)) {
      const [region, rest] = [
        regionOf(under(row, "region")),
        { unit, isForeign, sheet, cells: new Map<number, Cell>() },
      ];
      const series = code ? seriesOfEia(code, label) : (seriesNamed(name) ?? seriesOfIamcVariable(name));
      const known = region?.division ? DIVISION_SERIES : ENERGY_SERIES;
      if (!isForeign && !region) throw fault(unknownName("region", under(row, "region"), [...DIVISIONS, NATION]), line);
      if (!isForeign && !(series && series in known))
        throw fault(seriesProblem(series ?? keyword(name), known), namedAt);
      const shown = [under(row, "table"), label || code].filter(Boolean).join(": ");
      entries.set(id, foreignEntry({ place, label: shown, case: caseName }, series, region, rest));
    }
    const entry = entries.get(id) as Reading | Ignored;
    if (!isReading(entry)) return;
    const earlier = entry.cells.get(year);
    if (earlier?.line === line) throw fault(`there are two columns named ${entry.series}. Keep one.`);
    // The API repeats a series in each table that shows it.
    if (earlier && !(code && earlier.value === value))
      throw fault(`${entry.series} in ${year} is also on line ${earlier.line}. Keep one.`, line);
    if (keyword(unit) !== keyword(entry.unit))
      throw fault(
        `${entry.series} is in "${unit ?? ""}" here, but in "${entry.unit ?? ""}" above. Use one unit.`,
        line,
      );
    (entry.cells as Map<number, Cell>).set(year, { value, line });
  };

  const notes: Ignored[] = [];
  const valuesAt =
    years.size > 0 ? [...years.values()] : isByRow ? [roles.value as number] : others.map(({ at }) => at);
  let units: readonly Value[] = [];
  for (const [i, row] of body.entries()) {
    const { cells, line } = row;
    const [year, label] = [yearOf(cells[roles.year ?? -1]), under(row, "series")];
    const hasFigures = valuesAt.some((j) => isFigure(cells[j] ?? ""));
    const isData =
      years.size > 0 ? hasFigures || seriesNamed(nameAndUnit(label).name) !== undefined : year !== undefined;
    if (!isData && i === 0 && !isByRow && !hasFigures && valuesAt.some((j) => cells[j])) units = cells;
    else if (!isData && hasFigures && !/^(total|sum|average|mean|source|note)/i.test(under(row, "year") || label))
      throw fault(`"${under(row, "year")}" is not a year. Write four digits.`, line);
    else if (!isData)
      notes.push({
        place: { file, line },
        label: cells.filter(Boolean).join(" ").slice(0, 80),
        reason: "a note, not a year's figures",
      });
    else if (cells.some((cell, j) => cell !== "" && (j >= headings.width || headings.blank.includes(j))))
      throw fault("this row has a cell under no heading. Check for a comma inside a number.", line);
    else if (years.size > 0)
      for (const [one, j] of years) add(row, label, line, one, cells[j] ?? "", under(row, "unit"));
    else if (isByRow) add(row, label, line, year as number, cells[roles.value as number] ?? "", under(row, "unit"));
    else
      for (const { at, text } of others)
        add(
          row,
          text,
          headings.line,
          year as number,
          cells[at] ?? "",
          String(units[at] ?? "").replace(/^[([](.*)[)\]]$/, "$1") || under(row, "unit"),
        );
  }
  return [...entries.values(), ...notes];
}
