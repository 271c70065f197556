import { type Equation, ModelError, SolveError } from "../syntax.js";
import { type Problem, regressed } from "./descent.js";
import type { Fitting } from "./problem.js";
import { Factored } from "./qr.js";
import { search } from "./search.js";

interface Minimum {
  readonly point: Float64Array;
  /** The problem's slopes there. */
  readonly slopes: Factored;
}

const SAME_VALUE = 1e-3;
// A search that meets so many minima may well have missed the best.
const MANY_MINIMA = 4;

/** The one point that fits best, or an error that says why none can be vouched for. */
export function minimumOf(
  problem: Problem,
  fitting: Fitting,
  equation: Equation,
  warn: (text: string) => void,
): Minimum {
  const { start, parameters, linear } = fitting;
  const { variable } = equation;
  const slopesAt = (point: Float64Array) => new Factored(problem.slopesAt(point, [...start.keys()]));
  const lostIn = (slopes: Factored): string[] => (start.length > 0 ? slopes.dependent().map((j) => parameters[j]) : []);
  const unidentified = (lost: readonly string[]): ModelError => {
    const sources = equation.instruments.length > 0 ? "the data and the instruments" : "the data";
    return new ModelError(
      lost.length === 1
        ? `${sources} say nothing of ${lost[0]}: a small change in it leaves the fit as it is. Drop its term, or write a number there.`
        : `${sources} cannot tell ${lost.join(", ")} apart: their terms are collinear. Drop one, or add a restriction.`,
      equation,
    );
  };

  if (linear.length === start.length) {
    fitting.check(start);
    const { point } = regressed(problem, start, linear);
    const slopes = slopesAt(point);
    const lost = lostIn(slopes);
    if (lost.length > 0) throw unidentified(lost);
    return { point, slopes };
  }

  const { best, direct, misled, equals, worse } = search(problem, start);
  if (!Number.isFinite(best.length)) fitting.check(start);
  const shown = (point: Float64Array): string =>
    parameters
      .map(
        (name, j) => `${equation.slots.find((slot) => slot.name === name)?.text} = ${Number(point[j].toPrecision(4))}`,
      )
      .join(", ");
  const failure = (why: string) => new SolveError(`the estimates for ${variable} ${why}`, equation);
  const slopes = slopesAt(best.point);
  const lost = slopes.lengths.every(Number.isFinite) ? lostIn(slopes) : [];
  // A coefficient that has run off to where it has no effect looks collinear, but only there.
  const generic = slopesAt(start.map((value, j) => value * (1 + Math.sin(j + 1) / 3) || 0.1));
  const isLostAnywhere = (at: Factored): boolean => at.lengths.every(Number.isFinite) && lostIn(at).length > 0;
  if (lost.length > 0 && isLostAnywhere(generic)) throw unidentified(lost);
  if (!best.settled || lost.length > 0) {
    const state = lost.length > 0 ? `the data no longer fix ${lost.join(", ")}` : "the fit is still no minimum";
    throw failure(
      `failed to converge. The best found is ${shown(best.point)}, where ${state}. The equation may have no best fit: simplify it, or give other starting values with @START.`,
    );
  }
  const differs = (value: number, j: number): boolean =>
    Math.abs(value - best.point[j]) > SAME_VALUE * (Math.abs(value) + (SAME_VALUE * problem.size) / slopes.lengths[j]);
  const twin = equals.find(({ point }) => point.some(differs));
  const notUnique =
    twin &&
    `are not unique: ${shown(best.point)} fits as well as ${shown(twin.point)}. Choose one, and write it under the equation after @START.`;
  const hasMany = worse + 1 >= MANY_MINIMA;
  if (direct) {
    if (hasMany)
      warn(`the fit for ${variable} has many minima. These estimates are the best found: try other starts too.`);
    if (notUnique && equation.starts.size === 0) warn(`the estimates for ${variable} ${notUnique}`);
    return { point: best.point, slopes };
  }

  // The start did not choose this minimum, so it must have no twin and few rivals, and be found twice.
  if (notUnique) throw failure(notUnique);
  if (equals.length === 0 || hasMany) {
    throw failure(
      `depend on where the search starts, and a better fit may have been missed. To go on from the best found, write under the equation: @START ${shown(best.point)}`,
    );
  }
  if (misled && equation.starts.size > 0)
    warn(`the starting values for ${variable} lead to a worse fit than these estimates, which other starts found.`);
  return { point: best.point, slopes };
}
