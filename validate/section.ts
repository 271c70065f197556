import { run } from "../api/run.js";
import { createCache, type SharedCache } from "../cache/options.js";
import type { Annual } from "../calibrate/common/annual.js";
import { GAIN, LOSS, type TimeChart } from "../report/charts.js";
import { signed } from "../report/words.js";
import { type Outcome, outcomesOf, totalOf } from "../schemas/arrow/outcome.js";
import { BASE_YEAR, FIRST_YEAR, LAST_YEAR, yearsFrom } from "../schemas/dimensions/years.js";
import type { Scenario } from "../schemas/files/scenario.js";

/** One comparison, as the page shows it. */
export interface Section {
  readonly title: string;
  readonly method: string;
  /** Whether any coefficient was fitted to it. */
  readonly fitted?: string;
  /** Each starts with its headings. */
  readonly tables: readonly (readonly (readonly string[])[])[];
  readonly charts?: readonly TimeChart[];
  readonly reading?: string;
}

export const PROJECTION = yearsFrom(BASE_YEAR + 1, LAST_YEAR);

export const percentOver =
  (after: Annual, before: Annual): Annual =>
  (year) =>
    100 * (after(year) / before(year) - 1);

/** A path as a scenario takes it. `lag` is how many years our calendar runs behind the source's. */
export const shifted = (path: Annual, lag = 0): Record<number, number> =>
  Object.fromEntries(PROJECTION.map((year) => [year, path(year - lag)]));

export interface Results {
  /** Several labels of the first dimension are summed. */
  percent(table: string, first: string | readonly string[], ...rest: string[]): Annual;
  change(table: string, ...labels: string[]): Annual;
  baseline(table: string, ...labels: string[]): Annual;
}

const DIMENSIONS: Readonly<Record<string, readonly string[]>> = {
  industry: ["sector"],
  employment: ["sector"],
  occupations: ["occupation", "variable"],
  labor_force: ["sex", "age", "variable"],
  population: ["sex", "age"],
  households: ["region", "quintile", "variable"],
  states: ["region", "sector", "variable"],
};

let cache: SharedCache | undefined;

/** Runs a scenario, and reads it on the source's calendar. */
export async function resultsOf(scenario: Scenario, names: readonly string[], lag = 0): Promise<Results> {
  cache ??= createCache();
  const { tables } = await run(scenario, { cache, tables: names });
  const find = (table: string, labels: readonly string[]): Outcome =>
    outcomesOf(tables[table] as never, ...((DIMENSIONS[table] ?? ["variable"]) as never[])).get(...labels);
  const side =
    (outcome: Outcome, which: keyof Outcome): Annual =>
    (year) =>
      outcome[which][year + lag - FIRST_YEAR];
  return {
    percent(table, first, ...rest) {
      const all = totalOf([first].flat().map((label) => find(table, [label, ...rest])));
      return percentOver(side(all, "value"), side(all, "baseline"));
    },
    change:
      (table, ...labels) =>
      (year) =>
        side(find(table, labels), "value")(year) - side(find(table, labels), "baseline")(year),
    baseline: (table, ...labels) => side(find(table, labels), "baseline"),
  };
}

/** Our path beside another's. */
export interface Pair {
  readonly name: string;
  readonly unit: string;
  readonly ours: Annual;
  readonly theirs: Annual;
}

// Gaps under this are too small to matter, in percent or in points.
const NEGLIGIBLE = 0.05;

/** Ours, a slash and theirs. Bold where ours is off by more than half of theirs. */
export function beside(ours: number, theirs: number, decimals = 2): string {
  const text = `${signed(ours, decimals)} / ${signed(theirs, decimals)}`;
  return Math.abs(ours - theirs) > Math.max(NEGLIGIBLE, Math.abs(theirs) / 2) ? `**${text}**` : text;
}

export function pairTable(
  other: string,
  pairs: readonly Pair[],
  years: readonly number[],
  heading: (year: number) => string = String,
): string[][] {
  return [
    [`OpenMAM / ${other}`, ...years.map(heading)],
    ...pairs.map(({ name, unit, ours, theirs }) => [
      `${name}, ${unit}`,
      ...years.map((year) => beside(ours(year), theirs(year))),
    ]),
  ];
}

export function pairChart(other: string, { name, unit, ours, theirs }: Pair, years: readonly number[]): TimeChart {
  return {
    title: name,
    unit,
    years,
    lines: [
      { name: "OpenMAM", values: years.map(ours), colour: GAIN },
      { name: other, values: years.map(theirs), colour: LOSS, dashed: true },
    ],
  };
}
