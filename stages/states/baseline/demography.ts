import { sumBy } from "../../../numerics/sum.js";
import type { TablesOf } from "../../../pipeline/stage.js";
import { coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../../schemas/arrow/matrix.js";
import { COHORTS, isIn, WORKING_AGES } from "../../../schemas/dimensions/cohorts.js";
import { BASE, YEARS } from "../../../schemas/dimensions/years.js";
import { cohortRates } from "../../../schemas/tables/labor.js";
import { stateShares } from "../../../schemas/tables/states.js";
import { participation } from "../../labor_force/participation.js";
import { advance, cohortColumn, vitalRates } from "../../population/cohorts.js";
import { byState, dot } from "../vectors.js";

export const DEMOGRAPHY_INPUTS = { shares: stateShares, rates: cohortRates, habits: coefficientTable("labor_force") };

const RETIRED = 65;

/** The laws of motion of the states' cohorts. They are linear, so they serve for people and for changes in people. */
export interface Demography {
  /** A state's cohorts a year later, in year `t`, before all migration but that of retirees. */
  aged(people: Float64Array, state: number, t: number): Float64Array;
  /** Net arrivals of retirees, within the year after `people`. */
  retiring(people: Float64Array, state: number): number;
  /** Adds migrants from abroad, or those who move for work. */
  settle(people: Float64Array, migrants: number, kind: "foreign" | "economic"): void;
  workers(people: Float64Array, t: number): number;
  /** Each cohort's people times p(1 - p), where p is its participation: how many a change in its odds would move. */
  reserve(people: Float64Array, t: number): number;
  retirees(people: Float64Array): number;
}

export function demographyOf(inputs: TablesOf<typeof DEMOGRAPHY_INPUTS>): Demography {
  const [shares, grid] = [matrixOf(inputs.shares), matrixOf(inputs.rates)];
  const [mortality, fertility, retirement] = ["mortality", "fertility", "retired_migration"].map((column) =>
    byState(shares, column),
  );
  const ratesAfter = vitalRates(grid);
  const national = YEARS.map((_, t) => (t > BASE ? ratesAfter(t - BASE - 0.5, 1, 1) : undefined));
  const isRetired = Float64Array.from(COHORTS, ({ age }) => Number(age >= RETIRED));

  const foreign = cohortColumn(grid, "immigrants");
  // Proxy: those who move between states have the ages of immigrants under 65.
  const young = foreign.map((share, i) => share * (1 - isRetired[i]));
  const profiles = Object.fromEntries(
    Object.entries({ foreign, economic: young }).map(([kind, ages]) => {
      const total = sumBy(ages, Number);
      return [kind, ages.map((share) => share / total)];
    }),
  );

  const c = coefficientsOf(inputs.habits, {});
  const rates = participation(c, "middle");
  const civilians = WORKING_AGES.map(({ sex, age }) => c.get("civilian_share", sex, age) / 100);
  const groups = COHORTS.map((cohort) => WORKING_AGES.findIndex((group) => isIn(group, cohort)));
  const byCohort = (of: (rate: number) => number): Float64Array[] =>
    YEARS.map((_, t) =>
      Float64Array.from(t < BASE ? [] : groups.map((g) => (g < 0 ? 0 : of(rates[g][t]) * civilians[g]))),
    );
  const [working, wavering] = [byCohort((rate) => rate), byCohort((rate) => rate * (1 - rate / 100))];

  const [deaths, births, moving] = [0, 0, 0].map(() => new Float64Array(COHORTS.length));
  return {
    aged(people, state, t) {
      const usual = national[t] as NonNullable<(typeof national)[number]>;
      for (let i = 0; i < people.length; i++) {
        deaths[i] = Math.min(1, usual.deaths[i] * mortality[state]);
        births[i] = usual.births[i] * fertility[state];
        moving[i] = people[i] * isRetired[i] * retirement[state];
      }
      return advance(people, { deaths, births }, moving);
    },
    retiring: (people, state) => dot(people, isRetired) * retirement[state],
    settle(people, migrants, kind) {
      const ages = profiles[kind];
      for (let i = 0; i < people.length; i++) people[i] += migrants * ages[i];
    },
    workers: (people, t) => dot(people, working[t]),
    reserve: (people, t) => dot(people, wavering[t]),
    retirees: (people) => dot(people, isRetired),
  };
}
