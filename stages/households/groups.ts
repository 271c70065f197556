import type { Grid } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { BASE, dividedBy, overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { HouseholdCost } from "../../schemas/tables/households.js";
import { inProportion, sharedOut } from "../common/shares.js";
import type { Groups, Outlays } from "./costs.js";

/** A group's totals: households in millions, and money in billion base-year dollars. */
export type Totals = Readonly<
  Record<"households" | "income" | "spending" | "energy_spending" | Exclude<HouseholdCost, "net_cost">, Outcome>
>;

/** What is to be shared out among groups, and by what. */
export interface Nation {
  readonly national: Lookup<Outcome>;
  readonly regional: Lookup<Outcome>;
  readonly shares: Grid;
  /** In the base year, in millions. */
  readonly households: number;
  readonly rebates: Path;
  readonly rebateBy: "people" | "households";
  outlaysOf(groups: Groups): Outlays[];
}

const NONE = overYears(() => 0);
const ONE = overYears(() => 1);
export const arising = (value: Path): Outcome => ({ baseline: NONE, value });

const sinceBase = ({ baseline, value }: Outcome, level = 1): Outcome => ({
  baseline: scaled(baseline, level / baseline[BASE]),
  value: scaled(value, level / baseline[BASE]),
});

function inBaseDollars({ national }: Nation, { baseline, value }: Outcome): Outcome {
  const deflator = national.get("gdp_price_index");
  return {
    baseline: scaled(dividedBy(baseline, deflator.baseline), deflator.baseline[BASE]),
    value: scaled(dividedBy(value, deflator.value), deflator.baseline[BASE]),
  };
}

/** Quintiles keep their shares of people, and of income before the rebate. */
export function byQuintile(nation: Nation): Totals[] {
  const { shares, rebates } = nation;
  const allIncome = inBaseDollars(nation, nation.national.get("personal_income"));
  const incomeShares = QUINTILES.reduce((sum, group) => sum + shares.get(group, "income"), 0);
  return totalsOf(
    nation,
    {
      names: QUINTILES,
      growth: QUINTILES.map(() => ONE),
      fuelShare: (group, item) => shares.get(group, item),
      ownPrice: () => undefined,
    },
    QUINTILES.map(() => ({ baseline: ONE, value: ONE })),
    (group, rebate) => {
      const share = shares.get(group, "income") / incomeShares;
      return {
        baseline: scaled(allIncome.baseline, share),
        value: overYears((t) => share * (allIncome.value[t] - rebates[t]) + rebate[t]),
      };
    },
  );
}

/** Divisions have their own people, fuels (`weights`), prices (`local`) and income. */
export function byDivision(nation: Nation, weights: Grid, local: Lookup<Path>): Totals[] {
  const people = DIVISIONS.map((division) => sinceBase(nation.regional.get(division, "population")));
  return totalsOf(
    nation,
    {
      names: DIVISIONS,
      growth: people.map(({ baseline }) => baseline),
      fuelShare: (group, _, price) => weights.get(group, price),
      ownPrice: (group, price) => (local.has(group, price) ? local.get(group, price) : undefined),
    },
    people,
    (group) => inBaseDollars(nation, nation.regional.get(group, "personal_income")),
  );
}

function totalsOf(
  nation: Nation,
  groups: Groups,
  growth: readonly Outcome[],
  incomeOf: (group: string, rebate: Path) => Outcome,
): Totals[] {
  const claims = (column: string): Outcome[] =>
    groups.names.map((group, g) => sinceBase(growth[g], nation.shares.get(group, column)));
  const paid = nation.outlaysOf(groups);
  const allHouseholds = sinceBase(nation.regional.get(NATION, "population_16_and_over"), nation.households);
  const households = sharedOut(allHouseholds, claims("households"));
  const rebates = inProportion(
    nation.rebates,
    claims(nation.rebateBy).map(({ value }) => value),
  );
  const spending = sharedOut(
    inBaseDollars(nation, nation.national.get("nominal_consumption")),
    paid.map(({ basket }) => ({ baseline: basket, value: basket })),
  );
  return paid.map(({ energy, direct, indirect }, g) => ({
    households: households[g],
    income: incomeOf(groups.names[g], rebates[g]),
    spending: spending[g],
    energy_spending: energy,
    direct_cost: arising(direct),
    indirect_cost: arising(indirect),
    rebate: arising(rebates[g]),
  }));
}
