import { subtract } from "../dense.js";
import type { Frame } from "../frame.js";
import { type CoefficientValues, Evaluator } from "../machine.js";
import { type Equation, type Expression, ModelError, residualOf } from "../syntax.js";
import { coefficientsIn, derivativeOf } from "./derivative.js";
import type { Problem } from "./descent.js";
import { norm } from "./qr.js";
import { type Freedom, freedomOf, valuesAt } from "./restrictions.js";

/** An equation on a sample, as errors that depend on the parameters that its restrictions leave free. */
export interface Fitting extends Problem {
  /** The coefficients to estimate. */
  readonly names: readonly string[];
  readonly freedom: Freedom;
  /** The coefficient that each parameter stands for. */
  readonly parameters: readonly string[];
  readonly start: Float64Array;
  leftAt(point: Float64Array): Float64Array;
  /** Throws if the equation gives no number at the point, and says why. */
  check(point: Float64Array): void;
}

const START = 0.1;

export function fittingOf(
  equation: Equation,
  frame: Frame,
  periods: readonly number[],
  given: CoefficientValues,
): Fitting {
  const names = equation.coefficients.filter((name) => given(name) === undefined);
  const lookup =
    (values: readonly number[]): CoefficientValues =>
    (name) =>
      given(name) ?? values[names.indexOf(name)];
  const freedom = freedomOf(equation, frame, names.length, lookup);
  const parameters = freedom.directions.map(({ own }) => names[own]);
  if (periods.length <= parameters.length) {
    const problem = `${periods.length} observations cannot fix ${parameters.length} coefficients. Lengthen the sample.`;
    throw new ModelError(problem, equation);
  }
  const start = Float64Array.from(
    parameters,
    (name) => equation.starts.get(name) ?? equation.slots.find((slot) => slot.name === name)?.given ?? START,
  );
  const at = (point: Float64Array): CoefficientValues => lookup(valuesAt(freedom, point));
  const overSample = (expression: Expression) => {
    const evaluator = new Evaluator(expression, equation, frame, at(start));
    return (values: CoefficientValues): Float64Array => evaluator.over(periods, values);
  };

  const residual = residualOf(equation);
  const derivatives = names.map((name) => derivativeOf(residual, name));
  const [errors, left, ...slopes] = [residual, equation.left, ...derivatives].map(overSample);
  return {
    names,
    freedom,
    parameters,
    start,
    linear: linearParameters(freedom, names, derivatives),
    size: norm(left(at(start))) || 0,
    errorsAt: (point) => errors(at(point)),
    leftAt: (point) => left(at(point)),
    slopesAt(point, wanted) {
      const values = at(point);
      return wanted.map((j) => {
        const column = new Float64Array(periods.length);
        for (const [i, by] of freedom.directions[j].moves.entries()) if (by) subtract(column, slopes[i](values), -by);
        return column;
      });
    },
    check(point) {
      const evaluator = new Evaluator(residual, equation, frame, at(point));
      for (const period of periods) evaluator.needed(period);
    },
  };
}

/** A set of parameters none of whose slopes depends on a member. Those whose slopes depend on least are tried first. */
function linearParameters({ directions }: Freedom, names: readonly string[], derivatives: readonly Expression[]) {
  const reads = derivatives.map(coefficientsIn);
  const moved = directions.map(({ moves }) => moves.flatMap((by, i) => (by ? i : [])));
  const tangles = moved.map((own) => own.reduce((sum, i) => sum + reads[i].size, 0));
  const linear: number[] = [];
  for (const j of [...moved.keys()].sort((a, b) => tangles[a] - tangles[b])) {
    const members = [...linear, j].flatMap((k) => moved[k]);
    if (members.every((i) => members.every((k) => !reads[i].has(names[k])))) linear.push(j);
  }
  return linear;
}
