import type { Frequency } from "./frame.js";
import { apply, type Expression, lag, number, type Span } from "./syntax.js";

/** Reads a function's arguments in turn. */
export interface Arguments {
  readonly frequency: Frequency;
  expression(): Expression;
  count(least: number, most: number): number;
  /** Among quarters, a year stands for its first. */
  period(): number;
  span(): Span;
  /** Pairs of periods. One alone is its own first and last. */
  spans(): Span[];
  date(): number;
  more(): boolean;
}

const LONGEST_WINDOW = 400;
const HIGHEST_DIFFERENCE = 4;

/** D(x, order, season) is (1 - L)^order (1 - L^season) x. */
function difference(x: Expression, given: Arguments): Expression {
  const order = given.more() ? given.count(0, HIGHEST_DIFFERENCE) : 1;
  const lags = [...Array<number>(order).fill(1), ...(given.more() ? [given.count(1, LONGEST_WINDOW)] : [])];
  return lags.reduce((level, by) => apply("-", level, lag(level, by)), x);
}

function movingSum(x: Expression, periods: number): Expression {
  return Array.from({ length: periods }, (_, by) => lag(x, by)).reduce((sum, term) => apply("+", sum, term));
}

function growth(x: Expression, by: number, power: number): Expression {
  const ratio = apply("/", x, lag(x, by));
  return apply("-", power === 1 ? ratio : apply("^", ratio, number(power)), number(1));
}

const inPercent = (fraction: Expression): Expression => apply("*", number(100), fraction);

const PERIOD: Expression = { kind: "clock", reading: "periods", origin: 0 };

const during = ([first, last]: Span): Expression =>
  apply("and", apply("<=", number(first), PERIOD), apply("<=", PERIOD, number(last)));

const either = (a: Expression, b: Expression, wanted: "larger" | "smaller"): Expression =>
  wanted === "larger" ? apply("choose", apply("<", a, b), b, a) : apply("choose", apply("<", a, b), a, b);

/** Functions that need no brackets. */
export const BARE: readonly string[] = ["@trend", "@date", "@year", "@quarter"];

type Definition = (given: Arguments) => Expression;

const PLAIN: Readonly<Record<string, Definition>> = {
  log: (given) => apply("log", given.expression()),
  exp: (given) => apply("exp", given.expression()),
  abs: (given) => apply("abs", given.expression()),
  d: (given) => difference(given.expression(), given),
  dlog: (given) => difference(apply("log", given.expression()), given),
};

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries<Definition>({
    ...PLAIN,
    "@log": PLAIN.log,
    "@exp": PLAIN.exp,
    "@abs": PLAIN.abs,
    "@sqrt": (given) => apply("^", given.expression(), number(0.5)),
    "@sin": (given) => apply("sin", given.expression()),
    "@cos": (given) => apply("cos", given.expression()),
    "@atan": (given) => apply("atan", given.expression()),
    "@cnorm": (given) => apply("cnorm", given.expression()),
    "@logit": (given) =>
      apply("/", number(1), apply("+", number(1), apply("exp", apply("-", number(0), given.expression())))),
    "@pmax": (given) => either(given.expression(), given.expression(), "larger"),
    "@pmin": (given) => either(given.expression(), given.expression(), "smaller"),
    "@lag": (given) => lag(given.expression(), given.count(0, LONGEST_WINDOW)),
    "@movsum": (given) => movingSum(given.expression(), given.count(1, LONGEST_WINDOW)),
    "@movav"(given) {
      const [x, periods] = [given.expression(), given.count(1, LONGEST_WINDOW)];
      return apply("/", movingSum(x, periods), number(periods));
    },
    "@pc": (given) => inPercent(growth(given.expression(), 1, 1)),
    "@pca": (given) => inPercent(growth(given.expression(), 1, given.frequency)),
    "@pcy": (given) => inPercent(growth(given.expression(), given.frequency, 1)),
    "@pch": (given) => growth(given.expression(), 1, 1),
    "@pcha": (given) => growth(given.expression(), 1, given.frequency),
    "@pchy": (given) => growth(given.expression(), given.frequency, 1),
    "@recode": (given) => apply("choose", given.expression(), given.expression(), given.expression()),
    "@nan": (given) => apply("otherwise", given.expression(), given.expression()),
    "@trend": (given) => ({ kind: "clock", reading: "periods", origin: given.more() ? given.period() : undefined }),
    "@date": () => ({ kind: "clock", reading: "date" }),
    "@year": () => ({ kind: "clock", reading: "year" }),
    "@quarter": () => ({ kind: "clock", reading: "quarter" }),
    "@dateval": (given) => number(given.date()),
    "@during": (given) =>
      given
        .spans()
        .map(during)
        .reduce((any, one) => apply("or", any, one)),
    "@before": (given) => apply("<", PERIOD, number(given.period())),
    "@after": (given) => apply("<=", number(given.period()), PERIOD),
    "@seas": (given) => apply("=", { kind: "clock", reading: "quarter" }, number(given.count(1, given.frequency))),
    "@mean": (given) => ({ kind: "mean", of: given.expression(), span: given.more() ? given.span() : undefined }),
    "@elem"(given) {
      const [of, period] = [given.expression(), given.period()];
      return { kind: "mean", of, span: [period, period] };
    },
  }),
);
