import { apply, type Expression, lag, number, type Operator } from "../syntax.js";

/** Undefined is a slope of zero. */
type Slope = Expression | undefined;

const ONE = number(1);
const ZERO = number(0);

const times = (slope: Slope, by: Expression): Slope => (slope === ONE ? by : slope && apply("*", slope, by));
const over = (slope: Slope, by: Expression): Slope => slope && apply("/", slope, by);
const plus = (a: Slope, b: Slope): Slope => (a && b ? apply("+", a, b) : (a ?? b));
const minus = (a: Slope, b: Slope): Slope => (b ? apply("-", a ?? ZERO, b) : a);

type Rule = (to: readonly Expression[], slopes: readonly Slope[], value: Expression) => Slope;

const flat: Rule = () => undefined;

const RULES: Readonly<Record<Operator, Rule>> = {
  "+": (_, [da, db]) => plus(da, db),
  "-": (_, [da, db]) => minus(da, db),
  "*": ([a, b], [da, db]) => plus(times(da, b), times(db, a)),
  "/": ([, b], [da, db], value) => over(minus(da, times(db, value)), b),
  "^": ([a, b], [da, db], value) =>
    plus(
      times(da, apply("*", b, apply("^", a, apply("-", b, ONE)))),
      // Where the base is zero so is the power, whatever its logarithm.
      times(db, apply("choose", a, apply("*", value, apply("log", a)), ZERO)),
    ),
  log: ([a], [da]) => over(da, a),
  exp: (_, [da], value) => times(da, value),
  abs: ([a], [da]) => times(da, apply("choose", apply("<", a, ZERO), number(-1), ONE)),
  sin: ([a], [da]) => times(da, apply("cos", a)),
  cos: ([a], [da]) => minus(undefined, times(da, apply("sin", a))),
  atan: ([a], [da]) => over(da, apply("+", ONE, apply("*", a, a))),
  cnorm: ([a], [da]) =>
    over(times(da, apply("exp", apply("*", number(-0.5), apply("*", a, a)))), number(Math.sqrt(2 * Math.PI))),
  choose: ([test], [, db, dc]) => (db || dc) && apply("choose", test, db ?? ZERO, dc ?? ZERO),
  // a = a is 1, or missing where a is.
  otherwise: ([a], [da, db]) => (da || db) && apply("otherwise", apply("*", apply("=", a, a), da ?? ZERO), db ?? ZERO),
  "<": flat,
  "<=": flat,
  "=": flat,
  and: flat,
  or: flat,
};

/** The exact slope of an expression with respect to a coefficient. */
export function derivativeOf(expression: Expression, coefficient: string): Expression {
  const visit = (node: Expression): Slope => {
    if (node.kind === "coefficient") return node.name === coefficient ? ONE : undefined;
    if (node.kind === "apply") return RULES[node.operator](node.to, node.to.map(visit), node);
    if (node.kind !== "lag" && node.kind !== "mean") return undefined;
    const of = visit(node.of);
    return of && (node.kind === "lag" ? lag(of, node.by) : { ...node, of });
  };
  return visit(expression) ?? ZERO;
}

export function coefficientsIn(expression: Expression): Set<string> {
  const names = new Set<string>();
  const visit = (node: Expression): void => {
    if (node.kind === "coefficient") names.add(node.name);
    else if (node.kind === "apply") node.to.forEach(visit);
    else if (node.kind === "lag" || node.kind === "mean") visit(node.of);
  };
  visit(expression);
  return names;
}
