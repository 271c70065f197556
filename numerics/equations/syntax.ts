import type { Reading } from "./calendar.js";

type Arithmetic = "+" | "-" | "*" | "/" | "^" | "log" | "exp" | "abs" | "sin" | "cos" | "atan" | "cnorm";
export type Operator = Arithmetic | "<" | "<=" | "=" | "and" | "or" | "choose" | "otherwise";

/** Functions such as DLOG are written out in these terms, and share the nodes of their arguments. */
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "coefficient"; readonly name: string }
  | { readonly kind: "lag"; readonly of: Expression; readonly by: number }
  | { readonly kind: "apply"; readonly operator: Operator; readonly to: readonly Expression[] }
  /** The year, quarter or date; or periods since `origin`, or since the data begin. */
  | { readonly kind: "clock"; readonly reading: Reading; readonly origin?: number }
  /** The mean in the data over `span`, or over all of them. */
  | { readonly kind: "mean"; readonly of: Expression; readonly span?: Span };

/** A first and a last period. A period is a count of years or quarters since year 0. */
export type Span = readonly [first: number, last: number];

export interface Source {
  readonly file?: string;
  readonly line: number;
}

/** Where a coefficient stands in the text, and how its value is written there. */
export interface Slot {
  readonly name: string;
  /** As it is written there. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Its value in a file of coefficients. */
  readonly given?: number;
  write(value: number): string;
}

/** A series of the data that an @ADD line adds to an equation. */
export interface Shift extends Source {
  readonly variable: string;
  readonly series: string;
  /** Whether it is in the units of the variable, and not of the left side. */
  readonly ofVariable: boolean;
}

export interface Equation extends Source {
  /** The variable that it is solved for, in lower case. */
  readonly variable: string;
  readonly left: Expression;
  /** With any autoregressive error written out. */
  readonly right: Expression;
  /** As `VARIABLE.NAME`, in the order of the text. */
  readonly coefficients: readonly string[];
  readonly slots: readonly Slot[];
  /** Each must come to zero. */
  readonly restrictions: readonly (Source & { readonly gap: Expression })[];
  readonly sample?: readonly Span[];
  /** For two-stage least squares. The constant is not listed. */
  readonly instruments: readonly (Source & { readonly text: string; readonly value: Expression })[];
  /** Where estimation starts, by coefficient. */
  readonly starts: ReadonlyMap<string, number>;
  readonly shift?: Shift;
  /** Its offsets in the text. */
  readonly start: number;
  readonly end: number;
}

/** The model or its data are wrong. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  constructor(
    message: string,
    readonly source?: Source,
  ) {
    super(message);
  }
}

/** A sound model has no solution that the solver can find. */
export class SolveError extends Error {
  override readonly name = "SolveError";
  constructor(
    message: string,
    readonly source?: Source,
  ) {
    super(message);
  }
}

export function number(value: number): Expression {
  return { kind: "number", value };
}

export function apply(operator: Operator, ...to: Expression[]): Expression {
  return { kind: "apply", operator, to };
}

export function lag(of: Expression, by: number): Expression {
  return by === 0 ? of : { kind: "lag", of, by };
}

/** What an equation leaves unexplained: its left side less its right. */
export function residualOf({ left, right }: Equation): Expression {
  return apply("-", left, right);
}
