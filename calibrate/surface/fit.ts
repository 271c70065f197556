import { Matrix, QrDecomposition } from "ml-matrix";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { BASE, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { Setting } from "../../stages/national/inputs.js";
import { DEFAULT_LEVERS } from "../../stages/national/levers.js";
import { simulate } from "../../stages/national/structural.js";
import { surfaceDrivers } from "../../stages/surface/national/drivers.js";
import { TERMS, termsOf } from "../../stages/surface/national/response.js";
import { SURFACE_VARIABLES, scaleOf, surfaceUnit } from "../../stages/surface/national/scales.js";
import { type Coefficient, computed } from "../common/entries.js";
import { experiments } from "./experiments.js";

// Far finer than the fit. An effect this small at a driver's bound is left out.
const DIGITS = 6;
const NEGLIGIBLE = 1e-6;

/** A row for each projection year. */
const byYear = (columns: readonly number[][]): number[][] =>
  Array.from(columns[0], (_, t) => columns.map((column) => column[t]));

/** Least squares on whole simulated paths of the structural model, whose coefficients are `c`. */
export function fitSurface(
  base: Pick<Setting, "baseline" | "share">,
  others: Lookup<Path>,
  c: Coefficients,
): Coefficient[] {
  const scales = SURFACE_VARIABLES.map((name) => scaleOf(base, name));
  const runs = experiments(base).map((setting) => {
    const changeOf = simulate(setting, { c, others, levers: DEFAULT_LEVERS, hold: [], addFactors: new Map() });
    return {
      // So that a small shock is fitted as closely, for its size, as a large one.
      weight: 1 / Math.abs(setting.size),
      drivers: surfaceDrivers(setting, others),
      responses: SURFACE_VARIABLES.map((name, i) => changeOf(name).map((change, t) => change / scales[i][t])),
    };
  });
  const count = Object.keys(runs[0].drivers).length * TERMS.length;
  const cells = runs.flatMap(({ drivers, weight }) =>
    Array.from(termsOf(Object.values(drivers)), (term) => weight * term),
  );
  const terms = Matrix.from1DArray(cells.length / count, count, cells);
  const responses = new Matrix(
    runs.flatMap((run) => byYear(run.responses.map((path) => scaled(path, run.weight).slice(BASE + 1)))),
  );
  const weights = new QrDecomposition(terms.gram()).solve(terms.transposeMultiply(responses));

  const names = TERMS.map(({ name }) => name);
  const source = `Fitted to ${runs.length} simulations of the structural model`;
  const short = (value: number): number => Number(value.toPrecision(DIGITS));
  const ranges = Object.keys(runs[0].drivers).map((driver) => {
    const levels = runs.flatMap(({ drivers }) => drivers[driver]);
    return { driver, lowest: Math.min(...levels), highest: Math.max(...levels) };
  });
  return [
    ...ranges.flatMap((range) =>
      (["lowest", "highest"] as const).map((end) =>
        computed(`${end}.${range.driver}`, short(range[end]), "unit of the driver", "The bounds of the simulations"),
      ),
    ),
    ...SURFACE_VARIABLES.flatMap((variable, column) =>
      ranges.flatMap(({ driver, lowest, highest }, d) =>
        names.flatMap((term, k) => {
          const weight = weights.get(d * names.length + k, column);
          if (Math.abs(weight) * (highest - lowest) < NEGLIGIBLE) return [];
          return computed(
            `${variable}.${driver}.${term}`,
            short(weight),
            `${surfaceUnit(variable)} per unit of the driver`,
            source,
          );
        }),
      ),
    ),
  ];
}
