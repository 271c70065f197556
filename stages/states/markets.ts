// Block 5: market shares, and the output that they give.
import { rowTimes, timesColumn } from "../../numerics/gravity.js";
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { AREAS, dot, total } from "./baseline/demography.js";
import { type ByState, combine, filled, type SectorBase } from "./structure.js";
import type { Step } from "./year.js";

const demand = SECTORS.map(() => filled(0));
const [appeal, perAppeal, sold] = [filled(0), filled(0), filled(0)];
const UTILITIES: readonly string[] = ["electric_power", "gas_distribution"];

/** `buyers` are the levels of output and of final demand that call for inputs. */
export function markets(step: Step, buyers: readonly ByState[], served: ByState): void {
  const { base, shocks, now } = step;
  combine(base.purchases, buyers, demand);
  for (const [i, sector] of base.sectors.entries()) {
    const output = now.output[i];
    if (sector.trades) compete(step, i);
    else output.set(UTILITIES.includes(sector.name) ? served : filled(1));
    const given = shocks.production[i];
    for (let k = 0; k < AREAS; k++) output[k] *= given[k];
    meetNation(step, i);
  }
}

function compete({ base, c, last, now }: Step, i: number): void {
  const sector = base.sectors[i];
  const [usualCost, before, cost, output] = [now.usualCost[i], last.usualCost[i], now.cost[i], now.output[i]];
  for (let k = 0; k < AREAS; k++) {
    usualCost[k] = before[k] + c.adjustment_speed * (cost[k] - before[k]);
    appeal[k] = Math.exp(-sector.rivalry * usualCost[k]);
  }
  salesAtHome(sector, appeal, demand[i], sold);
  for (let k = 0; k < AREAS; k++)
    output[k] = sector.output[k] > 0 ? (sold[k] + sector.exports[k] * appeal[k]) / sector.output[k] : 1;
}

/** Each state's sales in the US. A seller's share of a market is its base share times its `appeal`, against all rivals' and imports'. */
export function salesAtHome(
  { shares, importShare }: Pick<SectorBase, "shares" | "importShare">,
  appeal: ByState,
  demand: ByState,
  sales: ByState,
): void {
  timesColumn(shares, appeal, perAppeal);
  for (let l = 0; l < AREAS; l++) perAppeal[l] = demand[l] / ((1 - importShare) * perAppeal[l] + importShare);
  rowTimes(perAppeal, shares, sales);
  for (let k = 0; k < AREAS; k++) sales[k] *= appeal[k];
}

function meetNation({ base, shocks, now, without }: Step, i: number): void {
  const [usual, output, added, level] = [base.sectors[i].output, now.output[i], shocks.addedOutput[i], now.levels[i]];
  const factor =
    without?.outputFactors[i] ?? ((shocks.nationalOutput[i] * total(usual) - total(added)) / dot(usual, output) || 0);
  now.outputFactors[i] = factor;
  for (let k = 0; k < AREAS; k++) {
    output[k] *= factor;
    level[k] = usual[k] * output[k] + added[k];
  }
}
