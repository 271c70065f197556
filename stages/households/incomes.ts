import { type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { LEVIES, neutralLever, shareLever } from "../../schemas/dimensions/revenue.js";
import { BASE, dividedBy, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { INCOME_SOURCES, type IncomeSource } from "../../schemas/tables/households.js";

/** The nation's tables. A plug-in that replaces their stage may leave out series: those do not change. */
export interface Accounts {
  readonly national: Lookup<Outcome>;
  readonly incomes: Lookup<Outcome>;
  readonly revenue: Lookup<Outcome>;
}

export type BySource<T> = Readonly<Record<IncomeSource, T>>;

export const NONE = overYears(() => 0);
export const arising = (value: Path): Outcome => ({ baseline: NONE, value });

export function bySource<T>(make: (source: IncomeSource) => T): BySource<T> {
  return Object.fromEntries(INCOME_SOURCES.map((source) => [source, make(source)])) as BySource<T>;
}

export function orNone(table: Lookup<Outcome>, name: string): Outcome {
  return table.has(name) ? table.get(name) : arising(NONE);
}

export function onBothSides(path: (side: keyof Outcome) => Path): Outcome {
  return { baseline: path("baseline"), value: path("value") };
}

/** A price index, 1 in the base year. */
export function priceOf(national: Lookup<Outcome>, name: string): Outcome {
  const index = national.get(national.has(name) ? name : "gdp_price_index");
  return onBothSides((side) => scaled(index[side], 1 / index.baseline[BASE]));
}

export function deflated(amount: Outcome, price: Outcome): Outcome {
  return onBothSides((side) => dividedBy(amount[side], price[side]));
}

/** In current dollars, and in the fee's own base-year dollars. Without accounts, it is a share of gross revenue. */
export function rebatesOf(
  { national, revenue }: Accounts,
  fee: Lookup<Outcome>,
  policy: Lookup<Path>,
  warn: (message: string) => void,
): { nominal: Path; real: Path } {
  const price = times(
    priceOf(national, "gdp_price_index").baseline,
    ratioOf(priceOf(national, "core_pce_price_index")),
  );
  const inBoth = (nominal: Path) => ({ nominal, real: dividedBy(nominal, price) });
  if (revenue.has("to_households")) return inBoth(revenue.get("to_households").value);
  const lever = (name: string): Path => (policy.has(name) ? policy.get(name) : NONE);
  if (LEVIES.some((levy) => lever(neutralLever(levy)).some(Boolean)))
    warn("the stage that replaces national writes no table revenue, so households' rebate is gross, and not neutral.");
  const gross = LEVIES.map((levy) =>
    times(orNone(fee, `${levy}_revenue`).value, lever(shareLever(levy, "households"))),
  );
  return inBoth(times(sumOf(gross), price));
}

/** In current dollars. Capital income is what is left of personal income: business income, rent, interest and dividends. */
export function sourcesOf({ national, incomes }: Accounts, rebates: Path): BySource<Outcome> {
  const [pay, taxes] = [orNone(national, "labor_income"), orNone(national, "personal_taxes")];
  const [benefits, payroll] = [orNone(incomes, "benefits"), orNone(incomes, "payroll_taxes")];
  const [income, rebate] = [national.get("personal_income"), arising(rebates)];
  const capital = onBothSides((side) =>
    overYears((t) => income[side][t] - rebate[side][t] - pay[side][t] + payroll[side][t] - benefits[side][t]),
  );
  return { pay, capital_income: capital, benefits, payroll_taxes: payroll, personal_taxes: taxes };
}

/** Profits after tax and dividends, in base-year dollars. They are no part of personal income, but shareholders own them. */
export function retainedProfitsOf({ national, incomes }: Accounts): Outcome {
  if (!incomes.has("dividends")) return arising(NONE);
  const profits = orNone(national, "corporate_profits");
  const [taxes, dividends] = ["corporate_taxes", "dividends"].map((name) => orNone(incomes, name));
  const kept = onBothSides((side) => overYears((t) => profits[side][t] - taxes[side][t] - dividends[side][t]));
  return deflated(kept, priceOf(national, "pce_price_index"));
}

export function beforeTax({ pay, capital_income, benefits, payroll_taxes }: BySource<Path>): Path {
  return sumOf([pay, capital_income, benefits, scaled(payroll_taxes, -1)]);
}

export function afterTax(sources: BySource<Path>): Path {
  return sumOf([beforeTax(sources), scaled(sources.personal_taxes, -1)]);
}

/**
 * The sources in base-year dollars. `netCost` already counts what energy adds to the prices of what households buy,
 * less the rebate, so the deflator is consumer prices without that part. No price is then counted twice, or left out.
 */
export function realSources(
  national: Lookup<Outcome>,
  sources: BySource<Outcome>,
  rebates: Path,
  netCost: Path,
): BySource<Outcome> {
  const nominal = onBothSides((side) => afterTax(bySource((source) => sources[source][side])));
  const prices = priceOf(national, "pce_price_index");
  const price = {
    baseline: prices.baseline,
    // With nothing to take out, the index stands as it is, so that rounding moves nothing.
    value: overYears((t) =>
      rebates[t] === 0 && netCost[t] === 0
        ? prices.value[t]
        : nominal.value[t] / ((nominal.value[t] + rebates[t]) / prices.value[t] + netCost[t]),
    ),
  };
  return bySource((source) => deflated(sources[source], price));
}
