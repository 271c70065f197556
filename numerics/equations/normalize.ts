import { apply, type Equation, type Expression, ModelError, number, type Operator } from "./syntax.js";

/** No variable's name has a space. */
export function addFactorOf(variable: string): string {
  return `${variable} add factor`;
}

type Undo = (value: Expression, other: Expression) => Expression;

/** How to get back an operator's first or second argument, from its value and the other argument. */
const UNDO: Readonly<Partial<Record<Operator, readonly Undo[]>>> = {
  "+": [(value, b) => apply("-", value, b), (value, a) => apply("-", value, a)],
  "-": [(value, b) => apply("+", value, b), (value, a) => apply("-", a, value)],
  "*": [(value, b) => apply("/", value, b), (value, a) => apply("/", value, a)],
  "/": [(value, b) => apply("*", value, b), (value, a) => apply("/", a, value)],
  log: [(value) => apply("exp", value)],
  exp: [(value) => apply("log", value)],
};

/**
 * The equation as `variable = expression`, with its add factor in the units of the left side.
 * A left side that cannot be undone step by step gives x = x - (left - right), which Newton's method can solve.
 */
export function normalized(equation: Equation): Expression {
  const { variable, left, right } = equation;
  const holds = (node: Expression): boolean =>
    node.kind === "apply" ? node.to.some(holds) : node.kind === "variable" && node.name === variable;
  if (!holds(left))
    throw new ModelError(
      `the left side has ${variable} only with a lag, or not at all. Put the variable to solve for first.`,
      equation,
    );

  const whole = apply("+", right, { kind: "variable", name: addFactorOf(variable) });
  let [node, value] = [left, whole];
  while (node.kind === "apply") {
    const side = node.to.findIndex(holds);
    const other: Expression = node.to[1 - side] ?? number(0);
    const undo = UNDO[node.operator]?.[side];
    if (!undo || holds(other)) return apply("-", { kind: "variable", name: variable }, apply("-", left, whole));
    [node, value] = [node.to[side], undo(value, other)];
  }
  return value;
}

/** The equation with the series of its @ADD line written in. A shift of the variable y puts y - series on the left. */
export function shifted(equation: Equation): Equation {
  const { shift, variable, left, right } = equation;
  if (!shift) return equation;
  const series: Expression = { kind: "variable", name: shift.series };
  if (!shift.ofVariable) return { ...equation, right: apply("+", right, series) };
  const visit = (node: Expression): Expression => {
    if (node.kind === "apply") return apply(node.operator, ...node.to.map(visit));
    return node.kind === "variable" && node.name === variable ? apply("-", node, series) : node;
  };
  return { ...equation, left: visit(left) };
}
