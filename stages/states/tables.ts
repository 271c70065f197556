import { changeOf, type Outcome, type ResultSeries, totalOf } from "../../schemas/arrow/outcome.js";
import { NATION } from "../../schemas/dimensions/regions.js";
import { JOB_SECTORS, JOB_TOTALS, nemsCode, OUTPUT_TOTALS } from "../../schemas/dimensions/sectors.js";
import { STATE_CODES, STATES } from "../../schemas/dimensions/states.js";
import {
  BASE,
  dividedBy,
  overYears,
  type Path,
  projected,
  scaled,
  sumOf,
  times,
} from "../../schemas/dimensions/years.js";
import { EFFECTS } from "../../schemas/tables/states.js";
import { inProportion } from "../common/shares.js";
import { type Amount, pathsByState, TOTAL, type Totals } from "./levels.js";
import type { Year } from "./year.js";

/** By amount, then state. */
export type Levels = readonly (readonly Outcome[])[];

const REGIONS = [...STATE_CODES, NATION];
const SUMS = [
  ["output", "total_manufacturing", OUTPUT_TOTALS.total_manufacturing],
  ["output", TOTAL, OUTPUT_TOTALS.total],
  ["jobs", "total_manufacturing", JOB_TOTALS.total_manufacturing],
  ["jobs", "total_nonfarm", JOB_TOTALS.total_nonfarm],
  ["jobs", TOTAL, JOB_SECTORS],
] as const;
const [NONE, INDEX] = [0, 100].map((level) => overYears(() => level));

/** The sum over some sectors, by state. */
function summed(
  amounts: readonly Amount[],
  levels: Levels,
  variable: string,
  sectors: readonly string[] = [TOTAL],
): Outcome[] {
  const parts = levels.filter((_, a) => amounts[a].variable === variable && sectors.includes(amounts[a].sector));
  return STATES.map((_, k) => totalOf(parts.map((part) => part[k])));
}

const withNation = (all: readonly Outcome[]): Outcome[] => [...all, totalOf(all)];

/** `without` and `years` are the model's solutions before and after state-level policy. */
export function stateSeries(
  amounts: readonly Amount[],
  levels: Levels,
  [without, years]: readonly [readonly Year[], readonly Year[]],
  usualMigration: readonly Path[],
  { regional, national }: Totals,
): ResultSeries<"region" | "sector">[] {
  const [people, paid] = ["population", "wages_and_salaries"].map((variable) =>
    withNation(summed(amounts, levels, variable)),
  );
  const jobs = withNation(summed(amounts, levels, "jobs", JOB_SECTORS));
  const [before, after] = [without, years].map((all) => pathsByState(all, (year) => year.consumerPrices));
  const cpi = STATES.map(({ division }, k) => {
    const kin = [...STATES.keys()].filter((l) => STATES[l].division === division);
    const mean = dividedBy(
      sumOf(kin.map((l) => times(people[l].baseline, before[l]))),
      sumOf(kin.map((l) => people[l].baseline)),
    );
    const { baseline, value } = regional.get(division, "cpi");
    return { baseline, value: value.map((level, t) => level * Math.exp(after[k][t] - mean[t])) };
  });
  const houses = pathsByState(years, (year) => year.housePrices).map((logs) => ({
    baseline: INDEX,
    value: scaled(logs.map(Math.exp), 100),
  }));
  const rows: (readonly [sector: string, variable: string, byRegion: readonly Outcome[]])[] = [
    ...amounts.map(({ sector, variable }, a) => [sector, variable, withNation(levels[a])] as const),
    ...SUMS.map(
      ([variable, name, sectors]) => [name, variable, withNation(summed(amounts, levels, variable, sectors))] as const,
    ),
    [TOTAL, "net_migration", [...netMigration(people, years, usualMigration), { baseline: NONE, value: NONE }]],
    [
      TOTAL,
      "average_pay",
      paid.map(({ baseline, value }, k) => ({
        baseline: dividedBy(baseline, jobs[k].baseline),
        value: dividedBy(value, jobs[k].value),
      })),
    ],
    [TOTAL, "cpi", [...cpi, national.get("cpi")]],
    [TOTAL, "house_prices", [...houses, { baseline: INDEX, value: INDEX }]],
  ];
  const codes = rows.map(([sector]) => nemsCode(sector));
  return REGIONS.flatMap((region, k) =>
    rows.map(([sector, variable, all], row) => ({
      region,
      sector,
      variable,
      nems: codes[row],
      baseline: all[k].baseline,
      value: all[k].value,
    })),
  );
}

/** The growth of a state's people beyond the nation's change, less the births and deaths among them. `people` ends with the nation. */
function netMigration(people: readonly Outcome[], years: readonly Year[], usual: readonly Path[]): Outcome[] {
  const nation = dividedBy(people[STATES.length].value, people[STATES.length].baseline);
  const natural = pathsByState(years, (year) => year.naturalIncrease);
  const moves = STATES.map((_, k) => {
    const extra = changeOf({ baseline: times(people[k].baseline, nation), value: people[k].value });
    return projected(0, (t) => extra[t] - extra[t - 1] - natural[k][t]);
  });
  const leftOver = inProportion(
    sumOf(moves),
    STATES.map((_, k) => people[k].baseline),
  );
  return moves.map((own, k) => ({
    baseline: usual[k],
    value: overYears((t) => usual[k][t] + (t > BASE ? own[t] - leftOver[k][t] : 0)),
  }));
}

/** `stages` are the levels without policy, and then with each further effect. */
export function effectSeries(
  amounts: readonly Amount[],
  stages: readonly Levels[],
): ResultSeries<"region" | "effect">[] {
  const measures = Object.entries({ jobs: JOB_SECTORS, output: OUTPUT_TOTALS.total, real_gdp: [TOTAL] }).map(
    ([variable, sectors]) =>
      [variable, stages.map((levels) => withNation(summed(amounts, levels, variable, sectors)))] as const,
  );
  return REGIONS.flatMap((region, k) =>
    EFFECTS.flatMap((effect, e) =>
      measures.map(([variable, sums]) => ({
        region,
        effect,
        variable,
        baseline: NONE,
        value: changeOf({ baseline: sums[e][k].value, value: sums[e + 1][k].value }),
      })),
    ),
  );
}
