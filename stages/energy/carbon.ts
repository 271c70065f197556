import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { MARKETS, type Market, USER_SECTORS } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import type { Ledger } from "./ledger.js";

export const BURNED: readonly Market[] = MARKETS.filter(({ fuel }) => fuel !== "electricity");

const BY_SECTOR = USER_SECTORS.map((user) => [user, BURNED.filter(({ sector }) => sector === user)] as const);

/** Also billion tonnes a quad. Electricity's CO2 is counted at the power plant. */
export function tonnesPerMMBtu(c: Coefficients, { fuel, name }: Market): number {
  return fuel === "electricity" ? 0 : c.get("co2_factor", name) / 1000;
}

/** CO2 in million tonnes, and the fee's revenue and cost in billion base-year dollars. */
export function carbonAccounts(ledger: Ledger, c: Coefficients, fee: Path): Record<string, Outcome> {
  const emitted = (market: Market): Outcome => {
    const factor = 1000 * tonnesPerMMBtu(c, market);
    return { baseline: scaled(ledger.baseline(market.use), factor), value: scaled(ledger.value(market.use), factor) };
  };
  const sectors = Object.fromEntries(
    BY_SECTOR.map(([sector, markets]) => [`${sector}_co2_emissions`, totalOf(markets.map(emitted))]),
  );
  const total = totalOf(Object.values(sectors));
  const { baseline, value } = sectors.power_co2_emissions;
  const electricity = ledger.deviation("electricity_use");
  const avoided = overYears((t) => Math.max(0, baseline[t] * (1 + electricity[t]) - value[t]));
  const fromZero = (path: Path): Outcome => ({ baseline: overYears(() => 0), value: path });
  return {
    co2_emissions: total,
    ...sectors,
    carbon_price: fromZero(fee),
    carbon_fee_revenue: fromZero(scaled(times(fee, total.value), 1e-3)),
    // The first tonne avoided costs nothing, and the last one costs the fee.
    fuel_switching_cost: fromZero(scaled(times(fee, avoided), 1e-3 / 2)),
  };
}
