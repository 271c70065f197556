import { type Outcome, ratioOf, totalOf } from "../../schemas/arrow/outcome.js";
import { CONSUMER_FUEL_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { CONSUMER_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import { dividedBy, overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

const CORE_PRODUCTS = PRODUCTS.filter(
  ({ category }) => category !== "food_at_home" && !(category in CONSUMER_FUEL_CATEGORIES),
);

/** The cost of a baseline basket, as a ratio to baseline. */
function basketPrice(items: readonly { price: Outcome; quantity: Path }[]): Path {
  return ratioOf(
    totalOf(
      items.map(({ price, quantity }) => ({
        baseline: times(price.baseline, quantity),
        value: times(price.value, quantity),
      })),
    ),
  );
}

/**
 * The price of some sectors' output against core consumer prices, as a ratio to baseline. Both hold what energy costs
 * add through all suppliers. Dividing by the second keeps the costs that core prices already carry from counting twice.
 */
export function relativePrice(
  sectors: readonly string[],
  { prices, output, products }: Readonly<Record<"prices" | "output" | "products", Lookup<Outcome>>>,
): Path {
  // A plug-in that replaces the industry model may give no prices.
  if (!prices.has(sectors[0]) || !products.has(CORE_PRODUCTS[0].name, "price")) return overYears(() => 1);
  const own = sectors.map((sector) => ({ price: prices.get(sector), quantity: output.get(sector).baseline }));
  const core = CORE_PRODUCTS.map(({ name }) => ({
    price: products.get(name, "price"),
    quantity: products.get(name, "real_spending").baseline,
  }));
  return dividedBy(basketPrice(own), basketPrice(core));
}

/** The real price of consumers' baseline fuels and power, as a ratio to baseline. */
export function consumerEnergyPrice(energy: Lookup<Outcome>): Path {
  return basketPrice(
    CONSUMER_MARKETS.map(({ price, use }) => ({
      price: energy.get(price),
      quantity: scaled(energy.get(use).baseline, toDollarsPerMMBtu(price)),
    })),
  );
}
