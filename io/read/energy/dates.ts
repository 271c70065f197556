import { InputError } from "../../../schemas/errors.js";
import { remembered } from "../../../schemas/remember.js";
import { someOf } from "../../../schemas/words.js";
import type { Value } from "../sheets/sheet.js";
import { yearOf } from "./cells.js";
import { type Cell, noted, type Reading } from "./reading.js";

/** A year, or a time within one. */
export interface Period {
  readonly year: number;
  /** From 1. A quarter has its first. */
  readonly month?: number;
  readonly day?: number;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const YEAR_LAST = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})(?: [\d:]+(?: [ap]m)?)?$/i;

const monthNamed = (word: string): number => MONTHS.indexOf(word.slice(0, 3).toLowerCase()) + 1;

function periodIn(text: string, isDayFirst: boolean): Period | undefined {
  const [, first, second, last] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  if (last) return { year: last, month: isDayFirst ? second : first, day: isDayFirst ? first : second };
  const [, year, month, day] = /^(\d{4})(?:[/-]|[ -]?m)(\d\d?)(?:[/-](\d\d?)(?:[t ][\d:.]+z?)?)?$/i.exec(text) ?? [];
  if (year) return { year: Number(year), month: Number(month), day: Number(day ?? 1) };
  const [, early, name, late, end] = /^(?:(\d\d?)[ -])?([a-z]{3,9})(?: (\d\d?),)?[ -](\d{4})$/i.exec(text) ?? [];
  if (early ?? late) return { year: Number(end), month: monthNamed(name), day: Number(early ?? late) };
  const [, before, word, after] = /^(?:(\d{4})[ :-]?)?(q[1-4]|[a-z]{3,9})(?:[ -]?(\d{4}))?$/i.exec(text) ?? [];
  if (!word || !before === !after) return undefined;
  const start = /^q\d/i.test(word) ? 3 * Number(word[1]) - 2 : monthNamed(word);
  return { year: Number(before ?? after), month: start };
}

/** In 3/1/2025, the day is the part that passes 12 in some row, or else the part that never changes. */
function isDayFirst(file: string, texts: readonly string[]): boolean {
  const dates = texts.flatMap((text) => YEAR_LAST.exec(text)?.slice(1, 3).join() ?? []);
  const [firsts, seconds] = [0, 1].map((at) => [...new Set(dates.map((date) => Number(date.split(",")[at])))]);
  if ([...firsts, ...seconds].some((part) => part > 12)) return firsts.some((part) => part > 12);
  if (firsts.length <= 1 || seconds.length <= 1) return seconds.length > 1;
  throw new InputError("its dates could have the month or the day first. Write them as 2025-03-01.", { file });
}

/** The period of each cell of a column, or undefined where it has none. */
export function periodsIn(file: string, column: readonly Value[]): (Period | undefined)[] {
  const texts = column.map((value) => String(value).slice(0, 40));
  const dayFirst = isDayFirst(file, texts);
  const dated = texts.map((text) => {
    const period = periodIn(text, dayFirst);
    return period?.month && period.month <= 12 && yearOf(period.year) ? period : undefined;
  });
  // Dates that all fall on one day of the year, or among plain years, only name their years.
  const isYearly = new Set(dated.flatMap((one) => (one ? `${one.month}-${one.day}` : []))).size <= 1;
  return dated.map((period, i) => {
    const year = period?.year ?? yearOf(column[i]);
    return year === undefined ? undefined : period && !isYearly ? period : { year };
  });
}

export type DatedCell = Cell & Period;

/** Each whole year as the average of its cells. A year is whole if every month has a figure, or every quarter. */
export function averaged(reading: Reading, dated: readonly DatedCell[]): Reading {
  const isQuarterly = new Set(dated.map(({ month = 0 }) => month % 3)).size === 1;
  const [needed, kind] = isQuarterly ? [4, "quarter"] : [12, "month"];
  const byYear = new Map<number, DatedCell[]>();
  // FRED marks a day without a figure by a point.
  for (const cell of dated)
    if (cell.value !== "" && cell.value !== ".") remembered(byYear, cell.year, () => []).push(cell);
  const years = [...byYear.keys()].sort((a, b) => a - b);
  const cells = new Map<number, Cell>();
  const partial: string[] = [];
  for (const [i, year] of years.entries()) {
    const periods = byYear.get(year) as DatedCell[];
    const [{ value, line }, count] = [periods[0], new Set(periods.map(({ month }) => month)).size];
    if (count === needed) cells.set(year, { value, line, periods });
    else if (i === 0 || i === years.length - 1) partial.push(String(year));
    else
      throw new InputError(`${reading.series} has ${count} of the ${needed} ${kind}s of ${year}. Fill in the rest.`, {
        file: reading.place.file,
        line,
      });
  }
  const empty = dated.flatMap(({ value, year, line }) => (value === "" && byYear.has(year) ? String(line) : []));
  const rates = reading.series.endsWith("_price") ? "" : ", so quantities must be at annual rates";
  return noted(
    { ...reading, cells },
    `each year is the average of its ${kind}s${rates}`,
    ...(empty.length > 0 ? [`an empty cell is read as not given: line ${someOf(empty, 3)}`] : []),
    ...(partial.length > 0 ? [`a year that lacks some ${kind}s is left out: ${someOf(partial, 2)}`] : []),
  );
}
