import { type Frequency, readPeriod } from "./frame.js";

/** What a clock tells of a period. `periods` counts from an origin. */
export type Reading = "periods" | "year" | "quarter" | "date";

const DAY_MS = 86_400_000;
const DAYS_BEFORE_1970 = 719_162;

/** Days since 1 January of the year 1, as EViews counts them. Undefined if there is no such day. */
function dateNumber(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? date.getTime() / DAY_MS + DAYS_BEFORE_1970 : undefined;
}

/** A period's date is its first day. */
export function readingOf(reading: Exclude<Reading, "periods">, period: number, frequency: Frequency): number {
  const year = Math.floor(period / frequency);
  const quarter = period - year * frequency + 1;
  if (reading === "date") return dateNumber(year, 3 * quarter - 2, 1) as number;
  return reading === "year" ? year : quarter;
}

/** Reads a period, 2009M10, 2009-10-01 or 10/1/2009. After a colon stands a period of the data: 2009:04 is a quarter. */
export function dateOf(text: string, frequency: Frequency): number | undefined {
  const read = readPeriod(text);
  if (read) {
    const isVague = text.includes(":") && frequency === 1 && read.period % 4 !== 0;
    return isVague ? undefined : readingOf("date", read.period, read.frequency);
  }
  const { year, month, day = 1 } = DATES.map((form) => form.exec(text.trim())?.groups).find(Boolean) ?? {};
  return year ? dateNumber(Number(year), Number(month), Number(day)) : undefined;
}

const DATES = [
  /^(?<year>\d{4})m(?<month>\d\d?)$/,
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)$/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,
];
