import type { Grid } from "../../schemas/arrow/matrix.js";
import { changeOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { BASE, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { HouseholdPart, IncomeSource } from "../../schemas/tables/households.js";
import { inProportion, sharedOut } from "../common/shares.js";
import type { Groups, Outlays } from "./costs.js";
import { arising, type BySource, beforeTax, bySource, deflated, onBothSides, priceOf, realSources } from "./incomes.js";

/** A group's totals: households in millions, and money in billion base-year dollars. */
export type Totals = Readonly<
  Record<"households" | "income" | "spending" | "energy_spending" | HouseholdPart | "retained_profits_loss", Outcome>
>;

/** What is to be shared out among groups, and by what. */
export interface Nation {
  readonly national: Lookup<Outcome>;
  readonly regional: Lookup<Outcome>;
  readonly shares: Grid;
  /** In the base year, in millions. */
  readonly households: number;
  /** In current dollars. */
  readonly sources: BySource<Outcome>;
  /** In base-year dollars. */
  readonly retainedProfits: Outcome;
  readonly rebates: { readonly nominal: Path; readonly real: Path };
  readonly rebateBy: "people" | "households";
  outlaysOf(groups: Groups): Outlays[];
}

/** How a way of dividing the nation shares out incomes. Lists are by group. */
interface Earners {
  /** Their people, against the base year. */
  readonly people: readonly Outcome[];
  readonly claims: BySource<readonly Outcome[]>;
  /** In current dollars, given their part of the rebate. */
  incomeOf(group: string, rebatePart: Path): Outcome;
}

const ONE = overYears(() => 1);
const steady = (level: number): Outcome => onBothSides(() => scaled(ONE, level));
const sinceBase = (outcome: Outcome, level = 1): Outcome =>
  onBothSides((side) => scaled(outcome[side], level / outcome.baseline[BASE]));

/** Quintiles keep their shares of people, and of each source of income (`earned`). */
export function byQuintile(nation: Nation, earned: Grid): Totals[] {
  const { national, shares, sources, rebates } = nation;
  const partOf = (grid: Grid, group: string, column: string): number =>
    grid.get(group, column) / QUINTILES.reduce((sum, one) => sum + grid.get(one, column), 0);
  return totalsOf(
    nation,
    {
      names: QUINTILES,
      growth: QUINTILES.map(() => ONE),
      fuelShare: (group, item) => shares.get(group, item),
      ownPrice: () => undefined,
    },
    {
      people: QUINTILES.map(() => steady(1)),
      claims: bySource((source) => QUINTILES.map((group) => steady(earned.get(group, source)))),
      incomeOf(group, rebatePart) {
        const baseline = scaled(national.get("personal_income").baseline, partOf(shares, group, "income"));
        const change = beforeTax(
          bySource((source) => scaled(changeOf(sources[source]), partOf(earned, group, source))),
        );
        return { baseline, value: sumOf([baseline, change, times(rebates.nominal, rebatePart)]) };
      },
    },
  );
}

/** Divisions have their own people, fuels (`weights`), prices (`local`), pay and taxes. Other income goes with people. */
export function byDivision(nation: Nation, weights: Grid, local: Lookup<Path>): Totals[] {
  const { get, has } = nation.regional;
  const [people, income, pay, taxes] = ["population", "personal_income", "wages_and_salaries", "personal_taxes"].map(
    (name) => DIVISIONS.map((division) => get(division, has(division, name) ? name : "personal_income")),
  );
  const capital = income.map(({ baseline }, g) => {
    const rest = pay[g].baseline === baseline ? baseline : sumOf([baseline, scaled(pay[g].baseline, -1)]);
    return { baseline: rest, value: times(rest, ratioOf(people[g])) };
  });
  const growth = people.map((one) => sinceBase(one));
  return totalsOf(
    nation,
    {
      names: DIVISIONS,
      growth: growth.map(({ baseline }) => baseline),
      fuelShare: (group, _, price) => weights.get(group, price),
      ownPrice: (group, price) => (local.has(group, price) ? local.get(group, price) : undefined),
    },
    {
      people: growth,
      claims: { pay, capital_income: capital, benefits: people, payroll_taxes: pay, personal_taxes: taxes },
      incomeOf: (group) => get(group, "personal_income"),
    },
  );
}

function totalsOf(nation: Nation, groups: Groups, earners: Earners): Totals[] {
  const { national, rebates } = nation;
  const claims = (column: string): Outcome[] =>
    groups.names.map((group, g) => sinceBase(earners.people[g], nation.shares.get(group, column)));
  const inBaseDollars = (amount: Outcome): Outcome => deflated(amount, priceOf(national, "gdp_price_index"));
  const paid = nation.outlaysOf(groups);
  const allHouseholds = sinceBase(nation.regional.get(NATION, "population_16_and_over"), nation.households);
  const households = sharedOut(allHouseholds, claims("households"));
  const rebateParts = inProportion(
    ONE,
    claims(nation.rebateBy).map(({ value }) => value),
  );
  const spending = sharedOut(
    inBaseDollars(national.get("nominal_consumption")),
    paid.map(({ basket }) => ({ baseline: basket, value: basket })),
  );
  const netCost = sumOf([...paid.flatMap(({ direct, indirect }) => [direct, indirect]), scaled(rebates.real, -1)]);
  const real = realSources(national, nation.sources, rebates.nominal, netCost);
  const gainsIn = (whole: Outcome, source: IncomeSource): Path[] =>
    gainsOf(whole, earners.claims[source], households, ratioOf(allHouseholds));
  const gains = bySource((source) => gainsIn(real[source], source));
  const retained = gainsIn(nation.retainedProfits, "capital_income");
  return paid.map(({ energy, direct, indirect }, g) => ({
    households: households[g],
    income: inBaseDollars(earners.incomeOf(groups.names[g], rebateParts[g])),
    spending: spending[g],
    energy_spending: energy,
    direct_cost: arising(direct),
    indirect_cost: arising(indirect),
    rebate: arising(times(rebates.real, rebateParts[g])),
    pay_change: arising(gains.pay[g]),
    capital_income_change: arising(gains.capital_income[g]),
    benefits_change: arising(gains.benefits[g]),
    tax_change: arising(sumOf([gains.payroll_taxes[g], gains.personal_taxes[g]])),
    retained_profits_loss: arising(scaled(retained[g], -1)),
  }));
}

/** What each group's households get beyond what as many would in the baseline: having more households is no gain. */
function gainsOf(whole: Outcome, claims: readonly Outcome[], households: readonly Outcome[], growth: Path): Path[] {
  const asMany = claims.map(({ baseline, value }, g) => ({ baseline: times(baseline, ratioOf(households[g])), value }));
  return sharedOut({ baseline: times(whole.baseline, growth), value: whole.value }, asMany).map(changeOf);
}
