import { InputError, unknownName } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { Row, Sheet, Value } from "../sheets/sheet.js";
import { yearColumns, yearOf } from "./cells.js";

/** What a column can be for, under each of its usual names. EIA's API and the IAMC's template are among them. */
const ROLES = {
  year: ["year", "years", "period", "date", "observation_date", "month", "quarter"],
  series: ["series", "variable", "seriesname"],
  value: ["value"],
  unit: ["unit", "units"],
  case: ["case", "scenario"],
  region: ["region", "division", "regionname"],
  model: ["model"],
  caseTitle: ["scenariodescription"],
  code: ["seriesid", "series_id"],
  table: ["tablename"],
} as const;
export type Role = keyof typeof ROLES;

const REMARK = /^(notes?|remarks?|comments?|sources?|description|unnamed:_0|__index_level_0__)$/;
const HEADER_WITHIN = 200;

export interface Headings {
  /** The header's position among the sheet's rows. */
  readonly at: number;
  readonly line: number;
  readonly width: number;
  readonly roles: Partial<Record<Role, number>>;
  /** Empty unless years run across. */
  readonly years: ReadonlyMap<number, number>;
  /** The columns that have no role, and are no year or remark. */
  readonly others: readonly { readonly at: number; readonly text: string }[];
  /** Those with no heading, but for a first one that numbers the rows. */
  readonly blank: readonly number[];
}

function roleOf(value: Value): Role | undefined {
  const name = keyword(value);
  return (Object.keys(ROLES) as Role[]).find((role) => (ROLES[role] as readonly string[]).includes(name));
}

function isHeader({ cells }: Row): boolean {
  const [roles, years] = [cells.map(roleOf), cells.filter(yearOf).length];
  if (roles.includes("year")) return cells.filter((cell) => cell !== "").length > 1;
  return years > 0 && (roles.includes("series") || (years > 1 && yearOf(cells[0]) === undefined));
}

/** Finds the header below any titles. Undefined if there is none. `lenient` passes over repeated headings. */
export function headingsOf({ file, rows }: Sheet, { lenient = false } = {}): Headings | undefined {
  const at = rows.slice(0, HEADER_WITHIN).findIndex(isHeader);
  if (at < 0) return undefined;
  const { cells, line } = rows[at];
  const roles: Partial<Record<Role, number>> = {};
  const [others, blank]: [{ at: number; text: string }[], number[]] = [[], []];
  for (const [j, cell] of cells.entries()) {
    const role = roleOf(cell);
    const first = role && roles[role];
    if (first !== undefined && !lenient)
      throw new InputError(
        keyword(cells[first]) === keyword(cell)
          ? `there are two columns named ${keyword(cell)}. Keep one.`
          : `the columns "${cells[first]}" and "${cell}" both give the ${role}. Make them one.`,
        { file, line },
      );
    if (role) roles[role] ??= j;
    else if (cell === "") blank.push(j);
    else if (yearOf(cell) === undefined && !REMARK.test(keyword(cell))) others.push({ at: j, text: String(cell) });
  }
  const seen = new Set<number | undefined>();
  const once = lenient ? cells.map((cell) => (seen.size === seen.add(yearOf(cell)).size ? "" : cell)) : cells;
  const years = roles.year === undefined ? yearColumns(file, { cells: once, line }) : new Map<number, number>();
  if (years.size > 0 && roles.series === undefined) {
    // The names stand under whatever comes first, or under the blank before the years.
    const firstYear = Math.min(...years.values());
    roles.series = others[0]?.at < firstYear ? others.shift()?.at : blank.findLast((j) => j < firstYear);
  }
  return {
    at,
    line,
    width: cells.length,
    roles,
    years,
    others,
    blank: blank.filter((j) => j > 0 && j !== roles.series),
  };
}

/** In the user's own table, a column that means nothing here may be a misspelt unit or case. */
export function refuseStray(file: string, { others, line, years }: Headings): void {
  const [stray] = others.filter(
    ({ at, text }) => !(at > Math.max(-1, ...years.values()) && /^(total|average|mean|growth)/i.test(text)),
  );
  if (stray)
    throw new InputError(
      unknownName("column", stray.text, ["series", "year", "value", "unit", "case", "region", "note"]),
      { file, line },
    );
}
