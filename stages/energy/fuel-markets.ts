import { PRIMARY_FUELS, type PrimaryFuel, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { toward, tradeSignal } from "./curves.js";
import type { Series } from "./ledger.js";
import type { Lng } from "./lng.js";
import { NOTHING, positive, type Setting } from "./setting.js";
import { SupplyCurve } from "./supply.js";

export interface FuelMarkets {
  readonly curves: Readonly<Record<PrimaryFuel, SupplyCurve>>;
  /** Sets output at this year's prices and use. Returns what is 0 for each fuel when its price is right. */
  produce(t: number): Record<PrimaryFuel, number>;
}

/** Gas and coal clear at home, with trade. Oil clears against the world. */
export function fuelMarkets(setting: Setting, lng: Lng): FuelMarkets {
  const { ledger, c } = setting;
  const [oil, gas, coal] = PRIMARY_FUELS.map((fuel) => new SupplyCurve(setting, fuel));
  const liquids = ledger.series("natural_gas_liquids_production");
  const [oilUse, gasUse, coalUse] = ["refined_products", "natural_gas", "coal"].map((stem) => useChange(setting, stem));
  const gasExports = gasTrade(setting, lng, oil.price, gas);
  const [associated, liquidsWithOil, liquidsWithGas, worldPrice, coalExports] = [
    "associated_gas",
    "gas_liquids.crude_oil",
    "gas_liquids.natural_gas",
    "world_oil_price",
    "coal_export_elasticity",
  ].map((name) => c.get(name));
  const coalBurned = ledger.baseline("coal_use");

  return {
    curves: { crude_oil: oil, natural_gas: gas, coal },
    produce(t) {
      oil.produce(t, 0);
      const moreOil = oil.output.ratio(t) - 1;
      const gasDemanded = gasUse(t) + gasExports(t);
      gas.produce(t, associated * moreOil, gasDemanded);
      liquids.setRatio(t, Math.max(0, 1 + liquidsWithOil * moreOil + liquidsWithGas * (gas.output.ratio(t) - 1)));
      const exported = Math.abs(coal.output.baseline[t] - coalBurned[t]);
      const coalDemanded = coalUse(t) + coalExports * exported * tradeSignal(coal.price.ratio(t));
      coal.produce(t, 0, coalDemanded);

      const oilExported = oil.output.change(t) + liquids.change(t) - oilUse(t);
      return {
        crude_oil: oil.gap(t, Math.log(oil.price.ratio(t)) - worldPrice * oilExported),
        natural_gas: gas.gap(t, (gas.output.change(t) - gasDemanded) / gas.output.baseline[t]),
        coal: coal.gap(t, (coal.output.change(t) - coalDemanded) / coal.output.baseline[t]),
      };
    },
  };
}

/** In quads: that of the total if it is given, or else of its parts. */
export function useChange({ ledger }: Setting, stem: string): (t: number) => number {
  const names = ledger.isGiven(`${stem}_use`) ? [`${stem}_use`] : USE_GROUPS[stem].map(({ use }) => use);
  const parts = names.map((name) => ledger.series(name));
  return (t) => {
    let change = 0;
    for (const part of parts) change += part.change(t);
    return change;
  };
}

/**
 * The change in net exports, in quads. They fall with the price at home, and rise with oil's, which sets that of gas
 * abroad. Exports that the scenario gives stay as given, unless output is given too: then trade must take up the rest.
 */
function gasTrade({ ledger, c }: Setting, lng: Lng, oilPrice: Series, gas: SupplyCurve): (t: number) => number {
  const exports = ledger.series("natural_gas_exports");
  const [toGas, toOil] = [c.get("gas_trade.natural_gas_price"), c.get("gas_trade.crude_oil_price")];
  const speed = positive(c, "gas_trade.speed", 1);
  const response = NOTHING.slice();
  return (t) => {
    const wanted = toGas * tradeSignal(gas.price.ratio(t)) + toOil * Math.log(oilPrice.ratio(t));
    response[t] = toward(response[t - 1], wanted, speed);
    const isHeld = (exports.isGiven || t >= lng.givenFrom) && !gas.output.isGivenSomewhere;
    return (exports.isGiven ? exports.change(t) : lng.exports[t]) + (isHeld ? 0 : response[t]);
  };
}
