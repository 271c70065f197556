import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { overYears, type Path, projected, scaled, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { type Flow, type ModelInput, PRICE_DRIVERS, type PriceDriver } from "../../schemas/tables/drivers.js";
import { percentOfGdp } from "../common/percent-of-gdp.js";
import { energyCosts } from "./costs.js";
import { type EnergyMarkets, exportsPart, extraProduction, givenExportsPart, netFuelExports } from "./producers.js";
import { modelRatios, type Switches } from "./ratios.js";

export interface Drivers {
  readonly prices: readonly { readonly variable: PriceDriver; readonly percent: Path; readonly spending: Path }[];
  readonly ratios: Readonly<Record<ModelInput, Path>>;
  readonly flows: Readonly<Record<Flow, Path>>;
}

const NONE = overYears(() => 0);

/** `national` and `demand` are the baselines. */
export function deriveDrivers(
  markets: EnergyMarkets,
  fee: Lookup<Outcome>,
  national: Lookup<Path>,
  demand: Lookup<Path>,
  c: Coefficients,
  switches: Switches,
): Drivers {
  const ofGdp = (baseYearDollars: Path): Path => percentOfGdp(baseYearDollars, national);
  const switched = (name: keyof Switches, path: Path): Path => scaled(path, switches[name] ? 1 : 0);

  const costs = energyCosts(markets.prices, markets.use, c);

  const prices = PRICE_DRIVERS.map((variable) => {
    const { spending, change } = costs.bills[variable];
    const percent = overYears((t) => (100 * change[t]) / spending[t]);
    return { variable, percent: switched(variable, percent), spending: ofGdp(spending) };
  });

  const trade = netFuelExports(markets);
  const netExports = switched("producers", ofGdp(trade.volume));
  const resource = (name: string): Path => switched("producers", markets.resources?.get(name).value ?? NONE);
  const [exported, imported] = [demand.get("share", "fuel_exports"), demand.get("share", "fuel_imports")];
  const exports = markets.resources?.has("fuel_exports")
    ? givenExportsPart(netExports, times(resource("fuel_exports"), exported), imported)
    : exportsPart(netExports, exported, imported);
  // Without supply curves, a fixed share of any extra production is surplus.
  const surplus = markets.resources
    ? resource("extraction_surplus")
    : switched("producers", scaled(extraProduction(markets), c.get("surplus_share")));
  // Rigs take months to hire or to lay off.
  const [wanted, late] = [resource("drilling"), c.get("drilling_lag")];
  const drilled = projected(0, (t) => (1 - late) * wanted[t] + late * wanted[t - 1]);
  const flows = {
    terms_of_trade: switched("producers", ofGdp(trade.termsOfTrade)),
    fuel_exports: exports,
    fuel_imports: overYears((t) => exports[t] - netExports[t]),
    extraction_surplus: ofGdp(surplus),
    carbon_revenue: ofGdp(fee.get("carbon_fee_revenue").value),
    energy_tax_revenue: ofGdp(fee.has("energy_tax_revenue") ? fee.get("energy_tax_revenue").value : NONE),
    switching_cost: ofGdp(fee.get("fuel_switching_cost").value),
    power_cost: ofGdp(resource("power_cost")),
    power_structures: ofGdp(resource("power_structures")),
    power_equipment: ofGdp(resource("power_equipment")),
    lng_investment: ofGdp(resource("lng_investment")),
    drilling: times(drilled, demand.get("share", "mining_structures")),
  };
  return { prices, flows, ratios: modelRatios(markets, costs, switches) };
}
