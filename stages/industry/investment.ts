import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { ASSET_GROUPS, ASSETS, type Asset, type AssetGroup } from "../../schemas/dimensions/assets.js";
import { FIXED_INDUSTRIES, INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import { bridgeOf, type Deliveries, weighingOf } from "./input-output.js";
import { shiftOf } from "./paths.js";
import type { Structure } from "./structure.js";

export interface Investors {
  /** A category's real spending, and the part of it that the scenario adds to an asset directly. */
  spending(category: AssetGroup): Outcome;
  added(asset: Asset): Path;
  /** By industry, as fractions of the baseline. */
  readonly output: readonly Path[];
}

export interface Investment {
  /** Real, in the order of ASSETS. */
  readonly spending: readonly Outcome[];
  /** What the shifts among each category's assets call for. */
  readonly shifted: Deliveries;
}

const NAMES = ASSETS.map(({ name }) => name);
const GROUPS = Object.keys(ASSET_GROUPS) as AssetGroup[];
const ZERO = overYears(() => 0);
// What power companies build is the energy stage's to say.
const IS_POWER = INDUSTRIES.map(({ name }) => FIXED_INDUSTRIES[name] === "electric_power");

/**
 * Each industry keeps its ratio of investment to output, and the capital flows say which assets it buys. Each category's
 * assets are then scaled to the national model's total, and bridged to their suppliers (BLS 1982, ch. 4).
 */
export function investmentEquations(structure: Structure, flows: Grid, bridge: Grid, c: Coefficients) {
  const [amongBuyers, suppliers] = [weighingOf(flows, NAMES), bridgeOf(bridge, NAMES)];
  const shares = GROUPS.map((category) => {
    const own = ASSET_GROUPS[category].map((asset) => c.get("asset_share", asset));
    return own.map((share) => share / own.reduce((sum, one) => sum + one));
  });

  return ({ spending, added, output }: Investors): Investment => {
    const wanted = amongBuyers(output.map((path, i) => (IS_POWER[i] ? ZERO : path)));
    const assets = GROUPS.flatMap((category, g) => {
      const members: readonly Asset[] = ASSET_GROUPS[category];
      const { baseline, value } = spending(category);
      const general = sumOf([value, ...members.map((asset) => scaled(added(asset), -1))]);
      const pulls = members.map((asset) => wanted[NAMES.indexOf(asset)]);
      const meanPull = sumOf(pulls.map((pull, k) => scaled(pull, shares[g][k])));
      return members.map((asset, k) => {
        const alike = scaled(general, shares[g][k]);
        const shift = shiftOf(alike, pulls[k], meanPull);
        return {
          outcome: { baseline: scaled(baseline, shares[g][k]), value: sumOf([alike, shift, added(asset)]) },
          shift: structure.inBaseDollars(category, shift),
        };
      });
    });
    return { spending: assets.map(({ outcome }) => outcome), shifted: suppliers(assets.map(({ shift }) => shift)) };
  };
}
