import { canonicalJson } from "../cache/canonical.js";
import { correlation, type Interval, mean, percentile, sobolIndices } from "../numerics/sensitivity.js";
import type { DesignName } from "../schemas/files/sweep.js";
import type { Design } from "./designs.js";

/** How one factor moves one output. */
export interface Measure {
  /** By column of sensitivity.csv. NaN where there is no figure. */
  readonly figures: Readonly<Record<string, number>>;
  /** `unclear`: random sampling cannot tell a small effect from none. */
  readonly effect: "some" | "none" | "unclear";
}

/** Gives a measure for each factor, from an output's value at every point. A failed point's value is NaN. */
export type Measurer = (output: Float64Array) => Measure[];

export function measurerOf(design: Design): Measurer {
  const measurers: Record<DesignName, (design: Design) => Measurer> = {
    grid: swings,
    "one-at-a-time": swings,
    "monte-carlo": correlations,
    "latin-hypercube": correlations,
    sobol: indices,
  };
  return measurers[design.name](design);
}

function named(name: string, { value, low, high }: Interval): Record<string, number> {
  return { [name]: value, [`${name}_low`]: low, [`${name}_high`]: high };
}

function positions(count: number, keep: (i: number) => boolean): Uint32Array {
  return new Uint32Array(count).map((_, i) => i).filter(keep);
}

function pick(from: Uint32Array, value: (i: number) => number): Float64Array {
  return new Float64Array(from.length).map((_, i) => value(from[i]));
}

/** A sample with a failed point is left out whole. */
function indices({ factors, samples }: Design): Measurer {
  const width = factors.length + 2;
  return (output) => {
    const whole = positions(samples, (i) => !output.subarray(i * width, (i + 1) * width).includes(Number.NaN));
    const column = (offset: number): Float64Array => pick(whole, (i) => output[i * width + offset]);
    const [a, b] = [column(0), column(1)];
    return factors.map((_, j) => {
      const mixed = column(j + 2);
      const { firstOrder, total } = sobolIndices(a, b, mixed);
      return {
        figures: { ...named("first_order", firstOrder), ...named("total", total) },
        effect: mixed.every((value, i) => value === a[i]) ? "none" : "some",
      };
    });
  };
}

/** Each factor's value at every point, as the number that `code` gives it. */
function coded({ factors, size, points }: Design, code: (value: unknown, j: number) => number): Float64Array[] {
  const columns = factors.map(() => new Float64Array(size));
  let i = 0;
  for (const point of points()) {
    for (let j = 0; j < columns.length; j++) columns[j][i] = code(point[j], j);
    i++;
  }
  return columns;
}

// In standard errors. Chance seldom gives a correlation this far from 0.
const SURELY_CORRELATED = 4;

/** A factor whose values are not all numbers counts by their place in its list. One that a point leaves out is NaN. */
function numbered(design: Design): Float64Array[] {
  const lists = design.factors.map(({ distribution: { values } }) =>
    values?.some((value) => typeof value !== "number") ? (values as unknown[]) : undefined,
  );
  return coded(design, (value, j) =>
    value === undefined ? Number.NaN : (lists[j]?.indexOf(value) ?? (value as number)),
  );
}

function correlations(design: Design): Measurer {
  const columns = numbered(design);
  return (output) => {
    const sound = positions(output.length, (i) => !Number.isNaN(output[i]));
    const y = pick(sound, (i) => output[i]);
    return columns.map((column) => {
      const found = correlation(
        pick(sound, (i) => column[i]),
        y,
      );
      const clear = Math.abs(found.value) * Math.sqrt(sound.length) > SURELY_CORRELATED;
      return { figures: named("correlation", found), effect: clear ? "some" : "unclear" };
    });
  };
}

/** The lowest and highest of an output's means over a factor's levels: the two ends of a tornado chart's bar. */
function swings(design: Design): Measurer {
  const levels = design.factors.map(() => new Map<string, number>());
  const columns = coded(design, (value, j) => {
    if (value === undefined) return -1;
    const name = canonicalJson(value);
    if (!levels[j].has(name)) levels[j].set(name, levels[j].size);
    return levels[j].get(name) as number;
  });
  return (output) =>
    columns.map((column, j) => {
      const [sums, counts] = [new Float64Array(levels[j].size), new Float64Array(levels[j].size)];
      output.forEach((value, i) => {
        if (column[i] < 0 || Number.isNaN(value)) return;
        sums[column[i]] += value;
        counts[column[i]]++;
      });
      const means = sums
        .map((sum, level) => sum / counts[level])
        .filter((value) => !Number.isNaN(value))
        .sort();
      const [lowest, highest] = [means[0] ?? Number.NaN, means.at(-1) ?? Number.NaN];
      // Equal means can hide effects that cancel, so they only raise the question.
      return { figures: { lowest, highest, swing: highest - lowest }, effect: highest > lowest ? "some" : "unclear" };
    });
}

/** An output's mean where a factor is low, and where it is high. */
export interface Swing {
  readonly atLow: number;
  readonly atHigh: number;
}

const FIFTH = 0.2;

/** Low and high are a factor's outer fifths in a sampled design, and else its extreme levels. Text counts by its place in its list. */
export function swingsOf(design: Design): (output: Float64Array) => Swing[] {
  const share = design.name === "grid" || design.name === "one-at-a-time" ? 0 : FIFTH;
  const groups = numbered(design).map((column) => {
    const sorted = column.filter((value) => !Number.isNaN(value)).sort();
    const [low, high] = [percentile(sorted, share), percentile(sorted, 1 - share)];
    return [positions(column.length, (i) => column[i] <= low), positions(column.length, (i) => column[i] >= high)];
  });
  return (output) =>
    groups.map((ends) => {
      const [atLow, atHigh] = ends.map((points) =>
        mean(pick(points, (i) => output[i]).filter((value) => !Number.isNaN(value))),
      );
      return { atLow, atHigh };
    });
}
