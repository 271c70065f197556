import { type Frame, periodAt, periodText, readPeriod } from "../../numerics/equations/frame.js";
import type { Span } from "../../numerics/equations/syntax.js";
import { InputError, type Place } from "../../schemas/errors.js";
import { csvCell } from "../write/csv-cell.js";
import { LIMITS } from "./limits.js";
import { csvSheet } from "./sheets/csv.js";
import { plainNumber } from "./sheets/figures.js";
import { readText } from "./text.js";

/** Series by name, with a value or null for each period. */
export interface PeriodData {
  /** Such as 1921 or "1990Q1". */
  readonly periods: readonly (string | number)[];
  readonly series: Readonly<Record<string, readonly (number | null)[]>>;
}

export interface DataFile extends Frame {
  readonly file: string;
  /** The heading of the periods. */
  readonly heading: string;
  /** Each name as it was written. */
  readonly spelling: ReadonlyMap<string, string>;
}

interface Row {
  readonly period: string;
  valueAt(column: number): number | null | undefined;
  readonly place: Place;
}

const MISSING = /^(na|n\/a|#n\/a|nan|\.)$/i;

/** A wide CSV file with the period first, or the same as an object, which messages call `role`. */
export function readData(source: string | PeriodData, role: string): DataFile {
  if (typeof source !== "string") {
    const place = { file: role };
    const columns = Object.entries(source.series);
    const odd = columns.find(([, values]) => values.length !== source.periods.length);
    if (odd) throw new InputError(`${odd[0]} needs a value, or null, for each of the periods.`, place);
    const rows = source.periods.map((period, i) => ({
      period: String(period),
      valueAt: (j: number) => columns[j][1][i],
      place,
    }));
    return frameOf(["period", ...Object.keys(source.series)], rows, place);
  }
  const [header, ...lines] = csvSheet(source, readText(source, LIMITS.fileBytes)).rows;
  const names = header.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
  const rows = lines.map(({ cells, line }) => {
    const [period, place] = [cells[0], { file: source, line }];
    if (cells.slice(names.length).some(Boolean))
      throw new InputError("this row has a cell under no heading. Check for a comma inside a number.", place);
    const valueAt = (j: number): number | undefined => {
      const cell = cells[j + 1];
      const value = cell ? plainNumber(cell) : undefined;
      if (value !== undefined || !cell || MISSING.test(cell)) return value;
      const problem = `${names[j + 1]} in ${period} is "${cell}", which is not a number. Write it plainly, such as 1234.5, or leave it empty.`;
      throw new InputError(problem, place);
    };
    return { period, valueAt, place };
  });
  return frameOf(names, rows, { file: source, line: header.line });
}

function frameOf([heading, ...names]: readonly string[], rows: readonly Row[], top: Place): DataFile {
  if (rows.length === 0) throw new InputError("there are no rows. Add one for each period.", top);
  const spelling = new Map<string, string>();
  for (const name of names) {
    if (!name) throw new InputError("a column has no heading. Name it, or remove it.", top);
    if (spelling.has(name.toLowerCase())) throw new InputError(`there are two columns named ${name}. Keep one.`, top);
    spelling.set(name.toLowerCase(), name);
  }
  const frequency = readPeriod(rows[0].period)?.frequency ?? 1;
  const byPeriod = new Map<number, Row>();
  for (const row of rows) {
    const read = readPeriod(row.period);
    if (!read)
      throw new InputError(`"${row.period}" is not a period. Start each row with one like 1921 or 1990Q1.`, row.place);
    if (read.frequency !== frequency)
      throw new InputError(`${row.period} is not like ${rows[0].period} above. Give years or quarters.`, row.place);
    if (byPeriod.has(read.period)) throw new InputError(`${row.period} has two rows. Keep one.`, row.place);
    byPeriod.set(read.period, row);
  }
  const first = Math.min(...byPeriod.keys());
  const length = Math.max(...byPeriod.keys()) - first + 1;
  const columns = names.map(() => new Float64Array(length).fill(Number.NaN));
  for (const [period, { valueAt }] of byPeriod)
    for (let j = 0; j < columns.length; j++) columns[j][period - first] = valueAt(j) ?? Number.NaN;
  const series = new Map([...spelling.keys()].map((name, j) => [name, columns[j]]));
  return { file: top.file as string, heading, spelling, frequency, first, length, series };
}

/** The periods `from` and `to`. They may run past the end of the data. */
export function spanOf(data: DataFile, range: { readonly from: string | number; readonly to: string | number }): Span {
  const show = (period: number): string => periodText(period, data.frequency);
  const [first, last] = (["from", "to"] as const).map((end) => {
    const period = periodAt(String(range[end]), data.frequency, end === "from" ? "first" : "last");
    if (period !== undefined) return period;
    const problem = `"${range[end]}" is not a period of ${data.file}. Write one like ${show(data.first)}.`;
    throw new InputError(problem, { file: `--${end}` });
  });
  if (first > last) throw new InputError(`${show(first)} is after ${show(last)}. Swap them.`, { file: "--from" });
  if (first < data.first || first > data.first + data.length) {
    const problem = `${show(first)} is outside ${data.file}, which runs from ${show(data.first)} to ${show(data.first + data.length - 1)}.`;
    throw new InputError(problem, { file: "--from" });
  }
  return [first, last];
}

/** A frame's series over another run of periods. `blank` stands wherever it has no value. */
export function overPeriods(frame: Frame, first: number, length: number, blank: number): Map<string, Float64Array> {
  const moved = [...frame.series].map(([name, values]) => {
    const series = new Float64Array(length);
    for (let t = 0; t < length; t++) {
      const value = values[t + first - frame.first];
      series[t] = Number.isFinite(value) ? value : blank;
    }
    return [name, series] as const;
  });
  return new Map(moved);
}

export function periodData(frame: Frame, [first, last]: Span, spelling: DataFile["spelling"]): PeriodData {
  const periods = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const series = [...frame.series].map(([name, values]) => {
    const shown: (number | null)[] = Array.prototype.slice.call(values, first - frame.first, last + 1 - frame.first);
    return [
      spelling.get(name) ?? name,
      shown.includes(Number.NaN) ? shown.map((value) => (Number.isNaN(value) ? null : value)) : shown,
    ];
  });
  return { periods: periods.map((period) => periodText(period, frame.frequency)), series: Object.fromEntries(series) };
}

/** Numbers keep every digit, so that exported add factors still track exactly. */
export function dataCsv({ periods, series }: PeriodData, heading: string): string {
  const columns = Object.values(series);
  const rows = periods.map((period, i) => `${period},${columns.map((values) => values[i]).join()}\n`);
  return `${[heading, ...Object.keys(series)].map(csvCell).join()}\n${rows.join("")}`;
}
