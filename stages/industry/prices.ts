import { product, sparseFrom } from "../../numerics/sparse.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { changeOf, type Outcome } from "../../schemas/arrow/outcome.js";
import { BUSINESS_MARKETS, isPetroleum, type Market, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { BASE, overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { BaselineDemand } from "./baseline.js";

export interface EnergyMarkets {
  readonly prices: Lookup<Outcome>;
  readonly use: Lookup<Outcome>;
  /** Industry by market: base-year shares. */
  readonly buyers: Grid;
}

/** By industry, as fractions of the baseline price. */
export interface PriceChanges {
  readonly total: readonly Path[];
  /** The part that foreign rivals do not share. */
  readonly againstRivals: readonly Path[];
}

/**
 * p = A'p + e: each industry passes on its own energy costs e, and its US suppliers' prices.
 * Rivals abroad pay `worldShare` of a change in wholesale oil products too. All else is felt only at home.
 */
export function priceChanges(
  baseline: BaselineDemand,
  { prices, use, buyers }: EnergyMarkets,
  worldShare: number,
): PriceChanges {
  const rows = INDUSTRIES.map(({ name }) => buyers.rowAt(name));
  const columns = BUSINESS_MARKETS.map(({ name }) => buyers.columnAt(name));
  // Each market's use is spread by base-year shares, which move with each industry's output.
  const growth = baseline.output.map((output) => scaled(output, 1 / output[BASE]));
  const claims = product(sparseFrom(buyers.cells, columns, rows), growth);
  const shares = sparseFrom(buyers.cells, rows, columns);
  const passedOn = (dearer: (market: Market) => Path): Path[] => {
    const bills = BUSINESS_MARKETS.map((market, m) => {
      const [more, quads, perMMBtu] = [dearer(market), use.get(market.use), toDollarsPerMMBtu(market.price)];
      // At the mean of the two quantities, as in the national model: using less saves fuel but costs something else.
      return overYears((t) => (more[t] * perMMBtu * (quads.baseline[t] + quads.value[t])) / 2 / claims[m][t]);
    });
    return baseline.model.embodied(product(shares, bills).map((bill, i) => scaled(bill, 1 / baseline.output[i][BASE])));
  };
  const delivered = ({ price }: Market): Path => changeOf(prices.get(price));
  return {
    total: passedOn(delivered),
    againstRivals: passedOn((market) => {
      if (!isPetroleum(market.fuel)) return delivered(market);
      const world = changeOf(prices.get(`${market.fuel}_price`));
      return delivered(market).map((change, t) => change - worldShare * world[t]);
    }),
  };
}
