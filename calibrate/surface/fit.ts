import { Matrix, MatrixRowSelectionView, MatrixSelectionView, QrDecomposition } from "ml-matrix";
import { sumBy } from "../../numerics/sum.js";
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
import { pruner } from "./prune.js";

// Finer than the fit, although terms that are much alike partly cancel.
const DIGITS = 5;
/** Dropping terms may change a driver's effect by this share of itself, or this share of the largest driver's. */
const [OF_OWN, OF_LARGEST] = [0.004, 0.001];

/** A row for each projection year. */
const byYear = (columns: readonly number[][]): number[][] =>
  Array.from(columns[0], (_, t) => columns.map((column) => column[t]));

interface Run {
  readonly weight: number;
  readonly drivers: Readonly<Record<string, Path>>;
  readonly responses: readonly Path[];
}

/** The terms' products with one another and with the responses. A run moves few drivers, so the rest are skipped. */
function crossProducts(runs: readonly Run[]): { gram: Matrix; moments: Matrix } {
  const count = Object.keys(runs[0].drivers).length * TERMS.length;
  const [gram, moments] = [Matrix.zeros(count, count), Matrix.zeros(count, SURFACE_VARIABLES.length)];
  for (const { weight, drivers, responses } of runs) {
    const all = Object.values(drivers);
    const moved = [...all.keys()].filter((d) => all[d].some(Boolean));
    const places = moved.flatMap((d) => TERMS.map((_, k) => d * TERMS.length + k));
    const cells = Array.from(termsOf(moved.map((d) => scaled(all[d], weight))));
    const terms = Matrix.from1DArray(cells.length / places.length, places.length, cells);
    const outcomes = new Matrix(byYear(responses.map((path) => scaled(path, weight).slice(BASE + 1))));
    new MatrixSelectionView(gram, places, places).add(terms.gram());
    new MatrixRowSelectionView(moments, places).add(terms.transposeMultiply(outcomes));
  }
  return { gram, moments };
}

/** For a variable's weights, those that each driver keeps. */
function thinner(gram: Matrix): (weights: readonly number[]) => number[][] {
  const blocks = Array.from({ length: gram.rows / TERMS.length }, (_, d) => {
    const [first, last] = [d * TERMS.length, (d + 1) * TERMS.length - 1];
    const block = gram.subMatrix(first, last, first, last);
    return { first, block, prune: pruner(block) };
  });
  return (weights) => {
    const own = blocks.map(({ first }) => weights.slice(first, first + TERMS.length));
    const squares = own.map((w, d) =>
      sumBy(w.keys(), (i) => sumBy(w.keys(), (j) => w[i] * w[j] * blocks[d].block.get(i, j))),
    );
    const floor = OF_LARGEST ** 2 * Math.max(...squares);
    return own.map((w, d) => blocks[d].prune(w, Math.max(floor, OF_OWN ** 2 * squares[d])));
  };
}

/** Least squares on whole simulated paths of the structural model, whose coefficients are `c`. */
export function fitSurface(
  base: Pick<Setting, "baseline" | "share">,
  others: Lookup<Path>,
  c: Coefficients,
): Coefficient[] {
  const scales = SURFACE_VARIABLES.map((name) => scaleOf(base, name));
  const researchSpeed = c.get("research_phase.speed");
  const runs = experiments(base).map((setting): Run => {
    const changeOf = simulate(setting, { c, others, levers: DEFAULT_LEVERS, hold: [], addFactors: new Map() });
    return {
      // So that a small shock is fitted as closely, for its size, as a large one.
      weight: 1 / Math.abs(setting.size),
      drivers: surfaceDrivers(setting, others, researchSpeed),
      responses: SURFACE_VARIABLES.map((name, i) => changeOf(name).map((change, t) => change / scales[i][t])),
    };
  });
  const { gram, moments } = crossProducts(runs);
  const weights = new QrDecomposition(gram).solve(moments);

  const thinned = thinner(gram);
  const source = `Fitted to ${runs.length} simulations of the structural model`;
  const short = (value: number): number => Number(value.toPrecision(DIGITS));
  const ranges = Object.keys(runs[0].drivers).map((driver) => {
    const levels = runs.flatMap(({ drivers }) => drivers[driver]);
    return { driver, lowest: Math.min(...levels), highest: Math.max(...levels) };
  });
  return [
    computed("research_phase.speed", researchSpeed, "share a quarter", "That of the structural model"),
    ...ranges.flatMap((range) =>
      (["lowest", "highest"] as const).map((end) =>
        computed(`${end}.${range.driver}`, short(range[end]), "unit of the driver", "The bounds of the simulations"),
      ),
    ),
    ...SURFACE_VARIABLES.flatMap((variable, column) =>
      thinned(weights.getColumn(column)).flatMap((kept, d) =>
        kept.flatMap((weight, k) => {
          if (weight === 0) return [];
          return computed(
            `${variable}.${ranges[d].driver}.${TERMS[k].name}`,
            short(weight),
            `${surfaceUnit(variable)} per unit of the driver`,
            source,
          );
        }),
      ),
    ),
  ];
}
