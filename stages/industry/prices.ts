import { product, sparseFrom } from "../../numerics/sparse.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { changeOf, deviationOf, type Outcome } from "../../schemas/arrow/outcome.js";
import { BUSINESS_MARKETS, isPetroleum, type Market, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { BASE, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { weighingOf } from "./input-output.js";
import type { Structure } from "./structure.js";

export interface EnergyMarkets {
  readonly prices: Lookup<Outcome>;
  readonly use: Lookup<Outcome>;
}

/** By industry, as fractions of the baseline price. */
export interface PriceChanges {
  readonly total: readonly Path[];
  /** The part that foreign rivals do not share. */
  readonly againstRivals: readonly Path[];
}

const NAMES = BUSINESS_MARKETS.map(({ name }) => name);

/**
 * p = A'p + e: each industry passes on its own energy costs e, and its US suppliers' prices. `buyers` is industry by
 * market. Rivals abroad pay `worldShare` of a change in wholesale oil products too. All else is felt only at home.
 */
export function priceEquations({ output, content }: Structure, buyers: Grid, worldShare: number) {
  // Each market's use is spread by base-year shares, which move with each industry's output.
  const claims = weighingOf(buyers, NAMES)(output.map((path) => scaled(path, 1 / path[BASE])));
  const embodied = sparseFrom(
    content.cells,
    INDUSTRIES.map(({ name }) => content.rowAt(name)),
    NAMES.map(content.columnAt),
  );

  return ({ prices, use }: EnergyMarkets): PriceChanges => {
    // At the mean of the two quantities, as in the national model: using less saves fuel but costs something else.
    const quantities = BUSINESS_MARKETS.map((market, m) => {
      const [quads, perMMBtu] = [use.get(market.use), toDollarsPerMMBtu(market.price)];
      return overYears((t) => (perMMBtu * (quads.baseline[t] + quads.value[t])) / 2 / claims[m][t]);
    });
    const passedOn = (dearer: (market: Market) => Path): Path[] =>
      product(
        embodied,
        BUSINESS_MARKETS.map((market, m) => times(dearer(market), quantities[m])),
      );
    const delivered = ({ price }: Market): Path => changeOf(prices.get(price));
    return {
      total: passedOn(delivered),
      againstRivals: passedOn((market) =>
        isPetroleum(market.fuel)
          ? sumOf([delivered(market), scaled(abroad(prices, market), -worldShare)])
          : delivered(market),
      ),
    };
  };
}

/** The change in an oil product's world price. Rivals crack naphtha, so their feedstock follows crude oil and not ethane. */
function abroad(prices: Lookup<Outcome>, { fuel }: Market): Path {
  const wholesale = prices.get(`${fuel}_price`);
  return fuel === "propane"
    ? times(wholesale.baseline, deviationOf(prices.get("crude_oil_price")))
    : changeOf(wholesale);
}
