import type { Frame } from "../frame.js";
import { type CoefficientValues, Evaluator } from "../machine.js";
import { type Equation, ModelError } from "../syntax.js";
import type { Problem } from "./descent.js";
import { Factored, norm } from "./qr.js";

/** An equation's instruments over the sample, after a constant. Undefined if it has none. */
export function instrumentsOf(
  equation: Equation,
  frame: Frame,
  periods: readonly number[],
  given: CoefficientValues,
  parameters: number,
): Factored | undefined {
  const { instruments } = equation;
  if (instruments.length === 0) return undefined;
  const refused = (problem: string) => new ModelError(problem, instruments[0]);
  const count = instruments.length + 1;
  const counted = `${count} instruments, the constant included,`;
  if (count < parameters)
    throw refused(`${counted} cannot fix ${parameters} coefficients. List the exogenous terms too, or find more.`);
  if (count >= periods.length)
    throw refused(`${counted} fit any ${periods.length} observations exactly. Drop some, or lengthen the sample.`);
  const columns = instruments.map((instrument) => {
    const evaluator = new Evaluator(instrument.value, instrument, frame, given);
    return Float64Array.from(periods, (period) => evaluator.needed(period));
  });
  const factored = new Factored([new Float64Array(periods.length).fill(1), ...columns]);
  const repeated = factored.dependent().map((j) => instruments[j - 1]?.text ?? "the constant");
  if (repeated.length > 0)
    throw refused(`in this sample, instruments are collinear: ${repeated.join(", ")}. Drop one.`);
  return factored;
}

/** Two-stage least squares makes least the part of the errors that the instruments explain (Amemiya, 1974). */
export function instrumented(problem: Problem, instruments: Factored): Problem {
  return {
    ...problem,
    errorsAt: (point) => instruments.explained(problem.errorsAt(point)),
    slopesAt: (point, parameters) => problem.slopesAt(point, parameters).map((slope) => instruments.explained(slope)),
  };
}

const ROUNDING = 1e-9;

/** The lowest F statistic of the excluded instruments, among the first stages of the terms that are not instruments. */
export function weakestFirstStage(terms: readonly Float64Array[], instruments: Factored): number | undefined {
  const isInstrument = (term: Float64Array): boolean => instruments.unexplained(term) <= ROUNDING * norm(term);
  const included = new Factored(terms.filter(isInstrument));
  const count = instruments.lengths.length;
  const statistics = terms
    .filter((term) => !isInstrument(term))
    .map((term) => {
      const gain = (included.unexplained(term) / instruments.unexplained(term)) ** 2 - 1;
      return (gain * (term.length - count)) / (count - included.lengths.length);
    });
  return statistics.length > 0 ? Math.min(...statistics) : undefined;
}
