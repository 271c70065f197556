import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { type Descent, descend, type Problem, ROUNDING, regressed } from "./descent.js";

export interface Search {
  readonly best: Descent;
  /** Whether the given start led to it. */
  readonly direct: boolean;
  /** Whether the given start led to a minimum, and a worse one. */
  readonly misled: boolean;
  /** Where the other starts ended that fit as well. */
  readonly equals: readonly Descent[];
}

const [MOST_ROUNDS, SCOUTING_ROUNDS, FINISHING_ROUNDS] = [2000, 25, 300];
const [LEAST_STARTS, STARTS_A_PARAMETER, DRAWS_A_START] = [10, 8, 12];
// No test could tell apart two fits whose errors differ in length by less.
const SAME_FIT = 1e-5;
/** Parameters are drawn from 1e-7 to 1e5 in size, or within a factor of 10 of another value. */
const [SMALLEST_POWER, POWERS] = [-7, 12];

/**
 * A descent finds only the nearest minimum, so this tries other starts too: the same ones in every run.
 * They scatter the nonlinear parameters about the given start, about the best fit so far, and over all sizes.
 */
export function search(problem: Problem, start: Float64Array): Search {
  const { linear } = problem;
  const margin = (fit: Descent): number => SAME_FIT * fit.length + 10 * ROUNDING * problem.size;
  const beats = (one: Descent, other: Descent): boolean => one.length + margin(one) < other.length;

  const own = descend(problem, start, [], MOST_ROUNDS);

  const generator = xoroshiro128plus(1);
  const random = (): number => uniformFloat64(generator);
  const nonlinear = start.length - linear.length;
  const scattered = (from: Float64Array, share: number): Float64Array =>
    from.map((value, j) => {
      if (linear.includes(j) || random() > share) return value;
      const kind = random();
      if (kind < 0.5) return (kind < 0.05 ? -value : value) * 10 ** ((2 * random() - 1) * random());
      return (kind < 0.65 ? -1 : 1) * 10 ** (SMALLEST_POWER + POWERS * random());
    });

  let best = own;
  const others: Descent[] = [];
  const improves = (from: Float64Array): boolean => {
    const scout = descend(problem, from, linear, SCOUTING_ROUNDS);
    const fit = beats(scout, best) ? descend(problem, scout.point, linear, FINISHING_ROUNDS) : scout;
    others.push(fit);
    if (beats(fit, best) || (fit.settled && !best.settled && !beats(best, fit))) best = fit;
    return best === fit;
  };
  improves(start);
  const starts = LEAST_STARTS + STARTS_A_PARAMETER * nonlinear;
  for (let [tried, left] = [0, starts]; left > 0 && tried < 4 * starts; tried++, left--) {
    const [from, share] = tried % 3 === 0 ? [start, 1] : [best.point, Math.min(1, 1.5 / nonlinear)];
    const draws = Array.from({ length: tried % 2 === 0 ? DRAWS_A_START : 1 }, () => scattered(from, share))
      .filter((point) => point.some((value, j) => value !== from[j]))
      .map((point) => regressed(problem, point, linear));
    if (draws.length === 0) continue;
    if (improves(draws.reduce((a, b) => (b.length < a.length ? b : a)).point)) left = starts;
  }
  const equals = others.filter((fit) => fit !== best && fit.settled && !beats(best, fit));
  return { best, direct: best === own, misled: best !== own && own.settled, equals };
}
