import { type Outcome, type ResultSeries, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { dividedBy, scaled, sumOf } from "../../schemas/dimensions/years.js";
import { ALL_INCOMES, householdsResult } from "../../schemas/tables/households.js";
import { arising, type Totals } from "./groups.js";

/** Each group's totals for one household, and the nation's, which are the quintiles' sum. */
export function householdsTable(
  quintiles: readonly Totals[],
  divisions: readonly Totals[],
): TableOf<typeof householdsResult> {
  const nation = Object.fromEntries(
    Object.keys(quintiles[0]).map((name) => [name, totalOf(quintiles.map((one) => one[name as keyof Totals]))]),
  ) as Totals;
  return resultTable(householdsResult, [
    ...QUINTILES.flatMap((quintile, g) => perHousehold(NATION, quintile, quintiles[g])),
    ...DIVISIONS.flatMap((division, g) => perHousehold(division, ALL_INCOMES, divisions[g])),
    ...perHousehold(NATION, ALL_INCOMES, nation),
  ]);
}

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
