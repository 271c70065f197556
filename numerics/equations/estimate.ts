import { Matrix } from "ml-matrix";
import { twoTailedT } from "../probability.js";
import { instrumented, instrumentsOf, weakestFirstStage } from "./fitting/instruments.js";
import { minimumOf } from "./fitting/minimum.js";
import { fittingOf } from "./fitting/problem.js";
import { dot } from "./fitting/qr.js";
import { valuesAt } from "./fitting/restrictions.js";
import type { Frame } from "./frame.js";
import type { CoefficientValues } from "./machine.js";
import type { Equation, Span } from "./syntax.js";

export interface Fit {
  readonly observations: number;
  /** Of the left side as it is written, about its mean. */
  readonly rSquared: number;
  readonly adjustedRSquared: number;
  readonly standardError: number;
  readonly sumOfSquares: number;
  readonly durbinWatson: number;
}

export interface EstimatedEquation {
  readonly coefficients: readonly {
    readonly name: string;
    readonly value: number;
    readonly standardError: number;
    /** Of the two-sided t test that it is zero. NaN if it has no standard error. */
    readonly pValue: number;
  }[];
  readonly fit: Fit;
  /** Only for two-stage least squares. */
  readonly instruments?: {
    /** With the constant. */
    readonly count: number;
    /** The lowest among the instrumented terms, if there are any. */
    readonly firstStageF?: number;
  };
}

// Staiger and Stock's (1997) rule of thumb.
const WEAK_FIRST_STAGE = 10;

/**
 * Least squares, in two stages if the equation has instruments. AR terms are estimated with the rest, given the first
 * lagged errors. Coefficients that have a `given` value keep it.
 */
export function estimateEquation(
  equation: Equation,
  frame: Frame,
  sample: readonly Span[],
  given: CoefficientValues = () => undefined,
  warn: (problem: string) => void = () => {},
): EstimatedEquation {
  const periods = [
    ...new Set(sample.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i))),
  ];
  const fitting = fittingOf(equation, frame, periods, given);
  const { names, freedom, parameters } = fitting;
  const instruments = instrumentsOf(equation, frame, periods, given, parameters.length);
  const problem = instruments ? instrumented(fitting, instruments) : fitting;
  const { point, slopes } = minimumOf(problem, fitting, equation, warn);

  const degrees = periods.length - parameters.length;
  const fit = fitOf(periods, fitting.leftAt(point), fitting.errorsAt(point), degrees);
  if (fit.rSquared < 0 && !instruments)
    warn(`${equation.variable} is fitted worse than by its mean. Check the equation's form, or add a constant.`);
  const moves = freedom.directions.map((direction) => [...direction.moves]);
  const spread = moves.length > 0 ? new Matrix(moves).transpose().mmul(slopes.inverseRoot()) : undefined;
  const coefficients = valuesAt(freedom, point).map((value, i) => {
    const standardError = fit.standardError * Math.hypot(...(spread?.getRow(i) ?? []));
    const pValue = standardError > 0 ? twoTailedT(value / standardError, degrees) : Number.NaN;
    return { name: names[i], value, standardError, pValue };
  });
  if (!instruments) return { coefficients, fit };

  const firstStageF = weakestFirstStage(fitting.slopesAt(point, [...parameters.keys()]), instruments);
  if (firstStageF !== undefined && firstStageF < WEAK_FIRST_STAGE) {
    warn(
      `the instruments for ${equation.variable} are weak: a first stage has an F of ${firstStageF.toFixed(1)}. Under ${WEAK_FIRST_STAGE}, estimates lean toward least squares, and p-values mislead.`,
    );
  }
  return { coefficients, fit, instruments: { count: instruments.lengths.length, firstStageF } };
}

function fitOf(periods: readonly number[], observed: Float64Array, errors: Float64Array, degrees: number): Fit {
  const mean = observed.reduce((sum, value) => sum + value) / observed.length;
  const deviations = observed.map((value) => value - mean);
  const sumOfSquares = dot(errors, errors);
  const unexplained = sumOfSquares / dot(deviations, deviations);
  const steps = errors.map((error, i) => (periods[i - 1] === periods[i] - 1 ? error - errors[i - 1] : 0));
  return {
    observations: periods.length,
    rSquared: 1 - unexplained,
    adjustedRSquared: 1 - (unexplained * (periods.length - 1)) / degrees,
    standardError: Math.sqrt(sumOfSquares / degrees),
    sumOfSquares,
    durbinWatson: dot(steps, steps) / sumOfSquares,
  };
}
