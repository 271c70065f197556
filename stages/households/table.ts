import { type Outcome, type ResultSeries, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { dividedBy, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import {
  ALL_INCOMES,
  HOUSEHOLD_PARTS,
  HOUSEHOLD_SUMS,
  type HouseholdPart,
  householdsResult,
  incidenceResult,
} from "../../schemas/tables/households.js";
import type { Totals } from "./groups.js";
import { arising, onBothSides } from "./incomes.js";

export function together(groups: readonly Totals[]): Totals {
  return Object.fromEntries(
    Object.keys(groups[0]).map((name) => [name, totalOf(groups.map((one) => one[name as keyof Totals]))]),
  ) as Totals;
}

export function summed(totals: Totals, name: keyof typeof HOUSEHOLD_SUMS): Path {
  return sumOf(
    Object.entries(HOUSEHOLD_SUMS[name]).map(([part, sign]) => scaled(totals[part as HouseholdPart].value, sign)),
  );
}

/** Each group's totals for one household, and the nation's, which are the quintiles' sum. */
export function householdsTable(
  quintiles: readonly Totals[],
  divisions: readonly Totals[],
): TableOf<typeof householdsResult> {
  return resultTable(householdsResult, [
    ...QUINTILES.flatMap((quintile, g) => perHousehold(NATION, quintile, quintiles[g])),
    ...DIVISIONS.flatMap((division, g) => perHousehold(division, ALL_INCOMES, divisions[g])),
    ...perHousehold(NATION, ALL_INCOMES, together(quintiles)),
  ]);
}

function perHousehold(region: string, quintile: string, totals: Totals): ResultSeries<"region" | "quintile">[] {
  const { households, income, spending, energy_spending } = totals;
  const series = (variable: string, { baseline, value }: Outcome) => ({ region, quintile, variable, baseline, value });
  const each = (total: Outcome): Outcome =>
    onBothSides((side) => scaled(dividedBy(total[side], households[side]), 1000));
  const bases = Object.entries({ income: each(income), spending: each(spending) });
  const amounts = [
    ...([...HOUSEHOLD_PARTS, "retained_profits_loss"] as const).map((name) => [name, totals[name].value] as const),
    ...(Object.keys(HOUSEHOLD_SUMS) as (keyof typeof HOUSEHOLD_SUMS)[]).map(
      (name) => [name, summed(totals, name)] as const,
    ),
  ];
  return [
    series("households", households),
    ...bases.map(([name, base]) => series(name, base)),
    series("energy_spending", each(energy_spending)),
    ...amounts.flatMap(([name, total]) => {
      const amount = each(arising(total));
      return [
        series(name, amount),
        ...bases.map(([base, { baseline }]) =>
          series(`${name}_share_of_${base}`, arising(scaled(dividedBy(amount.value, baseline), 100))),
        ),
      ];
    }),
  ];
}

export function incidenceTable(costs: Readonly<Record<string, Path>>): TableOf<typeof incidenceResult> {
  return resultTable(
    incidenceResult,
    Object.entries(costs).map(([variable, cost]) => ({ variable, ...arising(cost) })),
  );
}
