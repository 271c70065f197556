import { type Category, DEMAND_CATEGORIES } from "../../../schemas/dimensions/demand.js";
import { BASE, type Path, scaled } from "../../../schemas/dimensions/years.js";
import { type InputOutput, inBaseDollars } from "../input-output.js";

export const EXPORTS: readonly Category[] = DEMAND_CATEGORIES.exports;

/**
 * Each industry's output and exports on the baseline, in billion base-year dollars. `spending` is real, by category.
 * `energyOutput` is by energy sector, in any unit.
 */
export function baselineDemand(
  model: InputOutput,
  spending: (category: Category) => Path,
  energyOutput: (sector: string) => Path,
): { output: Path[]; exports: Path[] } {
  const bought = (category: Category): Path => inBaseDollars(model, category, spending(category), spending(category));
  const final = model.withFixed(model.deliveries(bought), (sector) =>
    scaled(energyOutput(sector), 1 / energyOutput(sector)[BASE]),
  );
  return {
    output: model.output(final.domestic),
    exports: model.deliveries((category) => (EXPORTS.includes(category) ? bought(category) : undefined)).domestic,
  };
}
