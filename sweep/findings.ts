import { levelsOf } from "../numerics/distributions.js";
import { mean, percentile, standardDeviation } from "../numerics/sensitivity.js";
import type { Design, Point } from "./designs.js";
import { measurerOf, type Swing, swingsOf } from "./measures.js";
import type { Output } from "./outputs.js";
import type { PointResult } from "./points.js";
import type { Tally } from "./tally.js";

/** A row of sensitivity.csv: `output`, `factor`, then the design's measures, null where there is no figure. */
export type SensitivityRow = Readonly<Record<string, string | number | null>>;

export type { Swing };

export interface Findings {
  readonly rows: readonly SensitivityRow[];
  readonly warnings: readonly string[];
  /** For an output's position: its tornado chart, by factor. */
  swings(output: number): Swing[];
}

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

// Below this many samples, or above this half-width, Sobol indices seldom rank factors reliably.
const FEW_SAMPLES = 256;
const WIDE_INTERVAL = 0.25;

/** The sensitivity measures, and warnings about them. `compute` serves the few extra points that test for an idle factor. */
export async function sensitivityOf(
  design: Design,
  outputs: readonly Output[],
  tally: Tally,
  compute: (points: readonly Point[]) => Promise<PointResult[]>,
): Promise<Findings> {
  const measurer = measurerOf(design);
  const measures = tally.values.map(measurer);
  const rows = outputs.flatMap(({ name }, i) =>
    design.factors.map(({ path }, j) => ({
      output: name,
      factor: path,
      ...Object.fromEntries(Object.entries(measures[i][j].figures).map(([column, value]) => [column, orNull(value)])),
    })),
  );

  const warnings = outputs.flatMap(({ name }, i) => {
    const sound = tally.values[i].filter((value) => !Number.isNaN(value));
    if (sound.some((value) => value !== sound[0])) return [];
    return `the output ${name} is ${sound[0]} at every point, so it has no variance for the factors to share, and no indices`;
  });
  for (const [j, { path }] of design.factors.entries()) {
    const effects = measures.map((ofOutput) => ofOutput[j].effect);
    if (effects.includes("some") || (effects.includes("unclear") && (await moves(design, j, compute)))) continue;
    warnings.push(`the factor ${path} has no effect on these outputs`);
  }
  const isWide = ({ total, total_high: high }: Readonly<Record<string, number>>): boolean =>
    high - total > WIDE_INTERVAL;
  if (
    design.name === "sobol" &&
    (design.samples < FEW_SAMPLES || measures.flat().some(({ figures }) => isWide(figures)))
  ) {
    warnings.push(
      `${design.samples} samples are few for Sobol indices. Read them with their confidence intervals, or raise samples.`,
    );
  }
  let swings: ((output: Float64Array) => Swing[]) | undefined;
  return {
    rows,
    warnings,
    swings(i) {
      swings ??= swingsOf(design);
      return swings(tally.values[i]);
    },
  };
}

/** Whether a factor moves any output across its levels, with the others as at the design's first point. */
async function moves(
  { factors, points }: Design,
  j: number,
  compute: (points: readonly Point[]) => Promise<PointResult[]>,
): Promise<boolean> {
  const [first] = points();
  const levels = levelsOf(factors[j].distribution, 3);
  const results = await compute(levels.map((value) => first.with(j, value)));
  return (
    levels.length < 2 ||
    results.some((result) => "error" in result) ||
    new Set(results.map((result) => "values" in result && result.values.join())).size > 1
  );
}

export interface Summary {
  readonly mean: number | null;
  readonly standard_deviation: number | null;
  readonly p5: number | null;
  readonly median: number | null;
  readonly p95: number | null;
}

/** Over the points that did not fail. */
export function summaryOf(output: Float64Array): Summary {
  const sorted = output.filter((value) => !Number.isNaN(value)).sort();
  return {
    mean: orNull(mean(sorted)),
    standard_deviation: orNull(standardDeviation(sorted)),
    p5: orNull(percentile(sorted, 0.05)),
    median: orNull(percentile(sorted, 0.5)),
    p95: orNull(percentile(sorted, 0.95)),
  };
}
