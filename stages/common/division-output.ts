// Energy sectors' output by division, where the scenario gives production by division.
import type { Cells } from "../../schemas/arrow/matrix.js";
import { deviationOf, type Outcome, ratioOf, totalOf } from "../../schemas/arrow/outcome.js";
import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import type { EnergySector } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { MINED, WELL_PRODUCTS } from "./wellhead.js";

const [GAS, LIQUIDS] = ["natural_gas_production", "natural_gas_liquids_production"];

export const MADE: Readonly<Record<string, readonly string[] | undefined>> = {
  oil_gas: Object.keys(WELL_PRODUCTS),
  coal_mining: ["coal_production"],
  petroleum_refining: ["refined_products_production"],
  electric_power: ["electricity_production"],
};

export interface Production {
  readonly prices: Lookup<Outcome>;
  readonly production: Lookup<Outcome>;
  /** Ratios to baseline, by division and series, for the series that differ among divisions. */
  readonly local: Lookup<Path>;
  readonly weights: Cells;
}

/** A division's production of one fuel, over its baseline. */
export function productionRatio({ production, local }: Production, division: string, made: string): Path {
  if (local.has(division, made)) return local.get(division, made);
  if (made !== LIQUIDS || !local.has(division, GAS)) return ratioOf(production.get(made));
  // Gas liquids are found where the gas is.
  const [own, liquids, gas] = [
    local.get(division, GAS),
    ...[LIQUIDS, GAS].map((one) => deviationOf(production.get(one))),
  ];
  return overYears((t) => own[t] * (gas[t] > -1 ? (1 + liquids[t]) / (1 + gas[t]) : 1));
}

/** A division's production of some fuels, at base-year prices, over its baseline. */
export function volumeRatio(from: Production, division: string, fuels: readonly string[]): Path {
  const values = fuels.map((made) => {
    const price = MINED[made];
    const worth = price ? from.prices.get(price).baseline[BASE] * toDollarsPerMMBtu(price) : 1;
    return scaled(from.production.get(made).baseline, worth * from.weights.get(division, made));
  });
  return ratioOf({
    baseline: sumOf(values),
    value: sumOf(values.map((value, f) => times(value, productionRatio(from, division, fuels[f])))),
  });
}

/**
 * A Btu is not worth the same everywhere: Appalachia's coal sells for several times Wyoming's. So where production moves
 * unevenly, the nation's mines and wells follow each division's by its part of their output.
 */
export function weighedByValue(
  quantities: Record<EnergySector, Outcome>,
  from: Production,
): Record<EnergySector, Outcome> {
  const weighed = (sector: "coal_mining" | "oil_gas"): Outcome => {
    const [fuels, { baseline, value }] = [MADE[sector] ?? [], quantities[sector]];
    if (!fuels.some((made) => from.local.has(DIVISIONS[0], made))) return { baseline, value };
    const parts = DIVISIONS.map((division) => {
      const share = from.weights.get(division, `output.${sector}`);
      return { baseline: overYears(() => share), value: scaled(volumeRatio(from, division, fuels), share) };
    });
    return { baseline, value: times(baseline, ratioOf(totalOf(parts))) };
  };
  return { ...quantities, coal_mining: weighed("coal_mining"), oil_gas: weighed("oil_gas") };
}
