import { type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import {
  MARKETS,
  type Market,
  POWER_MARKETS,
  toDollarsPerMMBtu,
  USER_SECTORS,
} from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { tonnesPerMMBtu } from "./levies.js";
import { NOTHING, type Setting } from "./setting.js";

export const BURNED: readonly Market[] = MARKETS.filter(({ fuel }) => fuel !== "electricity");

const BY_SECTOR = USER_SECTORS.map((user) => [user, BURNED.filter(({ sector }) => sector === user)] as const);

export const fromZero = (value: Path): Outcome => ({ baseline: NOTHING, value });

/** CO2 in million tonnes, and what the fee and the taxes raise and cost, in billion base-year dollars. */
export function carbonAccounts(setting: Setting): Record<string, Outcome> {
  const { ledger, c, levies, markets } = setting;
  const emitted = (market: Market): Outcome => {
    const factor = 1000 * tonnesPerMMBtu(c, market);
    return { baseline: scaled(ledger.baseline(market.use), factor), value: scaled(ledger.value(market.use), factor) };
  };
  const sectors = Object.fromEntries(
    BY_SECTOR.map(([sector, burned]) => [`${sector}_co2_emissions`, totalOf(burned.map(emitted))]),
  );
  const fees = [...levies.on].map(([{ use }, { fee }]) => times(fee, ledger.value(use)));
  const taxes = [...levies.on].map(([{ price, use }, levy]) => {
    const [delivered, used] = [ledger.value(price), ledger.value(use)];
    const perUnit = overYears((t) => levy.perUnit[t] + levy.adValorem[t] * levy.takenFrom(t, delivered[t]));
    return scaled(times(perUnit, used), toDollarsPerMMBtu(price));
  });
  return {
    co2_emissions: totalOf(Object.values(sectors)),
    ...sectors,
    carbon_price: fromZero(levies.carbonPrice),
    carbon_fee_revenue: fromZero(sumOf(fees)),
    energy_tax_revenue: fromZero(sumOf(taxes)),
    fuel_switching_cost: fromZero(markets ? NOTHING : switchingCost(setting, sectors.power_co2_emissions)),
  };
}

/** The first tonne avoided costs nothing, and the last one costs the fee. With markets it is part of power's cost. */
function switchingCost({ ledger, levies }: Setting, { baseline, value }: Outcome): Path {
  if (!POWER_MARKETS.some((market) => levies.on.get(market)?.fee.some(Boolean))) return NOTHING;
  const electricity = ledger.deviation("electricity_use");
  const avoided = overYears((t) => Math.max(0, baseline[t] * (1 + electricity[t]) - value[t]));
  return scaled(times(levies.carbonPrice, avoided), 1e-3 / 2);
}
