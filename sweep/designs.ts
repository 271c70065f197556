import lobos from "lobos";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { digest } from "../cache/digest.js";
import type { DesignName, Distribution } from "../schemas/files/sweep.js";
import { levelsOf, quantile } from "./distributions.js";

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
const WORD = 2 ** 32;

/** Draws whole numbers below a bound. Each factor has its own stream, so adding another leaves its draws alone. */
function streamOf(seed: number, path: string): (bound: number) => number {
  const bytes = Buffer.from(digest(`${seed} ${path}`), "hex");
  const generator = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => bytes.readInt32LE(offset)));
  return (bound) => uniformInt(generator, 0, bound - 1);
}

/** Strictly between 0 and 1, where every quantile is finite. */
const fraction = (word: number): number => (word + 0.5) / WORD;

export function designOf(
  name: DesignName,
  factors: readonly Factor[],
  seed: number,
  samples: number = DEFAULT_SAMPLES[name],
): Design {
  const counts = factors.map(({ distribution }) => distribution.values?.length ?? samples);
  const levels = (): unknown[][] => factors.map(({ distribution }) => levelsOf(distribution, samples));
  const streams = () => factors.map(({ path }) => streamOf(seed, path));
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
        const draws = streams();
        const strata = draws.map((draw) => shuffled(samples, draw));
        for (let i = 0; i < samples; i++)
          yield at(draws.map((draw, j) => (strata[j][i] + fraction(draw(WORD))) / samples));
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

function shuffled(count: number, draw: (bound: number) => number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const j = draw(i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
