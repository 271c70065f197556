import { BUSINESS_FUELS } from "../../../schemas/dimensions/fuels.js";
import { REVENUE_USES } from "../../../schemas/dimensions/revenue.js";
import { overYears, type Path, sumOf, times } from "../../../schemas/dimensions/years.js";
import type { Lookup } from "../../../schemas/lookup.js";
import type { ModelInput } from "../../../schemas/tables/drivers.js";
import { PAID_TO } from "../../national/accounts.js";
import { stockAdditions } from "../../national/added-investment.js";
import type { Setting } from "../../national/inputs.js";
import { type ByUse, recyclingOf } from "../../national/recycling.js";

export const CONSUMER_FUELS = ["motor_fuel", "heating_oil", "electricity", "natural_gas"] as const;

/** In percent of baseline GDP: what is recycled to each use, and any extra personal tax. */
export interface Payments {
  readonly to: ByUse;
  readonly personalTax: Path;
}

function givenPayments(setting: Setting): Payments {
  const { has, get } = setting.policy;
  return {
    to: recyclingOf(setting).gross,
    personalTax: has("personal_tax") ? get("personal_tax") : overYears(() => 0),
  };
}

/** The share of its budget that research spends. As in revenue.txt, it closes the share `speed` of its gap each quarter. */
function phasedIn(budget: Path, speed: number): Path {
  let phase = 0;
  return budget.map((amount) => {
    let mean = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      phase += speed * (Number(amount !== 0) - phase);
      mean += phase / 4;
    }
    return mean;
  });
}

/**
 * What the surface responds to. Each is in percent of GDP, so that a price matters less as its fuel's share of the
 * economy falls, apart from the prices in logs. What is not linear in the structural model has a driver of its own.
 */
export function surfaceDrivers(
  setting: Setting,
  model: Lookup<Path>,
  researchSpeed: number,
  payments: Payments = givenPayments(setting),
): Record<string, Path> {
  const { ratio, flow, share } = setting;
  const rise = (name: string): Path => ratio(name as ModelInput).map((level) => level - 1);
  const inLogs = (name: ModelInput): Path => ratio(name).map((level) => 100 * Math.log(level));
  const costs = CONSUMER_FUELS.map((fuel) => times(share(fuel), rise(`${fuel}_price`)));
  const uses = CONSUMER_FUELS.map((fuel) => rise(`real_${fuel}`));

  const overFuels = (series: (fuel: string) => Path): Path =>
    sumOf(Object.keys(BUSINESS_FUELS).map((fuel) => times(model.get(`${fuel}_intensity`), series(fuel))));
  const [cost, more] = ["price", "use"].map((part) => overFuels((fuel) => rise(`business_${fuel}_${part}`)));
  const intensity = overFuels(() => overYears(() => 1));

  const [revenue, drilling] = [ratio("well_revenue"), share("mining_structures")];
  const [exports, imports] = [flow("fuel_exports"), flow("fuel_imports")];
  return {
    ...Object.fromEntries(CONSUMER_FUELS.map((fuel, i) => [`${fuel}_cost`, costs[i]])),
    business_energy_cost: cost.map((share) => 100 * share),
    consumer_fuel_use: sumOf(CONSUMER_FUELS.map((fuel, i) => times(share(fuel), uses[i]))),
    consumer_substitution: sumOf(costs.map((one, i) => times(one, uses[i]))),
    business_substitution: overYears((t) => 100 * (intensity[t] * Math.log1p(more[t] / intensity[t]) - more[t])),
    log_oil_price: inLogs("crude_oil_price"),
    log_motor_fuel_price: inLogs("motor_fuel_price"),
    log_fuel_price: inLogs("fuel_price"),
    well_revenue: overYears((t) => drilling[t] * (revenue[t] - 1)),
    root_of_well_revenue: overYears((t) => drilling[t] * (Math.sqrt(revenue[t]) - 1)),
    net_fuel_exports: overYears((t) => exports[t] - imports[t]),
    terms_of_trade: flow("terms_of_trade"),
    extraction_surplus: flow("extraction_surplus"),
    switching_cost: flow("switching_cost"),
    power_cost: flow("power_cost"),
    ...Object.fromEntries(stockAdditions(setting)),
    log_well_production: inLogs("well_production"),
    carbon_revenue: sumOf([flow("carbon_revenue"), flow("energy_tax_revenue")]),
    ...Object.fromEntries(REVENUE_USES.map((use) => [PAID_TO[use], payments.to[use]])),
    [PAID_TO.research]: times(payments.to.research, phasedIn(payments.to.research, researchSpeed)),
    personal_tax: payments.personalTax,
  };
}
