import { stateNamed } from "../../../schemas/dimensions/states.js";
import { InputError, type Place, unknownName } from "../../../schemas/errors.js";
import type { ProjectEntry } from "../../../schemas/files/projects.js";
import { isKeyed, itemKey } from "../../../schemas/files/settings.js";
import { keyword, someOf } from "../../../schemas/words.js";
import { markOf, yearOf } from "../energy/cells.js";
import type { EnergyFile } from "../energy/file.js";
import { type DecimalMark, figureOf, soleValue } from "../sheets/figures.js";
import type { Row, Sheet, Value } from "../sheets/sheet.js";
import { kindNamed } from "../tidy.js";
import { type Heading, hasProjects, headingsOf } from "./headings.js";

/** A project as a file has it, not yet checked. */
export interface Listed {
  readonly keys: Record<string, unknown>;
  readonly place: Place;
}

export interface ProjectList {
  readonly projects: readonly Listed[];
  readonly warnings: readonly string[];
}

const TEXTS: Readonly<Record<string, (text: string) => string>> = {
  name: (text) => text,
  kind: kindNamed,
  sector: keyword,
  state: (text) => stateNamed(text) ?? text,
};
const IN_PERCENT = ["credit", "imported", "exported", "capacity_factor", "shares"];
const IN_DOLLARS = ["spend", "cost", "operating_cost", "sales"];
const EMPTY = /^(|-+|[\u2013\u2014]|n\/?a)$/i;

/** The projects of the sheet that is named, or else of every sheet that has their headings. `at` is the entry's path. */
export function readProjects({ path, sheets }: EnergyFile, entry: ProjectEntry, at: readonly string[]): ProjectList {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const names = filled.flatMap(({ name }) => name ?? []);
  const named = filled.filter(({ name }) => entry.sheet !== undefined && keyword(name) === keyword(entry.sheet));
  if (entry.sheet !== undefined && named.length === 0)
    throw new InputError(
      names.length > 0 ? unknownName("sheet", entry.sheet, names) : "the file is no workbook. Remove this key.",
      { path: [...at, "sheet"] },
    );
  const found = named.length > 0 ? named : filled.filter(hasProjects);
  const lists = (found.length > 0 ? found : filled.slice(0, 1)).map((sheet) => readSheet(sheet, entry.decimal));
  const projects = lists.flatMap((list) => list.projects);
  if (projects.length === 0) throw new InputError("it lists no projects. Add a row for each.", { file: path });
  return { projects, warnings: lists.flatMap((list) => list.warnings) };
}

/** A row is a project. With a column `year`, rows of one name are the years of one project. */
function readSheet(sheet: Sheet, decimal: DecimalMark | undefined): ProjectList {
  const { row: first, columns, ignored } = headingsOf(sheet);
  const width = sheet.rows[first].cells.length;
  const yearColumn = columns.find(({ key }) => key === "year");
  const [projects, byName]: [Listed[], Map<string, Listed>] = [[], new Map()];
  for (const row of sheet.rows.slice(first + 1)) {
    const place = { file: sheet.file, line: row.line };
    const fault = (problem: string): InputError => new InputError(problem, place);
    if (sheet.delimiter && row.cells.slice(width).some((cell) => cell !== ""))
      throw fault("this row has more cells than there are headings. Put quotes around a cell that holds a comma.");
    const filled = columns.filter(({ at }) => !EMPTY.test(String(row.cells[at] ?? "")));
    if (isRemark(row, filled)) continue;
    const name = filled.find(({ key }) => key === "name");
    const id = yearColumn && name && itemKey(String(row.cells[name.at]));
    const project = (id && byName.get(id)) || { keys: {}, place };
    if (project.place === place) projects.push(project);
    if (id) byName.set(id, project);

    const year = yearColumn && filled.includes(yearColumn) ? row.cells[yearColumn.at] : undefined;
    for (const column of filled.filter((one) => one !== yearColumn)) {
      const { key, at, text } = column;
      const value = TEXTS[key]?.(String(row.cells[at])) ?? numberIn(row.cells[at], column, sheet, decimal, fault);
      const isAmount = key === "spend" || key === "capacity";
      const part = column.part ?? (isAmount && year !== undefined ? String(yearOf(year) ?? year) : undefined);
      if (!put(project.keys, key, part, value, isAmount) && key !== "name")
        throw fault(
          `this project's ${[key, part].filter(Boolean).join(" for ")} is given again, in "${text}". Keep one.`,
        );
    }
  }
  const warning = `${sheet.file}: left out the ${ignored.length > 1 ? "columns" : "column"} ${someOf(ignored, 6)}.`;
  return { projects, warnings: ignored.length > 0 ? [warning] : [] };
}

/** A total, or a note under the table. A project has a kind or shares, or is a further year of one that has. */
function isRemark({ cells }: Row, filled: readonly Heading[]): boolean {
  const start = String(cells.find((cell) => cell !== ""));
  const hasFigures = filled.some(({ key }) => !TEXTS[key]);
  const isTotal = /^(grand |sub)?totals?:?$/i.test(start);
  return filled.length === 0 || isTotal || (!hasFigures && /^(#|(notes?|sources?)\b)/i.test(start));
}

/** False if the project has it already: an amount at all, or anything else with another value. */
function put(keys: Listed["keys"], key: string, part: string | undefined, value: unknown, isAmount: boolean): boolean {
  if (part !== undefined) keys[key] ??= Object.create(null);
  const [holder, name] = part === undefined ? [keys, key] : [keys[key], part];
  if (!isKeyed(holder)) return false;
  if (holder[name] !== undefined) return !isAmount && holder[name] === value;
  holder[name] = value;
  return true;
}

function numberIn(
  cell: Value,
  { key, text, factor }: Heading,
  sheet: Sheet,
  decimal: DecimalMark | undefined,
  fault: (problem: string) => InputError,
): number {
  const year = key === "start" ? yearOf(cell) : undefined;
  if (year !== undefined) return year;
  if (typeof cell === "number") return cell * factor;
  const refuse = (problem: string): never => {
    throw fault(`${text} is "${cell.slice(0, 40)}", ${problem}`);
  };
  const figure = figureOf(cell) ?? refuse("which is not a number. Write it plainly, such as 1234.5.");
  if (figure.sign && !(figure.sign === "%" ? IN_PERCENT : IN_DOLLARS).includes(key))
    refuse(`but it is not in ${figure.sign === "%" ? "percent" : "dollars"}. Check the column.`);
  const mark = soleValue(figure) === undefined ? (decimal ?? markOf(sheet)) : undefined;
  const number =
    (mark ? figure[mark] : soleValue(figure)) ??
    refuse(`which could be ${figure.point} or ${figure.comma}. Set decimal to point or comma, beside the file's name.`);
  return number * (figure.sign === "%" && key === "shares" ? 0.01 : factor);
}
