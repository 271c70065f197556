import { sumBy } from "../../../numerics/sum.js";
import { DIVISIONS, type Division } from "../../../schemas/dimensions/regions.js";
import { InputError } from "../../../schemas/errors.js";
import { remembered } from "../../../schemas/remember.js";
import { keyword } from "../../../schemas/words.js";
import { type DecimalMark, figureOf, soleValue } from "../sheets/figures.js";
import type { Row, Sheet, Value } from "../sheets/sheet.js";
import type { Cell, Reading } from "./reading.js";

/** 2025, and what spreadsheets and R make of it: 2025.0, 2,025, X2025, 2025-01-01, 1/1/2025. */
export function yearOf(value: Value | undefined): number | undefined {
  const [, first, rest] =
    /^(?:[xy']|0?1[/.]0?1[/.])?([12])[,. ]?([019]\d\d)(?:[.,]0+|-01-01|-12-31)?$/i.exec(String(value)) ?? [];
  return first ? Number(first + rest) : undefined;
}

/** The positions of the years among some headings. */
export function yearColumns(file: string, { cells, line }: Row): Map<number, number> {
  const columns = new Map<number, number>();
  for (let j = 0; j < cells.length; j++) {
    const year = yearOf(cells[j]);
    if (year === undefined) continue;
    if (columns.has(year)) throw new InputError(`there are two columns for ${year}. Keep one.`, { file, line });
    columns.set(year, j);
  }
  return columns;
}

export function cellsByYear(columns: ReadonlyMap<number, number>, { cells, line }: Row, shift = 0): Map<number, Cell> {
  return new Map([...columns].map(([year, j]) => [year, { value: cells[j + shift] ?? "", line }]));
}

export function isFigure(value: Value): boolean {
  return typeof value === "number" || (value !== "" && figureOf(value) !== undefined);
}

/** The nation has no division. */
export interface Region {
  readonly division?: Division;
}

/** Undefined for any other place. A model may put its own name first: `GCAM 6.0 NGFS|USA`. */
export function regionOf(value: Value | undefined): Region | undefined {
  const name = keyword(String(value ?? "").replace(/^[^|]*\|/, "")).replaceAll(".", "");
  if (/^(|us|usa|united_states(_of_america)?|no_regional_tables)$/.test(name)) return {};
  const division = DIVISIONS.find((one) => one === name);
  return division && { division };
}

const SHOWN_MARKS = new WeakMap<Sheet, { readonly mark?: DecimalMark }>();

/** The decimal mark that a sheet's other figures show. Commas between cells, with no figure to the contrary, mean a point. */
export function markOf(sheet: Sheet): DecimalMark | undefined {
  return remembered(SHOWN_MARKS, sheet, () => {
    const marks = new Set<DecimalMark>();
    for (const { cells } of sheet.rows) {
      for (const cell of cells) {
        const figure =
          typeof cell === "string" &&
          cell.length > 0 &&
          (marks.size === 0 || cell.includes(marks.has("point") ? "," : "."))
            ? figureOf(cell)
            : undefined;
        if (figure && (figure.point === undefined || figure.comma === undefined))
          marks.add(figure.point === undefined ? "comma" : "point");
      }
    }
    if (marks.size > 0) return { mark: marks.size === 1 ? [...marks][0] : undefined };
    return { mark: sheet.delimiter === undefined || sheet.delimiter === "," ? ("point" as const) : undefined };
  }).mark;
}

/** A cell's number, and the sign that it carries. `decimal` is the scenario's word on figures that read two ways. */
export function numberIn(
  reading: Reading,
  year: number,
  { value, line, periods }: Cell,
  decimal?: DecimalMark,
): { number: number; sign?: string } {
  const { series, place, sheet } = reading;
  if (periods) {
    const each = periods.map((cell) => numberIn(reading, year, cell, decimal));
    return { number: sumBy(each, ({ number }) => number) / each.length, sign: each.find(({ sign }) => sign)?.sign };
  }
  if (typeof value === "number") return { number: value };
  const fault = (problem: string): InputError =>
    new InputError(`${series} in ${year} is "${value.slice(0, 40)}", ${problem}`, { file: place.file, line });
  const figure = figureOf(value);
  if (!figure)
    throw fault(
      /[€£¥]/.test(value)
        ? "which is not in US dollars. Convert it."
        : "which is not a number. Write it plainly, such as 1234.5.",
    );
  const mark = soleValue(figure) === undefined ? (decimal ?? markOf(sheet)) : undefined;
  const number = mark ? figure[mark] : soleValue(figure);
  if (number === undefined)
    throw fault(`which could be ${figure.point} or ${figure.comma}. Set energy.decimal to point or comma.`);
  return { number, sign: figure.sign };
}
