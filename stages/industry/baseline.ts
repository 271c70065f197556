import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { type Category, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { BASE, overYears, type Path, scaled, YEARS } from "../../schemas/dimensions/years.js";
import { InputOutput, trendCurve } from "./input-output.js";

/** The input-output model on the baseline. Paths are by industry, in billion base-year dollars. */
export interface BaselineDemand {
  readonly model: InputOutput;
  readonly output: readonly Path[];
  readonly exports: readonly Path[];
  /** Turns a category's real spending, or a change in it, into base-year dollars. */
  inBaseDollars(category: Category, real: Path): Path;
}

export const EXPORTS: readonly Category[] = DEMAND_CATEGORIES.exports;

/** `spending` is real, by category. `energyOutput` is by energy sector, in any unit. */
export function baselineDemand(
  flows: Grid,
  c: Pick<Coefficients, "get">,
  spending: (category: Category) => Path,
  energyOutput: (sector: string) => Path,
): BaselineDemand {
  const curve = YEARS.map(trendCurve);
  const scalers = INDUSTRIES.map(({ name }) => {
    const trend = c.get("row_trend", name);
    return overYears((t) => Math.exp(trend * curve[t]));
  });
  const model = new InputOutput(flows, scalers);
  const inBaseDollars = (category: Category, real: Path): Path =>
    scaled(real, model.total(category) / spending(category)[BASE]);
  const bought = (category: Category): Path => inBaseDollars(category, spending(category));
  const final = model.withFixed(model.deliveries(bought), (sector) =>
    scaled(energyOutput(sector), 1 / energyOutput(sector)[BASE]),
  );
  return {
    model,
    inBaseDollars,
    output: model.output(final.domestic),
    exports: model.deliveries((category) => (EXPORTS.includes(category) ? bought(category) : undefined)).domestic,
  };
}
