// From the model's ratios to levels that add up.

import type { Grid } from "../../schemas/arrow/matrix.js";
import { type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { isAmong, JOB_SECTORS, outputSectorOf, ROOTED, SECTORS } from "../../schemas/dimensions/sectors.js";
import { STATES } from "../../schemas/dimensions/states.js";
import { BASE, blankPath, dividedBy, type Path, scaled, sumOf, times, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { STATE_AMOUNTS } from "../../schemas/tables/states.js";
import { inProportion, sharedOut } from "../common/shares.js";
import { byState } from "./baseline/accounts.js";
import type { Addition } from "./levers.js";
import type { ByState, Structure } from "./structure.js";
import type { Year } from "./year.js";

/** Something that adds up over states. */
export interface Amount {
  readonly sector: string;
  readonly variable: string;
  /** Its column in `state_shares`. */
  readonly column: string;
  ratios(year: Year): ByState;
}

export const TOTAL = "total";

const OF_AMOUNT = {
  real_gdp: "product",
  personal_income: "income",
  real_disposable_income: "realIncome",
  wages_and_salaries: "earnings",
  population: "population",
  labor_force: "laborForce",
} as const satisfies Record<(typeof STATE_AMOUNTS)[number] | "labor_force", keyof Year>;

export function amountsOf({ sectors }: Structure, federalJobs: ByState): Amount[] {
  return [
    ...SECTORS.map((sector, i) => ({
      sector,
      variable: "output",
      column: `output.${sector}`,
      ratios: (year: Year) => year.output[i],
    })),
    ...JOB_SECTORS.map((sector) => {
      const i = SECTORS.indexOf(outputSectorOf(sector));
      const all = sectors[i].jobs;
      const ratios = ({ jobs }: Year): ByState => {
        // Federal jobs do not follow a state's fortunes.
        if (sector === "federal_government") return jobs[i].map(() => 1);
        return sector === "state_local_government"
          ? jobs[i].map((ratio, k) => 1 + ((ratio - 1) * all[k]) / (all[k] - federalJobs[k]))
          : jobs[i];
      };
      return { sector, variable: "jobs", column: `jobs.${sector}`, ratios };
    }),
    ...Object.entries(OF_AMOUNT).map(([variable, name]) => ({
      sector: TOTAL,
      variable,
      column: variable === "population" ? `population.${YEARS[BASE]}` : variable,
      ratios: (year: Year) => year[name],
    })),
  ];
}

/** Turns values by year and state into a path for each state. */
export function pathsByState(years: readonly Year[], of: (year: Year) => ByState): Path[] {
  const paths = STATES.map(blankPath);
  for (let t = BASE; t < years.length; t++) {
    const values = of(years[t]);
    for (let k = 0; k < paths.length; k++) paths[k][t] = values[k];
  }
  return paths;
}

export interface Totals {
  /** By region, sector and variable. */
  readonly bySector: Lookup<Outcome>;
  /** By region and variable. */
  readonly regional: Lookup<Outcome>;
  readonly national: Lookup<Outcome>;
}

const MEMBERS = DIVISIONS.map((division) => [...STATES.keys()].filter((k) => STATES[k].division === division));

/** Each division's amount, divided among its states. Their baseline shares move with their people, unless tied to the land. */
export function withinDivisions(
  amount: Amount,
  years: readonly Year[],
  shares: Grid,
  usual: (variable: string) => readonly Path[],
  totals: Totals,
): Outcome[] {
  const { sector, variable, column } = amount;
  const [parts, ratios] = [byState(shares, column), pathsByState(years, amount.ratios)];
  const people = usual(variable === "labor_force" ? variable : "population");
  const claims = people.map((path, k) => {
    const baseline = isAmong(ROOTED, sector) ? path.map(() => parts[k]) : scaled(path, parts[k] / path[BASE]);
    return { baseline, value: times(baseline, ratios[k]) };
  });
  if (variable === "labor_force") return sharedOut(totals.national.get(variable), claims);
  return DIVISIONS.flatMap((division, r) =>
    sharedOut(
      sector === TOTAL ? totals.regional.get(division, variable) : totals.bySector.get(division, sector, variable),
      MEMBERS[r].map((k) => claims[k]),
    ),
  );
}

/** `levels`, moved as state-level policy moves the model. Unless it adds to the nation, their sum then stays as it was. */
export function withPolicy(
  amount: Amount,
  levels: readonly Outcome[],
  [without, years]: readonly [readonly Year[], readonly Year[]],
  additions: readonly Addition[],
  addsToNation: boolean,
): Outcome[] {
  const { sector, variable } = amount;
  const [before, after] = [without, years].map((all) => pathsByState(all, amount.ratios));
  const own =
    sector === TOTAL || sector === "federal_government"
      ? []
      : additions.filter((one) => SECTORS[one.sector] === outputSectorOf(sector as never));
  const values = levels.map(({ value }, k) => {
    const moved = times(
      value,
      dividedBy(after[k], before[k]).map((ratio) => (Number.isFinite(ratio) ? ratio : 1)),
    );
    const level = sumOf([
      moved,
      ...own.flatMap((one) => (one.state === k ? [one[variable as "output" | "jobs"]] : [])),
    ]);
    const t = level.findIndex((one, year) => year > BASE && one < 0);
    if (t >= 0)
      throw new InputError(
        `${variable} in ${sector} would be negative in ${STATES[k].name} in ${YEARS[t]}. Make the change smaller.`,
        {
          path: ["policy", "states"],
          fromTop: true,
        },
      );
    return level;
  });
  const final = addsToNation && variable !== "population" ? values : inProportion(totalOf(levels).value, values);
  // The years before the policy stay to the last bit.
  return levels.map(({ baseline, value }, k) => ({
    baseline,
    value: final[k].map((one, t) => (years[t] === without[t] ? value[t] : one)),
  }));
}
