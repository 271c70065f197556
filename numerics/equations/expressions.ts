import { type Frequency, periodAt } from "./frame.js";
import { type Arguments, FUNCTIONS } from "./functions.js";
import { apply, type Expression, lag, number, type Slot, type Span } from "./syntax.js";
import type { Tokens } from "./tokens.js";

const LONGEST_LAG = 400;
const DEEPEST_NESTING = 60;

/** How tightly each operator binds, from 1 up. A sign and a power bind more tightly still. */
const BINDING: ReadonlyMap<string, number> = new Map(
  ["or", "and", "= <> < <= > >=", "+ -", "* /"].flatMap((row, i) => row.split(" ").map((text) => [text, i + 1])),
);
const SUM = 4;

function combine(operator: string, a: Expression, b: Expression): Expression {
  if (operator === ">") return apply("<", b, a);
  if (operator === ">=") return apply("<=", b, a);
  if (operator === "<>") return apply("-", number(1), apply("=", a, b));
  return apply(operator as "+", a, b);
}

/** Reads the expressions of one equation, and notes its first variable, coefficients and autoregressive terms. */
export class ExpressionReader {
  variable: string | undefined;
  readonly slots: Slot[] = [];
  /** Each stands in the text as a term of its own, which reads as this zero. */
  readonly errorTerms: { readonly order: number; readonly weight: Expression; readonly zero: Expression }[] = [];
  #depth = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly frequency: Frequency,
    private readonly warn: (problem: string) => void,
  ) {}

  /** One side of an equation. A comparison needs brackets here, since `=` divides the sides. */
  side(): Expression {
    return this.#operations(SUM);
  }

  /** A coefficient and a number for it: `C(2) = 0.5`, or `AR(1) 0.9`. It leaves no slot. */
  startingValue(): [name: string, value: number] {
    const { tokens } = this;
    const kind = tokens.next.text;
    if (kind !== "c" && kind !== "ar") throw tokens.unexpected("a coefficient, such as C(1) = 0.5,");
    tokens.take();
    tokens.expect("(", `after ${kind.toUpperCase()}`);
    const name = `${this.variable}.${kind === "ar" ? kind : ""}${this.#label()}`;
    tokens.skip("=");
    const sign = tokens.skip("-") ? -1 : 1;
    if (tokens.next.kind !== "number") throw tokens.unexpected("a starting value");
    return [name, sign * Number(tokens.take().text)];
  }

  /** Pairs of periods, bare or in quotes. */
  spans(): Span[] {
    const { tokens } = this;
    const words: string[] = [];
    while (["text", "period", "number"].includes(tokens.next.kind))
      words.push(...(tokens.take().text.match(/[^\s"~]+/g) ?? []));
    if (words.length === 0 || words.length % 2 !== 0)
      throw tokens.fault('give a first and a last period, such as "1985Q1 2019Q4".');
    return Array.from({ length: words.length / 2 }, (_, i) => {
      const span = [this.#period(words[2 * i], "first"), this.#period(words[2 * i + 1], "last")] as const;
      if (span[0] > span[1]) throw tokens.fault(`${words[2 * i]} is after ${words[2 * i + 1]}. Swap them.`);
      return span;
    });
  }

  #period(text: string, end: "first" | "last"): number {
    const period = periodAt(text.replaceAll('"', ""), this.frequency, end);
    if (period !== undefined) return period;
    const like = this.frequency === 1 ? "1990" : "1990Q1";
    throw this.tokens.fault(`${text || "nothing"} is not a period of these data. Write one like ${like}.`);
  }

  #operations(loosest: number): Expression {
    let left = this.#signed();
    for (;;) {
      const binding = BINDING.get(this.tokens.next.text) ?? 0;
      if (binding < loosest) return left;
      left = combine(this.tokens.take().text, left, this.#operations(binding + 1));
    }
  }

  #signed(inExponent = false): Expression {
    const { tokens } = this;
    if (++this.#depth > DEEPEST_NESTING)
      throw tokens.fault(`this is nested more than ${DEEPEST_NESTING} deep. Split the equation into several.`);
    let negative = false;
    while (tokens.next.text === "-" || tokens.next.text === "+") negative = negative !== (tokens.take().text === "-");
    let value = this.#term();
    if (tokens.skip("^")) {
      if (negative || inExponent)
        this.warn("programs differ on -a^b and a^b^c. They are read as -(a^b) and a^(b^c): add brackets to say so.");
      value = apply("^", value, this.#signed(true));
    }
    this.#depth--;
    if (!negative) return value;
    return value.kind === "number" ? number(-value.value) : apply("-", number(0), value);
  }

  #term(): Expression {
    const { tokens } = this;
    if (tokens.next.kind === "number") return number(Number(tokens.take().text));
    if (tokens.next.kind === "name") return this.#named();
    if (tokens.skip("[")) return this.#errorList();
    if (!tokens.skip("(")) throw tokens.unexpected("a number, a name or a bracket");
    const inner = this.#operations(1);
    tokens.expect(")", "to close the bracket");
    return inner;
  }

  #named(): Expression {
    const { tokens } = this;
    const { text: name, start } = tokens.take();
    const called = tokens.skip("(");
    // C, D and EXP are also common names of variables: c(-1) and d(-1) are lags.
    const lagged = called && tokens.atLag();
    const definition = FUNCTIONS.get(name);
    if (name.startsWith("@") && !definition)
      throw tokens.fault(`there is no function ${name.toUpperCase()}. Choose from: ${functionNames()}.`);
    if (definition && (name.startsWith("@") || (called && !(lagged && name === "d")))) return this.#call(name, called);
    if (called && !lagged && name === "c") return this.#coefficient(start);
    if (called && !lagged && name === "ar") return this.#errorTerm(start, false);

    this.variable ??= name;
    if (!called) return { kind: "variable", name };
    const sign = tokens.skip("-") ? 1 : -1;
    tokens.skip("+");
    if (!/^\d+$/.test(tokens.next.text)) {
      throw tokens.fault(
        `${name.toUpperCase()} is not a function, and a lag is written ${name}(-1). Functions: ${functionNames()}.`,
      );
    }
    const by = sign * this.#count(0, LONGEST_LAG);
    tokens.expect(")", "to close the lag");
    return lag({ kind: "variable", name }, by);
  }

  #call(name: string, called: boolean): Expression {
    const { tokens } = this;
    const shown = name.toUpperCase();
    if (!called && name !== "@trend") throw tokens.unexpected(`"(" after ${shown}`);
    let count = 0;
    const next =
      <T, A extends unknown[]>(read: (...rest: A) => T) =>
      (...rest: A): T => {
        if (count++ > 0) tokens.expect(",", `and another argument of ${shown}`);
        return read(...rest);
      };
    const given: Arguments = {
      frequency: this.frequency,
      more: () => called && tokens.next.text !== ")",
      expression: next(() => this.#operations(1)),
      count: next((least: number, most: number) => this.#count(least, most)),
      period: next(() => this.#period(tokens.next.kind === "end" ? "" : tokens.take().text, "first")),
      span: next(() => {
        const [span, another] = this.spans();
        if (another) throw tokens.fault(`give ${shown} one first and one last period.`);
        return span;
      }),
    };
    const result = FUNCTIONS.get(name)?.(given) as Expression;
    if (called) tokens.expect(")", `to close ${shown}`);
    return result;
  }

  #count(least: number, most: number): number {
    const count = /^\d+$/.test(this.tokens.next.text) ? Number(this.tokens.next.text) : Number.NaN;
    if (!(count >= least && count <= most)) throw this.tokens.unexpected(`a whole number from ${least} to ${most}`);
    this.tokens.take();
    return count;
  }

  #label(): string {
    const { tokens } = this;
    if (!/^\w+$/.test(tokens.next.text)) throw tokens.unexpected("a coefficient's number or name");
    const { text } = tokens.take();
    tokens.expect(")", "to close the coefficient");
    return text;
  }

  #coefficient(start: number): Expression {
    return this.#slot(this.#label(), start, (value) => (value < 0 ? `(${value})` : String(value)));
  }

  #slot(label: string, start: number, write: Slot["write"]): Expression {
    if (!this.variable) throw this.tokens.fault("start the left side with the variable to solve for.");
    const name = `${this.variable}.${label}`;
    this.slots.push({ name, text: this.tokens.since(start), start, end: this.tokens.last.end, write });
    return { kind: "coefficient", name };
  }

  /** [AR(1)=0.3, AR(2)=C(4), AR(3)] */
  #errorList(): Expression {
    const { tokens } = this;
    const terms: Expression[] = [];
    do {
      const { start } = tokens.next;
      tokens.expect("ar", "in square brackets");
      tokens.expect("(", "after AR");
      terms.push(this.#errorTerm(start, true));
    } while (tokens.skip(","));
    tokens.expect("]", "to close the AR terms");
    return terms.reduce((sum, term) => apply("+", sum, term));
  }

  #errorTerm(start: number, listed: boolean): Expression {
    const order = this.#count(1, LONGEST_LAG);
    this.tokens.expect(")", "to close AR");
    if (this.errorTerms.some((term) => term.order === order))
      throw this.tokens.fault(`AR(${order}) is there twice. Keep one.`);
    const weight =
      listed && this.tokens.skip("=")
        ? this.#signed()
        : this.#slot(`ar${order}`, start, (value) => (listed ? `AR(${order})=${value}` : `[AR(${order})=${value}]`));
    const zero = number(0);
    this.errorTerms.push({ order, weight, zero });
    return zero;
  }
}

function functionNames(): string {
  return [...FUNCTIONS.keys()].join(", ").toUpperCase();
}
