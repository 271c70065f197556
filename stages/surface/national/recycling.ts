import { REVENUE_USES } from "../../../schemas/dimensions/revenue.js";
import { overYears, type Path, sumOf, times } from "../../../schemas/dimensions/years.js";
import { InputError } from "../../../schemas/errors.js";
import { PAID_TO } from "../../national/accounts.js";
import type { Setting } from "../../national/inputs.js";
import { byUse, recyclingOf } from "../../national/recycling.js";
import type { Payments } from "./drivers.js";

type Changes = (name: string) => Path;

// In percent of GDP.
const TOLERANCE = 1e-9;
const MOST_ROUNDS = 200;

/**
 * The surface's changes, with the receipts and their uses under their names in the structural model. Neutral recycling
 * pays out what the budget's response leaves, so the two are iterated. The surface was fitted with the budget rule at
 * work: a personal tax takes the rule back.
 */
export function withRecycling(setting: Setting, respond: (payments: Payments) => Changes): Changes {
  const { gross, offset: bears, neutralResearch } = recyclingOf(setting);
  const held = sumOf(Object.values(bears));
  const [gdp, core] = ["nominal_gdp", "core_pce_price_index"].map((name) => setting.baseline.get(name));
  let [offset, unspent, tax] = [0, 0, 0].map(() => overYears(() => 0));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const shares = byUse((use) => overYears((t) => gross[use][t] - bears[use][t] * offset[t]));
    const to = { ...shares, households: sumOf([shares.households, unspent]) };
    const changeOf = respond({ to, personalTax: tax });

    const [dearer, rule, deficit] = ["core_pce_price_index", "budget_rule_taxes", "federal_deficit"].map(changeOf);
    // Billion dollars for each percent of baseline GDP.
    const dollars = overYears((t) => (gdp[t] / 100) * (1 + dearer[t] / core[t]));
    const accounts: Record<string, Path> = {
      ...Object.fromEntries(REVENUE_USES.map((use) => [PAID_TO[use], times(to[use], dollars)])),
      research_spending: changeOf("research_spending"),
      carbon_fee_receipts: times(setting.flow("carbon_revenue"), dollars),
      energy_tax_receipts: times(setting.flow("energy_tax_revenue"), dollars),
      budget_rule_taxes: overYears((t) => (1 - held[t]) * rule[t]),
    };
    const recycled = sumOf(REVENUE_USES.map((use) => accounts[PAID_TO[use]]));
    const lost = sumOf([
      accounts.carbon_fee_receipts,
      accounts.energy_tax_receipts,
      deficit,
      accounts.budget_rule_taxes,
    ]);
    const next = [
      overYears((t) => (held[t] > 0 ? (lost[t] - recycled[t]) / dollars[t] : 0)),
      overYears((t) => neutralResearch[t] * (to.research[t] - accounts.research_spending[t] / dollars[t])),
      overYears((t) => (-held[t] * rule[t]) / dollars[t]),
    ];
    if ([offset, unspent, tax].every((last, i) => last.every((one, t) => Math.abs(next[i][t] - one) < TOLERANCE)))
      return (name) => accounts[name] ?? changeOf(name);
    [offset, unspent, tax] = next;
  }
  throw new InputError("the surface engine finds no neutral recycling for this scenario. Use engine: structural.", {
    path: ["engine"],
    fromTop: true,
  });
}
