import { LEVIES, neutralLever, REVENUE_USES, type RevenueUse, shareLever } from "../../schemas/dimensions/revenue.js";
import { overYears, type Path, projected, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Setting } from "./inputs.js";

export type ByUse = Readonly<Record<RevenueUse, Path>>;

/** What the scenario does with the receipts of its fee and its energy taxes, taken together. */
export interface Recycling {
  /** In percent of baseline GDP. */
  readonly gross: ByUse;
  /** The share of the offset that each use bears. */
  readonly offset: ByUse;
  /** The part of research's budget that is recycled neutrally. */
  readonly neutralResearch: Path;
}

export function byUse(path: (use: RevenueUse) => Path): ByUse {
  return Object.fromEntries(REVENUE_USES.map((use) => [use, path(use)])) as ByUse;
}

/**
 * The fee and the taxes answer for the offset in proportion to their receipts: for none of it before the first receipts,
 * and in their last proportions once receipts end.
 */
export function recyclingOf({ policy, flow }: Setting): Recycling {
  const lever = (name: string): Path => (policy.has(name) ? policy.get(name) : overYears(() => 0));
  const receipts = { carbon_fee: flow("carbon_revenue"), energy_tax: flow("energy_tax_revenue") };
  const size = overYears((t) => Math.abs(receipts.carbon_fee[t]) + Math.abs(receipts.energy_tax[t]));
  const levies = LEVIES.map((levy) => ({
    receipts: receipts[levy],
    weight: projected(0, (t, self) => (size[t] > 0 ? Math.abs(receipts[levy][t]) / size[t] : self[t - 1])),
    neutral: lever(neutralLever(levy)),
    share: byUse((use) => lever(shareLever(levy, use))),
  }));
  const offset = byUse((use) => sumOf(levies.map((one) => times(one.share[use], times(one.weight, one.neutral)))));
  const research = sumOf(levies.map(({ share, weight }) => times(share.research, weight)));
  return {
    gross: byUse((use) => sumOf(levies.map((one) => times(one.share[use], one.receipts)))),
    offset,
    neutralResearch: overYears((t) => (research[t] > 0 ? offset.research[t] / research[t] : 0)),
  };
}
