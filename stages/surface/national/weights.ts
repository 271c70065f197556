import { type CoefficientSchema, type Coefficients, coefficientsOf } from "../../../schemas/arrow/coefficients.js";
import type { TableOf } from "../../../schemas/arrow/table.js";
import { TERMS } from "./response.js";
import { SURFACE_VARIABLES } from "./scales.js";

/** The surface's coefficients. The pack leaves out weights that are zero, and a scenario can set those too. */
export function surfaceCoefficients(
  table: TableOf<CoefficientSchema>,
  overrides: Readonly<Record<string, number>>,
): Coefficients {
  const stored = coefficientsOf(table, {});
  const isLeftOut = (name: string): boolean => {
    const [variable, driver = "", ...term] = name.split(".");
    const isWeight = SURFACE_VARIABLES.includes(variable) && TERMS.some((one) => one.name === term.join("."));
    return isWeight && stored.has("lowest", driver) && !stored.has(name);
  };
  const added = new Map(Object.entries(overrides).filter(([name]) => isLeftOut(name)));
  const c = coefficientsOf(table, Object.fromEntries(Object.entries(overrides).filter(([name]) => !added.has(name))));
  if (added.size === 0) return c;
  return {
    has: (...labels) => added.has(labels.join(".")) || c.has(...labels),
    get: (...labels) => added.get(labels.join(".")) ?? c.get(...labels),
  };
}
