import { product, sparseFrom } from "../../numerics/sparse.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { CONSUMER_FUEL_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { consumerMarkets, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import { overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { inProportion } from "../common/shares.js";

/** Groups that together are the nation: the quintiles, or the divisions. Lists are by group. */
export interface Groups {
  readonly names: readonly string[];
  /** Their people, against the base year. */
  readonly growth: readonly Path[];
  /** Their part of the base year's spending in a fuel market. */
  fuelShare(group: string, budgetItem: string, price: string): number;
  /** Their own price against its baseline, where it is not the nation's. */
  ownPrice(group: string, price: string): Path | undefined;
}

/** What a group pays in all, in billion base-year dollars. */
export interface Outlays {
  readonly energy: Outcome;
  readonly direct: Path;
  readonly indirect: Path;
  /** Baseline spending on all products, at base-year prices. */
  readonly basket: Path;
}

export interface Purchases {
  readonly prices: Lookup<Outcome>;
  readonly use: Lookup<Outcome>;
  /** By product, then variable. */
  readonly products: Lookup<Outcome>;
}

const ITEMS = [...new Set(PRODUCTS.map(({ budgetItem }) => budgetItem))];

/**
 * Each group's price. The nation's is their mean by fixed weights, while `parts` move with people, so the changes are
 * stretched by the little that makes the groups' bills add up.
 */
function localPrices(price: Outcome, parts: readonly Path[], ratios: readonly (Path | undefined)[]): Path[] {
  if (!ratios.some(Boolean)) return ratios.map(() => price.value);
  const own = ratios.map((ratio) => (ratio ? times(price.baseline, ratio) : price.value));
  const sizes = own.map((level) => overYears((t) => Math.abs(level[t] - price.baseline[t])));
  const gap = sumOf(own.map((level, g) => overYears((t) => parts[g][t] * (price.value[t] - level[t]))));
  const whole = sumOf(sizes.map((size, g) => times(size, parts[g])));
  return own.map((level, g) => overYears((t) => level[t] + (whole[t] && (gap[t] * sizes[g][t]) / whole[t])));
}

/**
 * A price change costs its size times the mean of what is bought before and after: using less saves money, but loses
 * what it bought.
 */
export function outlays({ prices, use, products }: Purchases, shares: Grid): (groups: Groups) => Outlays[] {
  const byItem = (of: (name: string, isFuel: boolean) => Path): Path[] =>
    ITEMS.map((item) =>
      sumOf(
        PRODUCTS.filter(({ budgetItem }) => budgetItem === item).map(({ name, category }) =>
          of(name, category in CONSUMER_FUEL_CATEGORIES),
        ),
      ),
    );
  const bought = byItem((name) => products.get(name, "real_spending").baseline);
  const dearer = byItem((name, isFuel) => {
    const [{ baseline, value }, price] = [products.get(name, "real_spending"), products.get(name, "price").value];
    return overYears((t) => (isFuel ? 0 : ((price[t] / 100 - 1) * (baseline[t] + value[t])) / 2));
  });
  const markets = PRODUCTS.flatMap(({ category, budgetItem }) => {
    const fuel = CONSUMER_FUEL_CATEGORIES[category];
    return fuel ? consumerMarkets(fuel).map((market) => ({ ...market, budgetItem })) : [];
  });

  return ({ names, growth, fuelShare, ownPrice }) => {
    // A group's share of an item is its base-year share, moved by its growth.
    const [rows, columns] = [names.map(shares.rowAt), ITEMS.map(shares.columnAt)];
    const claims = product(sparseFrom(shares.cells, columns, rows), growth);
    const divided = (amounts: readonly Path[]): Path[] =>
      product(
        sparseFrom(shares.cells, rows, columns),
        amounts.map((amount, i) => overYears((t) => amount[t] / claims[i][t])),
      ).map((part, g) => times(part, growth[g]));
    const [baskets, indirect] = [divided(bought), divided(dearer)];

    const bills = markets.map(({ price: series, use: quantity, budgetItem }) => {
      const [price, quads] = [prices.get(series), use.get(quantity)];
      const own = names.map((group, g) => scaled(growth[g], fuelShare(group, budgetItem, series)));
      const parts = inProportion(
        overYears(() => toDollarsPerMMBtu(series)),
        own,
      );
      const paid = localPrices(
        price,
        parts,
        names.map((group) => ownPrice(group, series)),
      );
      return paid.map((now, g) => {
        return {
          baseline: times(times(price.baseline, quads.baseline), parts[g]),
          value: times(times(now, quads.value), parts[g]),
          cost: overYears(
            (t) => (parts[g][t] * (now[t] - price.baseline[t]) * (quads.baseline[t] + quads.value[t])) / 2,
          ),
        };
      });
    });
    return names.map((_, g) => {
      const [baseline, value, direct] = (["baseline", "value", "cost"] as const).map((part) =>
        sumOf(bills.map((bill) => bill[g][part])),
      );
      return { energy: { baseline, value }, direct, indirect: indirect[g], basket: baskets[g] };
    });
  };
}
