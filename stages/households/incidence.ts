import { changeOf } from "../../schemas/arrow/outcome.js";
import { DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { BUSINESS_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { dividedBy, overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { Incidence } from "../../schemas/tables/households.js";
import { inProportion } from "../common/shares.js";
import type { Purchases } from "./costs.js";
import { type Accounts, deflated, orNone, priceOf } from "./incomes.js";

const OTHER_BUYERS: readonly (readonly string[])[] = [
  [...DEMAND_CATEGORIES.business_investment, ...DEMAND_CATEGORIES.residential_investment],
  DEMAND_CATEGORIES.government,
  DEMAND_CATEGORIES.exports,
];

/** What all households pay, in billion base-year dollars. */
export interface HouseholdCosts {
  readonly direct: Path;
  readonly indirect: Path;
  readonly total: Path;
  readonly retainedProfits: Path;
}

/**
 * Where a change in energy prices lands first. What businesses do not pass to consumers is in the prices of the rest of
 * final demand, in proportion to its spending, as in the national model. `demand` is its baseline.
 */
export function firstRound(
  { prices, use }: Purchases,
  demand: Lookup<Path>,
  { direct, indirect }: HouseholdCosts,
): Partial<Record<Incidence, Path>> {
  const business = sumOf(
    BUSINESS_MARKETS.map((market) => {
      const [dearer, quads] = [changeOf(prices.get(market.price)), use.get(market.use)];
      return overYears((t) => (toDollarsPerMMBtu(market.price) * dearer[t] * (quads.baseline[t] + quads.value[t])) / 2);
    }),
  );
  const [investment, government, exports] = inProportion(
    sumOf([business, scaled(indirect, -1)]),
    OTHER_BUYERS.map((categories) => sumOf(categories.map((category) => demand.get("share", category)))),
  );
  return {
    energy_cost: sumOf([direct, business]),
    through_consumption: sumOf([direct, indirect]),
    through_investment: investment,
    through_government: government,
    through_exports: exports,
  };
}

/** Who has less once incomes, taxes and recycling have moved. */
export function finalRound(
  { national, incomes }: Accounts,
  { total, retainedProfits }: HouseholdCosts,
): Partial<Record<Incidence, Path>> {
  const prices = priceOf(national, "pce_price_index");
  const borrowed = (name: string): Path => dividedBy(changeOf(orNone(national, name)), prices.value);
  return {
    on_households: total,
    ...(incomes.has("dividends") && {
      on_retained_profits: retainedProfits,
      on_foreign_owners: changeOf(deflated(incomes.get("net_foreign_income"), prices)),
    }),
    on_federal_deficit: borrowed("federal_deficit"),
    on_state_local_deficit: borrowed("state_local_deficit"),
  };
}
