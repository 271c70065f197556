import type { Frame } from "../frame.js";
import { type CoefficientValues, Evaluator } from "../machine.js";
import { type Equation, ModelError } from "../syntax.js";

/** The coefficients that meet the restrictions: `origin`, moved along each direction by a free parameter. */
export interface Freedom {
  readonly origin: readonly number[];
  /** Each moves its `own` coefficient by 1, and no other direction moves that one. */
  readonly directions: readonly { readonly own: number; readonly moves: readonly number[] }[];
}

const ROUNDING = 1e-8;

const moved = (from: readonly number[], along: readonly number[], by: number): number[] =>
  from.map((value, i) => value + by * along[i]);

export function valuesAt({ origin, directions }: Freedom, point: ArrayLike<number>): number[] {
  return directions.reduce((values, { moves }, j) => moved(values, moves, point[j]), [...origin]);
}

export function freedomOf(
  { restrictions }: Equation,
  frame: Frame,
  count: number,
  lookup: (values: readonly number[]) => CoefficientValues,
): Freedom {
  let origin = Array<number>(count).fill(0);
  let directions = origin.map((_, own) => ({ own, moves: origin.map((_, i) => Number(i === own)) }));
  for (const restriction of restrictions) {
    const gapAt = (values: readonly number[]): number => {
      const evaluator = new Evaluator(restriction.gap, restriction, frame, lookup(values));
      const [read] = evaluator.reads;
      if (read)
        throw new ModelError(`a restriction holds coefficients and numbers, and ${read.name} is neither.`, restriction);
      return evaluator.at(frame.first);
    };
    const gap = gapAt(origin);
    const slopes = directions.map(({ moves }) => gapAt(moved(origin, moves, 1)) - gap);
    const far = slopes.map((_, j) => -2 - j);
    const ifLinear = slopes.reduce((sum, slope, j) => sum + slope * far[j], gap);
    if (!(Math.abs(gapAt(valuesAt({ origin, directions }, far)) - ifLinear) <= ROUNDING * (1 + Math.abs(ifLinear))))
      throw new ModelError("a restriction must be linear in the coefficients, such as C(2) + C(3) = 1.", restriction);
    const pivot = slopes.reduce((best, slope, j) => (Math.abs(slope) > Math.abs(slopes[best]) ? j : best), 0);
    if (!(Math.abs(slopes[pivot]) > ROUNDING))
      throw new ModelError("this restriction repeats or contradicts the others. Remove it.", restriction);
    const along = directions[pivot].moves;
    origin = moved(origin, along, -gap / slopes[pivot]);
    directions = directions.flatMap(({ own, moves }, j) =>
      j === pivot ? [] : { own, moves: moved(moves, along, -slopes[j] / slopes[pivot]) },
    );
  }
  return { origin, directions };
}
