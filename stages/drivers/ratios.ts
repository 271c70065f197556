import { ratioOf } from "../../schemas/arrow/outcome.js";
import { BUSINESS_FUELS, type ConsumerFuel, consumerMarkets, type Market } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, sumOf, times } from "../../schemas/dimensions/years.js";
import { type ModelInput, PRICE_DRIVERS, type PriceDriver } from "../../schemas/tables/drivers.js";
import type { EnergyCosts } from "./costs.js";
import { type EnergyMarkets, wellRatios } from "./producers.js";

export type Switches = Readonly<Record<PriceDriver | "producers", boolean>>;

const UNCHANGED = overYears(() => 1);

/** The national model's energy inputs (MAM 2008, Table B3). A driver that is switched off takes its quantities along. */
export function modelRatios(markets: EnergyMarkets, costs: EnergyCosts, on: Switches): Record<ModelInput, Path> {
  const { bills, passedToConsumers } = costs;
  const when = (name: keyof Switches, ratio: Path): Path => (on[name] ? ratio : UNCHANGED);
  const consumerPrice = (fuel: ConsumerFuel): Path => {
    const [{ spending, change }, passed] = [bills[fuel], passedToConsumers[fuel]];
    return overYears((t) => 1 + ((on[fuel] ? change[t] : 0) + (on.wholesale_fuel ? passed[t] : 0)) / spending[t]);
  };
  const consumerUse = (fuel: ConsumerFuel): Path => when(fuel, indexes(markets, consumerMarkets(fuel)).use);
  const [petroleum, gas, coal, power] = Object.values(BUSINESS_FUELS).map((group) =>
    on.wholesale_fuel ? indexes(markets, group) : { use: UNCHANGED, price: UNCHANGED },
  );
  const [crude, wells] = [markets.prices.get("crude_oil_price"), wellRatios(markets)];
  const change = sumOf(PRICE_DRIVERS.filter((name) => on[name]).map((name) => bills[name].change));
  return {
    real_motor_fuel: consumerUse("gasoline"),
    real_heating_oil: consumerUse("heating_oil"),
    real_electricity: consumerUse("electricity"),
    real_natural_gas: consumerUse("natural_gas"),
    motor_fuel_price: consumerPrice("gasoline"),
    heating_oil_price: consumerPrice("heating_oil"),
    electricity_price: consumerPrice("electricity"),
    natural_gas_price: consumerPrice("natural_gas"),
    business_petroleum_use: petroleum.use,
    business_gas_use: gas.use,
    business_coal_use: coal.use,
    business_power_use: power.use,
    business_petroleum_price: petroleum.price,
    business_gas_price: gas.price,
    business_coal_price: coal.price,
    business_power_price: power.price,
    fuel_price: overYears((t) => 1 + change[t] / costs.spending[t]),
    crude_oil_price: when("wholesale_fuel", ratioOf(crude)),
    well_price: when("producers", wells.price),
    well_production: when("producers", wells.volume),
    well_revenue: markets.resources ? UNCHANGED : when("producers", times(wells.price, wells.volume)),
  };
}

/**
 * Use at baseline prices, and a price index. The index weighs each change by the mean of the two quantities, since
 * using less saves fuel but costs something else.
 */
function indexes({ prices, use }: EnergyMarkets, group: readonly Market[]): { use: Path; price: Path } {
  const [bill, moreUsed, dearer] = [0, 0, 0].map(() => overYears(() => 0));
  for (const market of group) {
    const [p, q] = [prices.get(market.price), use.get(market.use)];
    for (let t = 0; t < bill.length; t++) {
      bill[t] += p.baseline[t] * q.baseline[t];
      moreUsed[t] += p.baseline[t] * (q.value[t] - q.baseline[t]);
      dearer[t] += ((p.value[t] - p.baseline[t]) * (q.value[t] + q.baseline[t])) / 2;
    }
  }
  return { use: overYears((t) => 1 + moreUsed[t] / bill[t]), price: overYears((t) => 1 + dearer[t] / bill[t]) };
}
