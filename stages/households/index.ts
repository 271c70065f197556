import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { type Outcome, outcomesOf, type ResultSeries, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { BASE, dividedBy, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { energyFee, energyPrices, energyUse } from "../../schemas/tables/energy.js";
import {
  ALL_INCOMES,
  consumptionResult,
  type HouseholdCost,
  householdShares,
  householdsResult,
} from "../../schemas/tables/households.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { policyInput } from "../../schemas/tables/policy.js";
import { divisionWeights, energyDivisions, regionalResult } from "../../schemas/tables/regional.js";
import { inProportion, sharedOut } from "../common/shares.js";
import { type Groups, outlays } from "./costs.js";

/** A group's totals: households in millions, and money in billion base-year dollars. */
type Totals = Readonly<
  Record<"households" | "income" | "spending" | "energy_spending" | Exclude<HouseholdCost, "net_cost">, Outcome>
>;

const NONE = overYears(() => 0);
const ONE = overYears(() => 1);
const arising = (value: Path): Outcome => ({ baseline: NONE, value });

export default defineStage({
  name: "households",
  description: "Who bears the cost of energy, by income quintile and by division",
  inputs: {
    products: consumptionResult,
    prices: energyPrices,
    use: energyUse,
    fee: energyFee,
    divisions: energyDivisions,
    policy: policyInput,
    national: nationalResult,
    regional: regionalResult,
    shares: householdShares,
    weights: divisionWeights,
    coefficients: coefficientTable("households"),
  },
  outputs: { households: householdsResult },
  parameters: z.strictObject({
    rebate_per: z.enum(["person", "household"]).default("person").describe("Who gets an equal part of the rebate"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const [national, fee] = [inputs.national, inputs.fee].map((table) => outcomesOf(table, "variable").get);
    const regional = outcomesOf(inputs.regional, "region", "variable").get;
    const [shares, weights] = [matrixOf(inputs.shares), matrixOf(inputs.weights)];
    const local = pathsOf(inputs.divisions, "ratio", "region", "variable");
    const policy = pathsOf(inputs.policy, "value", "variable");
    const outlaysOf = outlays(
      {
        prices: outcomesOf(inputs.prices, "variable"),
        use: outcomesOf(inputs.use, "variable"),
        products: outcomesOf(inputs.products, "product", "variable"),
      },
      shares,
    );

    const deflator = national("gdp_price_index");
    const inBaseDollars = ({ baseline, value }: Outcome): Outcome => ({
      baseline: scaled(dividedBy(baseline, deflator.baseline), deflator.baseline[BASE]),
      value: scaled(dividedBy(value, deflator.value), deflator.baseline[BASE]),
    });
    const sinceBase = ({ baseline, value }: Outcome, level = 1): Outcome => ({
      baseline: scaled(baseline, level / baseline[BASE]),
      value: scaled(value, level / baseline[BASE]),
    });
    const allRebates = times(
      fee("carbon_fee_revenue").value,
      policy.has("household_share") ? policy.get("household_share") : NONE,
    );
    const allHouseholds = sinceBase(regional(NATION, "population_16_and_over"), c.get("households"));

    const totalsOf = (
      groups: Groups,
      growth: readonly Outcome[],
      incomeOf: (group: string, rebate: Path) => Outcome,
    ): Totals[] => {
      const claims = (column: string): Outcome[] =>
        groups.names.map((group, g) => sinceBase(growth[g], shares.get(group, column)));
      const paid = outlaysOf(groups);
      const households = sharedOut(allHouseholds, claims("households"));
      const rebates = inProportion(
        allRebates,
        claims(parameters.rebate_per === "person" ? "people" : "households").map(({ value }) => value),
      );
      const spending = sharedOut(
        inBaseDollars(national("nominal_consumption")),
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
    };

    const allIncome = inBaseDollars(national("personal_income"));
    const incomeShares = QUINTILES.reduce((sum, group) => sum + shares.get(group, "income"), 0);
    const quintiles = totalsOf(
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
          value: overYears((t) => share * (allIncome.value[t] - allRebates[t]) + rebate[t]),
        };
      },
    );
    const people = DIVISIONS.map((division) => sinceBase(regional(division, "population")));
    const divisions = totalsOf(
      {
        names: DIVISIONS,
        growth: people.map(({ baseline }) => baseline),
        fuelShare: (group, _, price) => weights.get(group, price),
        ownPrice: (group, price) => (local.has(group, price) ? local.get(group, price) : undefined),
      },
      people,
      (group) => inBaseDollars(regional(group, "personal_income")),
    );
    const nation = Object.fromEntries(
      Object.keys(quintiles[0]).map((name) => [name, totalOf(quintiles.map((one) => one[name as keyof Totals]))]),
    ) as Totals;
    return {
      households: resultTable(householdsResult, [
        ...QUINTILES.flatMap((quintile, g) => perHousehold(NATION, quintile, quintiles[g])),
        ...DIVISIONS.flatMap((division, g) => perHousehold(division, ALL_INCOMES, divisions[g])),
        ...perHousehold(NATION, ALL_INCOMES, nation),
      ]),
    };
  },
});

function perHousehold(region: string, quintile: string, totals: Totals): ResultSeries<"region" | "quintile">[] {
  const { households, income, spending, energy_spending, ...gross } = totals;
  const series = (variable: string, { baseline, value }: Outcome) => ({ region, quintile, variable, baseline, value });
  const each = ({ baseline, value }: Outcome): Outcome => ({
    baseline: scaled(dividedBy(baseline, households.baseline), 1000),
    value: scaled(dividedBy(value, households.value), 1000),
  });
  const net = arising(sumOf([gross.direct_cost.value, gross.indirect_cost.value, scaled(gross.rebate.value, -1)]));
  const bases = Object.entries({ income: each(income), spending: each(spending) });
  return [
    series("households", households),
    ...bases.map(([name, base]) => series(name, base)),
    series("energy_spending", each(energy_spending)),
    ...Object.entries({ ...gross, net_cost: net }).flatMap(([name, total]) => {
      const cost = each(total);
      return [
        series(name, cost),
        ...bases.map(([base, { baseline }]) =>
          series(`${name}_share_of_${base}`, arising(scaled(dividedBy(cost.value, baseline), 100))),
        ),
      ];
    }),
  ];
}
