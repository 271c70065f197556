import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, projected, scaled, times } from "../../schemas/dimensions/years.js";
import { MINED } from "../common/wellhead.js";
import type { FuelMarkets } from "./fuel-markets.js";
import type { Setting } from "./setting.js";

/** Surplus in billion base-year dollars, and drilling as a share of its baseline. */
export function producerAccounts(
  { ledger, c }: Setting,
  { crude_oil: oil, natural_gas: gas, coal }: FuelMarkets["curves"],
): { extraction_surplus: Path; drilling: Path } {
  const [ofOil, ofLiquids, ofGas, ofCoal] = ["crude_oil", "natural_gas_liquids", "natural_gas", "coal"].map((fuel) => {
    const price = MINED[`${fuel}_production`];
    return scaled(times(ledger.baseline(`${fuel}_production`), ledger.baseline(price)), toDollarsPerMMBtu(price));
  });
  // A well is credited with all that comes up with its fuel.
  const [associated, withOil, withGas] = ["associated_gas", "gas_liquids.crude_oil", "gas_liquids.natural_gas"].map(
    (name) => c.get(name),
  );
  const gasWells = overYears((t) => ofGas[t] + withGas * ofLiquids[t]);
  const oilWells = overYears((t) => ofOil[t] + withOil * ofLiquids[t] + associated * gasWells[t]);

  // Gas liquids that are given apart from their wells count as a shift of those wells' curves.
  const liquids = ledger.series("natural_gas_liquids_production");
  const apart = (t: number): number =>
    liquids.isGivenSomewhere
      ? liquids.ratio(t) - 1 - withOil * (oil.output.ratio(t) - 1) - withGas * (gas.output.ratio(t) - 1)
      : 0;
  return {
    extraction_surplus: projected(
      0,
      (t) =>
        oilWells[t] * oil.surplus(t) +
        gasWells[t] * gas.surplus(t) +
        ofCoal[t] * coal.surplus(t) +
        ofLiquids[t] * apart(t) * gas.surplusShare,
    ),
    drilling: projected(0, (t) => {
      const [onOil, onGas] = [oilWells[t] * (1 - oil.surplusShare), gasWells[t] * (1 - gas.surplusShare)];
      return (onOil * (oil.effort(t) - 1) + onGas * (gas.effort(t) - 1)) / (onOil + onGas);
    }),
  };
}
