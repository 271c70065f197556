// Block 5: market shares, and the output that they give.
import { rowTimes, timesColumn } from "../../../numerics/gravity.js";
import { SECTORS } from "../../../schemas/dimensions/sectors.js";
import type { SectorTerms } from "../structure.js";
import { AREAS, approach, type ByState, combineRow, dot, multiply, scale, total, zeros } from "../vectors.js";
import type { Step } from "../year.js";

const [demand, perAppeal, sold] = zeros(3);
const NO_ORDERS = zeros(SECTORS.length);
const UTILITIES: readonly string[] = ["electric_power", "gas_distribution"];

/** Services come first, since orders run from them to goods: each sector then sees the newest of its customers'. */
export function markets(step: Step): void {
  const { base, shocks, reach, now } = step;
  const buyers = reach === "direct" ? [...NO_ORDERS, ...now.extra.slice(SECTORS.length)] : now.extra;
  for (let i = SECTORS.length - 1; i >= 0; i--) {
    const { trades, name } = base.sectors[i];
    const output = now.output[i];
    if (trades) compete(step, i, demandFor(step, i, buyers, demand));
    else if (UTILITIES.includes(name)) output.set(now.activity);
    else output.fill(1);
    multiply(output, shocks.production[i]);
    if (reach !== "direct") multiply(output, shocks.linked[i]);
    meetNation(step, i);
  }
}

/** Each state's demand for a sector's US output: the usual, what its `buyers` add, and what the policy does (1-2). */
export function demandFor(
  { base, weights, shocks }: Step,
  i: number,
  buyers: readonly ByState[],
  out: ByState,
): ByState {
  const [usual, given, rowScale] = [weights.demand[i], shocks.demand[i], weights.rowScales[i]];
  combineRow(base.purchases, i, buyers, out);
  for (let k = 0; k < AREAS; k++) out[k] = usual[k] + rowScale * out[k] + given[k];
  return out;
}

/** A seller's appeal follows its costs of recent years and its mix of industries (5-1 to 5-4). */
function compete({ base, c, weights, shocks, last, now }: Step, i: number, wanted: ByState): void {
  const sector = base.sectors[i];
  const { rivalry, exportShare } = sector;
  const usualCost = now.usualCost[i];
  const appeal = now.appeal[i];
  const mix = shocks.mix[i];
  approach(usualCost, last.usualCost[i], now.cost[i], c.adjustment_speed);
  for (let k = 0; k < AREAS; k++) appeal[k] = mix[k] * Math.exp(-rivalry * usualCost[k]);
  salesAtHome(sector, appeal, wanted, sold, now.rivals[i]);
  const output = now.output[i];
  const usual = weights.spending[i];
  const usualSales = weights.sales[i];
  for (let k = 0; k < AREAS; k++)
    output[k] =
      usual[k] > 0 ? Math.max(0, 1 + (sold[k] - usualSales[k]) / usual[k] + exportShare * (appeal[k] - 1)) : 1;
}

/** Each state's sales in the US. A seller's share of a market is its base share times its `appeal`, over all `rivals`'. */
export function salesAtHome(
  { shares, importShare }: Pick<SectorTerms, "shares" | "importShare">,
  appeal: ByState,
  wanted: ByState,
  sales: ByState,
  rivals: ByState,
): void {
  timesColumn(shares, appeal, rivals);
  for (let l = 0; l < AREAS; l++) {
    rivals[l] = (1 - importShare) * rivals[l] + importShare;
    perAppeal[l] = wanted[l] / rivals[l];
  }
  rowTimes(perAppeal, shares, sales);
  multiply(sales, appeal);
}

function meetNation({ weights, shocks, now }: Step, i: number): void {
  const usual = weights.spending[i];
  const output = now.output[i];
  const added = shocks.addedOutput[i];
  const extra = now.extra[i];
  if (shocks.nation) scale(output, (shocks.nation.output[i] * total(usual)) / dot(usual, output) || 0);
  for (let k = 0; k < AREAS; k++) extra[k] = usual[k] * (output[k] - 1) + added[k];
}
