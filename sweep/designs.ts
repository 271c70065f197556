import lobos from "lobos";
import { digest } from "../cache/node-host.js";
import { levelsOf, quantile } from "../numerics/distributions.js";
import { fraction, latinHypercube, type Stream, streamOf, WORD } from "../numerics/sampling.js";
import type { DesignName, Distribution } from "../schemas/files/sweep.js";

export interface Factor {
  readonly path: string;
  readonly distribution: Distribution;
}

/** A value for each factor. Undefined leaves the scenario's own. */
export type Point = readonly unknown[];

export interface Design {
  readonly name: DesignName;
  readonly factors: readonly Factor[];
  readonly samples: number;
  readonly size: number;
  /** The same points every time, made as they are read. */
  points(): Iterable<Point>;
}

const DEFAULT_SAMPLES: Readonly<Record<DesignName, number>> = {
  grid: 5,
  "one-at-a-time": 2,
  "monte-carlo": 1000,
  "latin-hypercube": 1000,
  sobol: 1024,
};

export function designOf(
  name: DesignName,
  factors: readonly Factor[],
  seed: number,
  samples: number = DEFAULT_SAMPLES[name],
): Design {
  const counts = factors.map(({ distribution }) => distribution.values?.length ?? samples);
  const levels = (): unknown[][] => factors.map(({ distribution }) => levelsOf(distribution, samples));
  // Each factor has its own stream, so adding another leaves its draws alone.
  const streams = (): Stream[] => factors.map(({ path }) => streamOf(digest(`${seed} ${path}`)));
  const at = (fractions: readonly number[]): Point =>
    factors.map(({ distribution }, j) => quantile(distribution, fractions[j]));

  const designs: Record<DesignName, Pick<Design, "size" | "points">> = {
    grid: { size: counts.reduce((all, count) => all * count, 1), points: () => combinations(levels()) },

    "one-at-a-time": {
      size: counts.reduce((all, count) => all + count, 1),
      *points() {
        const base: Point = factors.map(() => undefined);
        yield base;
        for (const [j, values] of levels().entries()) for (const value of values) yield base.with(j, value);
      },
    },

    "monte-carlo": {
      size: samples,
      *points() {
        const draws = streams();
        for (let i = 0; i < samples; i++) yield at(draws.map((draw) => fraction(draw(WORD))));
      },
    },

    "latin-hypercube": {
      size: samples,
      *points() {
        for (const fractions of latinHypercube(streams(), samples)) yield at(fractions);
      },
    },

    // Saltelli's scheme: for each sample, the points A and B, then A with each factor in turn taken from B.
    sobol: {
      size: samples * (factors.length + 2),
      *points() {
        const sequence = new lobos.Sobol(2 * factors.length);
        // The seed shifts each coordinate's binary digits, which keeps the sequence's evenness.
        const shifts = streams().flatMap((draw) => [draw(WORD), draw(WORD)]);
        for (let i = 0; i < samples; i++) {
          const shifted = sequence.take(1)[0].map((u, d) => fraction(((u * WORD) ^ shifts[d]) >>> 0));
          const [a, b] = [0, 1].map((side) => at(shifted.filter((_, d) => d % 2 === side)));
          yield* [a, b, ...factors.map((_, j) => a.with(j, b[j]))];
        }
      },
    },
  };
  return { name, factors, samples, ...designs[name] };
}

/** The last factor changes fastest. */
function* combinations([first, ...rest]: readonly unknown[][]): Iterable<Point> {
  if (!first) yield [];
  else for (const value of first) for (const others of combinations(rest)) yield [value, ...others];
}
