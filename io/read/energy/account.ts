// What a run says of its energy files: a record of each row, warnings of what was passed over, and a line in sum.
import { MARKETS } from "../../../schemas/dimensions/fuels.js";
import { BASE_YEAR, LAST_YEAR } from "../../../schemas/dimensions/years.js";
import { withPlace } from "../../../schemas/errors.js";
import { remembered } from "../../../schemas/remember.js";
import { someOf } from "../../../schemas/words.js";
import { type Found, type Ignored, isReading, NOT_RECOGNISED, nameOf, type Reading, SKIPPED_SHEET } from "./reading.js";
import { type Composed, ONLY_A_PART } from "./recipes.js";

/** What became of one row or column of an energy file. */
export interface InputRow {
  readonly file: string;
  readonly line: number;
  readonly label: string;
  readonly case: string;
  readonly status: "used" | "reference" | "ignored";
  /** With its division, if it has one. Rows that are added up name the same series. */
  readonly series: string;
  readonly unit: string;
  /** Why it was ignored. */
  readonly reason: string;
}

export const MOST_NAMED = 3;

export function inputRows(found: Found, given: Composed, reference: Composed): InputRow[] {
  return found.map((entry): InputRow => {
    const about = { ...entry.place, label: entry.label, case: entry.case ?? "" };
    if (!isReading(entry)) return { ...about, status: "ignored", series: "", unit: "", reason: entry.reason };
    const series = given.usedFor.get(entry) ?? reference.usedFor.get(entry);
    return {
      ...about,
      status: given.usedFor.has(entry) ? "used" : series ? "reference" : "ignored",
      series: series?.join(" ") ?? nameOf(entry),
      unit: entry.unit ?? "",
      reason: series ? "" : (given.reasons.get(entry) ?? reference.reasons.get(entry) ?? "another case"),
    };
  });
}

/** Rows and sheets that the user may have expected to count. */
export function passedOver(files: readonly Found[], given: Composed): string[] {
  const labels = (found: Found, reason: string): [Ignored | undefined, string[]] => {
    const entries = found.filter((entry): entry is Ignored => !isReading(entry) && entry.reason === reason);
    return [entries[0], [...new Set(entries.map(({ label }) => `"${label}"`))]];
  };
  const ofFiles = files.flatMap((found) => {
    const [[row, rows], [sheet, sheets]] = [labels(found, NOT_RECOGNISED), labels(found, SKIPPED_SHEET)];
    const unknown = `these rows look like inputs, but are not recognised, and are not used: ${someOf(rows, MOST_NAMED)}. If one is a series of openmam list series, give it in a table of your own.`;
    const skipped = `skipped the sheets without a table of energy series: ${someOf(sheets, MOST_NAMED)}. To choose sheets, set energy.sheet.`;
    const workbook = sheet?.place.file.slice(0, -`[${sheet.label}]`.length);
    return [...(row ? [withPlace(unknown, row.place)] : []), ...(sheet ? [`${workbook}: ${skipped}`] : [])];
  });
  const parts = [...given.reasons].filter(([, reason]) => reason.startsWith(ONLY_A_PART));
  return [
    ...ofFiles,
    ...parts.map(([{ label, place }, why]) => withPlace(`"${label}" is not used: it is ${why}.`, place)),
  ];
}

/** In the user's own table, an empty cell is more often a slip than a choice. */
export function emptyCells(readings: readonly Reading[]): string[] {
  return readings.flatMap((reading) => {
    const empty = [...reading.cells].filter(
      ([year, { value }]) => value === "" && year > BASE_YEAR && year <= LAST_YEAR,
    );
    if (reading.source || empty.length === 0) return [];
    const years = empty.map(([year]) => String(year)).sort();
    const problem = `${nameOf(reading)} has an empty cell in ${someOf(years, MOST_NAMED)}, which is read as a year not given, and not as 0.`;
    return withPlace(problem, { file: reading.place.file, line: Math.min(...empty.map(([, { line }]) => line)) });
  });
}

/** Gathers what was done to each series, so that one warning names all that share a note. */
export class Notes {
  readonly #series = new Map<string, Set<string>>();

  add(reading: Reading, what: string): void {
    remembered(this.#series, `${reading.place.file}: ${what}`, () => new Set()).add(nameOf(reading));
  }

  warnings(): string[] {
    return [...this.#series].map(([what, names]) => `${what} (${someOf([...names], MOST_NAMED)})`);
  }
}

const DELIVERED_PRICES = MARKETS.map(({ price }) => price);

/** The inputs that matter most to results, each with a test of whether a series is among them. */
const MAIN_INPUTS: Readonly<Record<string, (series: string) => boolean>> = {
  "crude oil price": (series) => series === "crude_oil_price",
  "gas price": (series) => series === "natural_gas_price",
  "coal price": (series) => series === "coal_price",
  "electricity price": (series) => series === "electricity_price",
  "delivered prices": (series) => DELIVERED_PRICES.includes(series),
  "oil production": (series) => series === "crude_oil_production",
  "gas production": (series) => series === "natural_gas_production",
  "energy use": (series) => series.endsWith("_use"),
};

/** One line: the cases, regions, years and count of series taken, and the main inputs that the files do not give. */
export function summaryOf(readings: readonly Reading[], references: readonly Reading[], inferred: string[]): string {
  const years = readings.flatMap(({ cells }) =>
    [...cells].flatMap(([year, { value }]) => (value !== "" && year > BASE_YEAR && year <= LAST_YEAR ? year : [])),
  );
  const span = [...new Set([Math.min(...years), Math.max(...years)])].join("-");
  const divisions = [...new Set(readings.flatMap(({ division }) => division ?? []))];
  const regions = [
    ...(readings.some(({ division }) => !division) ? ["the nation"] : []),
    ...(divisions.length > 2 ? [`${divisions.length} divisions`] : divisions),
  ];
  const [inCase, against] = [readings, references].map((some) => some.find((one) => one.case)?.case);
  const cases = `${inCase ? `the case "${inCase}" ` : ""}against ${against ? `"${against}"` : "the baseline"}`;
  const absent = Object.entries(MAIN_INPUTS).filter(([, is]) => !readings.some(({ series }) => is(series)));
  const named = absent.map(([name, is]) => (inferred.some(is) ? `${name} (inferred)` : name));
  const lacking = named.length > 0 ? ` Not given: ${named.join(", ")}.` : "";
  return `Read ${readings.length} series for ${regions.join(" and ")}, ${span}, ${cases}.${lacking}`;
}
