import type { Cells } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { ratioOf } from "../../schemas/arrow/outcome.js";
import { ELECTRICITY_MARKETS } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS, type Division } from "../../schemas/dimensions/regions.js";
import type { Path } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { aroundMean, fuelCostOfPower, type PowerSystem } from "../common/power-mix.js";

export interface DivisionRatio {
  readonly region: Division;
  readonly variable: string;
  readonly ratio: Path;
}

/**
 * Adds each division's prices of electricity to `rows`, by the fuel that is burned for it. A division that is `given`
 * stands, and the others keep their mean, so the nation's price does too.
 */
export function withPowerMix(
  rows: readonly DivisionRatio[],
  given: Lookup<Path>,
  national: (series: string) => Outcome,
  weights: Cells,
  gasForCoal: number,
): readonly DivisionRatio[] {
  const local = (place: string, series: string): Path | undefined =>
    rows.find(({ region, variable }) => region === place && variable === series)?.ratio;
  const system: PowerSystem = { places: DIVISIONS, weights, gasForCoal, national, local };
  const costs = fuelCostOfPower(system);
  if (!costs) return rows;
  const prices = ELECTRICITY_MARKETS.flatMap((market) => {
    const variable = market.price;
    const free = DIVISIONS.filter((division) => !given.has(division, variable));
    const ratios = aroundMean(system, market, free, costs, local(free[0], variable) ?? ratioOf(national(variable)));
    return DIVISIONS.map((region) => ({
      region,
      variable,
      ratio: ratios[free.indexOf(region)] ?? given.get(region, variable),
    }));
  });
  return [...rows.filter(({ variable }) => !ELECTRICITY_MARKETS.some(({ price }) => price === variable)), ...prices];
}
