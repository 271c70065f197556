import { columnOf, type Grid } from "../../schemas/arrow/matrix.js";
import { COHORTS, OLDEST } from "../../schemas/dimensions/cohorts.js";

/** A year's rates, by cohort at its start. */
export interface VitalRates {
  /** The chance of dying within the year. */
  readonly deaths: Float64Array;
  /** Births a person. */
  readonly births: Float64Array;
}

// 105 boys are born for 100 girls.
const BOYS = 105 / 205;
const GIRLS_AT = OLDEST + 1;
const NAMES = COHORTS.map(({ name }) => name);

/**
 * One year of a cohort-component projection, for any area. `migrants` are net, by their age at the year's end.
 * Infant deaths come in the first weeks, so all of them fall on the year's newborns.
 */
export function advance(people: Float64Array, { deaths, births }: VitalRates, migrants: Float64Array): Float64Array {
  const next = migrants.slice();
  let born = 0;
  for (let i = 0; i < people.length; i++) {
    const isOldest = i % GIRLS_AT === OLDEST;
    // Those of an age at the year's start spend half of it at the next.
    const older = isOldest ? i : i + 1;
    born += (people[i] * (births[i] + births[older])) / 2;
    next[older] += people[i] * (1 - (i % GIRLS_AT === 0 ? deaths[older] : (deaths[i] + deaths[older]) / 2));
  }
  next[0] += BOYS * born * (1 - deaths[0]);
  next[GIRLS_AT] += (1 - BOYS) * born * (1 - deaths[GIRLS_AT]);
  return next;
}

export function cohortColumn(grid: Grid, column: string): Float64Array {
  return columnOf(grid, NAMES, column);
}

/** The nation's rates some years after the base year, each times a factor. */
export function vitalRates(grid: Grid): (years: number, mortality: number, fertility: number) => VitalRates {
  const [deaths, deathTrend, births, birthTrend] = ["mortality", "mortality_trend", "fertility", "fertility_trend"].map(
    (column) => cohortColumn(grid, column),
  );
  return (years, mortality, fertility) => ({
    deaths: trending(deaths, deathTrend, years, mortality),
    births: trending(births, birthTrend, years, fertility),
  });
}

function trending(rates: Float64Array, trends: Float64Array, years: number, factor: number): Float64Array {
  const now = new Float64Array(rates.length);
  for (let i = 0; i < now.length; i++) now[i] = Math.min(1, factor * rates[i] * Math.exp(trends[i] * years));
  return now;
}
