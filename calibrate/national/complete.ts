import { type Frame, withSeries } from "../../numerics/equations/frame.js";
import type { CoefficientValues } from "../../numerics/equations/machine.js";
import { parseModel } from "../../numerics/equations/parse.js";
import { apply, type Equation } from "../../numerics/equations/syntax.js";
import { withDefinitions } from "../../numerics/equations/track.js";
import { usEquations } from "../../stages/national/structural.js";

/** Exogenous series, and what each is the normal level of. */
const NORMALS = parseModel(
  [
    {
      text: `normal_real_rate = real_long_rate
        normal_labor_share = labor_share
        normal_debt_ratio = federal_debt/trend_nominal_gdp`,
    },
  ],
  4,
);

/** An equation of the form x = C(speed)*target + (1 - C(speed))*x(-1) has no first value. It starts at its target. */
function startingAtTarget(equation: Equation): Equation {
  const { variable, coefficients, right } = equation;
  if (!coefficients.includes(`${variable}.speed`)) return equation;
  const [first] = right.kind === "apply" ? right.to : [];
  if (first?.kind !== "apply" || first.operator !== "*") throw new Error(`${variable} does not start with C(speed)*`);
  return { ...equation, right: apply("otherwise", right, first.to[1]) };
}

/** The frame, with all that the US model defines from it. `normal` turns a series into its normal level. */
export function completed(
  frame: Frame,
  coefficients: CoefficientValues,
  normal: (series: ArrayLike<number>) => ArrayLike<number>,
): Frame {
  const equations = usEquations().map(startingAtTarget);
  const { series } = withDefinitions([...equations, ...NORMALS], frame, coefficients);
  const normals = NORMALS.map(({ variable }) => [variable, normal(series.get(variable) ?? [])] as const);
  return withDefinitions(equations, withSeries(frame, normals), coefficients);
}
