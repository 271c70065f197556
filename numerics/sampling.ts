import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

export const WORD = 2 ** 32;

/** Draws whole numbers below a bound. */
export type Stream = (bound: number) => number;

/** The stream that starts from the first 16 bytes of a digest in hex. */
export function streamOf(digest: string): Stream {
  const bytes = Uint8Array.from({ length: 16 }, (_, i) => Number.parseInt(digest.slice(2 * i, 2 * i + 2), 16));
  const words = new DataView(bytes.buffer);
  const generator = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => words.getInt32(offset, true)));
  return (bound) => uniformInt(generator, 0, bound - 1);
}

/** Strictly between 0 and 1, where every quantile is finite. */
export const fraction = (word: number): number => (word + 0.5) / WORD;

/** For each sample a fraction from each stream. A stream's fractions fall once in each of `samples` equal strata. */
export function* latinHypercube(streams: readonly Stream[], samples: number): Iterable<number[]> {
  const strata = streams.map((draw) => shuffled(samples, draw));
  for (let i = 0; i < samples; i++) yield streams.map((draw, j) => (strata[j][i] + fraction(draw(WORD))) / samples);
}

function shuffled(count: number, draw: Stream): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const j = draw(i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}
