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
  /** How many worse minima it met, each with a fit of its own. */
  readonly worse: number;
}

const [MOST_ROUNDS, SCOUTING_ROUNDS, FINISHING_ROUNDS] = [2000, 25, 300];
const [LEAST_STARTS, STARTS_A_PARAMETER, DRAWS_A_START] = [10, 8, 12];
// No test could tell apart two fits whose errors differ in length by less.
const SAME_FIT = 1e-5;
const OTHER_MINIMUM = 1.01;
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
  const nonlinear = [...start.keys()].filter((j) => !linear.includes(j));
  const scattered = (from: Float64Array, share: number): Float64Array =>
    from.map((value, j) => {
      if (linear.includes(j) || random() > share) return value;
      const kind = random();
      // Like terms have parameters of like sizes, so a term that has strayed may be found near another.
      const near = kind < 0.4 ? value : from[nonlinear[Math.floor(random() * nonlinear.length)]];
      if (kind < 0.7) return (kind < 0.05 ? -near : near) * 10 ** ((2 * random() - 1) * random());
      return (kind < 0.8 ? -1 : 1) * 10 ** (SMALLEST_POWER + POWERS * random());
    });

  let best = own;
  const others: Descent[] = [];
  const improves = (from: Float64Array): boolean => {
    const scout = descend(problem, from, linear, SCOUTING_ROUNDS);
    // One that fits as well as the best, or better, is followed to its end.
    const fit = !beats(best, scout) ? descend(problem, scout.point, linear, FINISHING_ROUNDS) : scout;
    others.push(fit);
    if (beats(fit, best) || (fit.settled && !best.settled && !beats(best, fit))) best = fit;
    return best === fit;
  };
  improves(start);
  const starts = LEAST_STARTS + STARTS_A_PARAMETER * nonlinear.length;
  // Where there are several minima there may be more, so the search goes on for longer.
  const worse = (): number =>
    [own, ...others]
      .filter((fit) => fit.near && fit.length > OTHER_MINIMUM * best.length + margin(best))
      .sort((a, b) => a.length - b.length)
      .filter((fit, i, all) => i === 0 || fit.length > OTHER_MINIMUM * all[i - 1].length).length;
  // So it does where no other start leads back to the best fit.
  const equals = (): Descent[] => others.filter((fit) => fit !== best && fit.settled && !beats(best, fit));
  const patience = (): number => starts * (equals().length === 0 ? 4 : worse() > 0 ? 2 : 1);
  for (let [tried, vain] = [0, 0]; vain < patience() && tried < 6 * starts; tried++, vain++) {
    const [from, share] =
      tried % 3 === 0 ? [start, 1] : [best.point, (0.25 + 1.25 / nonlinear.length) * (0.5 + random())];
    const draws = Array.from({ length: tried % 2 === 0 ? DRAWS_A_START : 1 }, () => scattered(from, share))
      .filter((point) => point.some((value, j) => value !== from[j]))
      .map((point) => regressed(problem, point, linear));
    if (draws.length === 0) continue;
    if (improves(draws.reduce((a, b) => (b.length < a.length ? b : a)).point)) vain = 0;
  }
  return { best, direct: best === own, misled: best !== own && own.settled, equals: equals(), worse: worse() };
}
