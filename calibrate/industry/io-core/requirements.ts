import type { Labelled } from "../../../numerics/labelled.js";

export interface Requirements {
  /** B: commodities used per dollar of each industry's output. */
  readonly direct: Labelled;
  /** D: each industry's share of each commodity's output. */
  readonly marketShares: Labelled;
  /** (I - BD)^-1 */
  readonly commodityByCommodity: Labelled;
  /** D (I - BD)^-1 */
  readonly industryByCommodity: Labelled;
}

/** BEA's total requirements, by industry technology and with no scrap adjustment. For domestic ones, give Use less imports. */
export function requirements(make: Labelled, use: Labelled): Requirements {
  const direct = use.perUnitOf(make.rowSums());
  const marketShares = make.perUnitOf(make.columnSums());
  const commodityByCommodity = direct.times(marketShares).leontiefInverse();
  return { direct, marketShares, commodityByCommodity, industryByCommodity: marketShares.times(commodityByCommodity) };
}
