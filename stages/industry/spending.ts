import { changeOf, type Outcome } from "../../schemas/arrow/outcome.js";
import { ASSETS, type Asset } from "../../schemas/dimensions/assets.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { BASE, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { AddedDemand } from "./plants.js";
import type { Structure } from "./structure.js";

/** Final demand, with what the scenario adds to it directly set apart. */
export interface Spending {
  /** The change that buys what its category does, in billion base-year dollars. */
  bridged(category: Category): Path;
  /** The real spending that is added to an asset. */
  added(asset: Asset): Path;
}

const ZERO = overYears(() => 0);

export function spendingOf(
  structure: Structure,
  demand: Lookup<Outcome>,
  national: Lookup<Outcome>,
  added: readonly AddedDemand[],
): Spending {
  const [real, nominal] = [national.get("real_gdp").baseline, national.get("nominal_gdp").baseline];
  const dollarsPerPercent = scaled(real, nominal[BASE] / real[BASE] / 100);
  const [inAssets, inCategories] = [new Map<Asset, Path>(), new Map<Category, Path>()];
  for (const { name, category } of ASSETS.filter((asset) => added.some(({ assets }) => assets[asset.name]))) {
    const percent = sumOf(added.map(({ assets }) => assets[name] ?? ZERO));
    const [level, share] = [structure.spending(category), structure.shareOfGdp(category)];
    inAssets.set(
      name,
      overYears((t) => (level[t] * percent[t]) / share[t]),
    );
    inCategories.set(category, sumOf([inCategories.get(category) ?? ZERO, times(percent, dollarsPerPercent)]));
  }
  for (const [category, percent] of added.flatMap(({ exports = {} }) => Object.entries(exports)))
    inCategories.set(category as Category, times(percent, dollarsPerPercent));
  return {
    bridged(category) {
      const all = structure.inBaseDollars(category, changeOf(demand.get(category)));
      const apart = inCategories.get(category);
      return apart ? changeOf({ baseline: apart, value: all }) : all;
    },
    added: (asset) => inAssets.get(asset) ?? ZERO,
  };
}
