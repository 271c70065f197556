import type { Table } from "apache-arrow";
import { changeOf, type Outcome, outcomesOf, percentOf } from "../schemas/arrow/outcome.js";
import { BASE, FIRST_YEAR, type Path, scaled, YEARS } from "../schemas/dimensions/years.js";
import type { Lookup } from "../schemas/lookup.js";
import type { Html } from "./html.js";
import { table } from "./page.js";
import { signed } from "./words.js";

export type Tables = Readonly<Record<string, Table | undefined>>;

export const CHART_YEARS = YEARS.slice(BASE);
export const PERCENT = "percent from baseline";

export const inYear = (path: Path, year: number): number => path[year - FIRST_YEAR];
export const charted = (path: Path): number[] => path.slice(BASE);

/** A run may lack a table, and a plug-in's may lack series, so a reader asks `has` first. */
export function seriesIn(table: Table | undefined, ...by: string[]): Lookup<Outcome> {
  if (table) return outcomesOf(table as never, ...(by as never[]));
  return {
    has: () => false,
    get(...labels) {
      throw new Error(`there is no series ${labels.join(".")}`);
    },
  };
}

export interface Measure {
  readonly variable: string;
  readonly title: string;
  readonly unit: string;
  /** The unit in a table's row. */
  readonly short: string;
  readonly decimals: number;
  of(outcome: Outcome): Path;
}

const inPercent = (variable: string, title: string): Measure => ({
  variable,
  title,
  unit: PERCENT,
  short: "%",
  decimals: 2,
  of: percentOf,
});
const inPoints = (variable: string, title: string): Measure => ({
  variable,
  title,
  unit: "percentage points from baseline",
  short: "points",
  decimals: 2,
  of: changeOf,
});

/** What an analyst asks about first. */
export const MEASURES: readonly Measure[] = [
  inPercent("real_gdp", "Real GDP"),
  inPercent("real_consumption", "Consumer spending"),
  inPercent("real_business_investment", "Business investment"),
  inPercent("cpi", "Consumer prices"),
  {
    variable: "nonfarm_employment",
    title: "Nonfarm jobs",
    unit: "thousands from baseline",
    short: "thousands",
    decimals: 0,
    of: (jobs) => scaled(changeOf(jobs), 1000),
  },
  inPoints("unemployment_rate", "Unemployment rate"),
  inPercent("real_disposable_income", "Real disposable income"),
  inPoints("federal_funds_rate", "Federal funds rate"),
  inPoints("treasury_10_year_rate", "10-year Treasury yield"),
];

const USUAL_YEAR = 2035;

/** The year of the charts by industry and region: ten years on, unless nothing has moved by then. */
export function focusYear(...all: readonly Tables[]): number {
  const hasMoved = ({ national }: Tables): boolean => {
    const { has, get } = seriesIn(national, "variable");
    return !has("real_gdp") || inYear(changeOf(get("real_gdp")), USUAL_YEAR) !== 0;
  };
  return all.some(hasMoved) ? USUAL_YEAR : YEARS[YEARS.length - 1];
}

/** A row for each measure, with its change in the key years. */
export function measureTable(
  heading: string,
  measures: readonly Measure[],
  { get }: Lookup<Outcome>,
  years: readonly number[],
): Html {
  const rows = measures.map(({ variable, title, short, decimals, of }) => [
    `${title}, ${short}`,
    ...years.map((year) => signed(inYear(of(get(variable)), year), decimals)),
  ]);
  return table("figures", [heading, ...years], rows);
}
