import { closest } from "fastest-levenshtein";
import { dateOf } from "./calendar.js";
import { type Frequency, periodAt } from "./frame.js";
import { type Arguments, BARE, FUNCTIONS } from "./functions.js";
import { apply, type Expression, lag, number, type Slot, type Span } from "./syntax.js";
import type { Tokens } from "./tokens.js";

/** Values by vector and element, in lower case: `beta(3)` is at "beta" and "3". */
export type GivenCoefficients = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** What the meaning of a text depends on. */
export interface Vocabulary {
  readonly frequency: Frequency;
  readonly coefficients?: GivenCoefficients;
  /** Whether the data have such a column. */
  isSeries?(name: string): boolean;
}

const NO_MOVING_AVERAGE = "MA terms are not supported. Use AR terms, or put the lagged errors in the data.";
const NO_POLYNOMIAL_LAG = "PDL terms are not supported. Write out the lags, and shape them with @RESTRICT.";
const NO_SEASONAL_ERROR = "SAR terms are not supported. Multiply them out into AR terms.";
const UNSUPPORTED: ReadonlyMap<string, string> = new Map([
  ["ma", NO_MOVING_AVERAGE],
  ["sma", NO_MOVING_AVERAGE],
  ["sar", NO_SEASONAL_ERROR],
  ["pdl", NO_POLYNOMIAL_LAG],
  ["@pdl", NO_POLYNOMIAL_LAG],
]);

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
    private readonly vocabulary: Vocabulary,
    private readonly warn: (problem: string) => void,
  ) {}

  /** One side of an equation. A comparison needs brackets here, since `=` divides the sides. */
  side(): Expression {
    return this.#operations(SUM);
  }

  rightSide(): Expression {
    return this.#operations(1);
  }

  /** The name of a coefficient such as `C(2)` or `AR(1)`. It leaves no slot. */
  coefficientName(): string {
    const { tokens } = this;
    const vector = tokens.next.text;
    if (vector !== "ar" && !this.#isVector(vector)) throw tokens.unexpected("a coefficient, such as C(1) = 0.5,");
    tokens.take();
    tokens.expect("(", `after ${vector.toUpperCase()}`);
    return `${this.variable}.${labelOf(vector, this.#element())}`;
  }

  #isVector(name: string): boolean {
    return name === "c" || (this.vocabulary.coefficients?.has(name) ?? false);
  }

  /** Pairs of periods, bare or in quotes. An `open` list may be one period, or run from @FIRST or to @LAST. */
  spans(open = false): Span[] {
    const { tokens } = this;
    const words: string[] = [];
    while (["text", "period", "number"].includes(tokens.next.kind))
      words.push(...(tokens.take().text.match(/[^\s"~]+/g) ?? []));
    if (open && words.length === 1) words.push(words[0]);
    if (words.length === 0 || words.length % 2 !== 0)
      throw tokens.fault('give a first and a last period, such as "1985Q1 2019Q4".');
    return Array.from({ length: words.length / 2 }, (_, i) => {
      const [first, last] = [words[2 * i], words[2 * i + 1]];
      const span = [
        open && first === "@first" ? Number.NEGATIVE_INFINITY : this.#period(first, "first"),
        open && last === "@last" ? Number.POSITIVE_INFINITY : this.#period(last, "last"),
      ] as const;
      if (span[0] > span[1]) throw tokens.fault(`${first} is after ${last}. Swap them.`);
      return span;
    });
  }

  #period(text: string, end: "first" | "last"): number {
    const period = periodAt(text.replaceAll('"', ""), this.vocabulary.frequency, end);
    if (period !== undefined) return period;
    const like = this.vocabulary.frequency === 1 ? "1990" : "1990Q1";
    throw this.tokens.fault(`${text || "nothing"} is not a period of these data. Write one like ${like}.`);
  }

  #date(): number {
    const { tokens } = this;
    if (tokens.next.kind !== "text") throw tokens.unexpected("a date in quotes");
    const date = dateOf(tokens.next.text.slice(1, -1), this.vocabulary.frequency);
    if (date === undefined) throw tokens.unexpected('a date such as "2009", "2009Q4" or "2009-10-01"');
    tokens.take();
    return date;
  }

  #operations(loosest: number): Expression {
    let left = this.#signed();
    for (;;) {
      const binding = BINDING.get(this.tokens.next.text) ?? 0;
      if (binding < loosest) return left;
      if (this.#depth === 0 && this.tokens.next.text === "=")
        this.warn("the second = is read as a comparison, which gives 1 or 0. Put it in brackets to say so.");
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
    const unsupported = called && !lagged && !this.#isVector(name) && UNSUPPORTED.get(name);
    if (unsupported && !this.vocabulary.isSeries?.(name)) throw tokens.fault(unsupported);
    if (name.startsWith("@") && !definition)
      throw tokens.fault(`there is no function ${name.toUpperCase()}. Did you mean ${nearestFunction(name)}?`);
    if (definition && (name.startsWith("@") || (called && !(lagged && name === "d")))) return this.#call(name, called);
    if (called && !lagged && this.#isVector(name)) return this.#coefficient(name, start);
    if (called && !lagged && name === "ar") return this.#errorTerm(start, false);

    this.variable ??= name;
    if (!called) return { kind: "variable", name };
    const sign = tokens.skip("-") ? 1 : -1;
    tokens.skip("+");
    if (!/^\d+$/.test(tokens.next.text)) {
      throw tokens.fault(
        `${name.toUpperCase()} is not a function, and a lag is written ${name}(-1). The nearest function is ${nearestFunction(name)}.`,
      );
    }
    const by = sign * this.#count(0, LONGEST_LAG);
    tokens.expect(")", "to close the lag");
    return lag({ kind: "variable", name }, by);
  }

  #call(name: string, called: boolean): Expression {
    const { tokens } = this;
    const shown = name.toUpperCase();
    if (!called && !BARE.includes(name)) throw tokens.unexpected(`"(" after ${shown}`);
    let count = 0;
    const next =
      <T, A extends unknown[]>(read: (...rest: A) => T) =>
      (...rest: A): T => {
        if (count++ > 0) tokens.expect(",", `and another argument of ${shown}`);
        return read(...rest);
      };
    const given: Arguments = {
      frequency: this.vocabulary.frequency,
      more: () => called && tokens.next.text !== ")",
      expression: next(() => this.#operations(1)),
      count: next((least: number, most: number) => this.#count(least, most)),
      period: next(() => this.#period(tokens.next.kind === "end" ? "" : tokens.take().text, "first")),
      date: next(() => this.#date()),
      spans: next(() => this.spans(true)),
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

  #element(): string {
    const { tokens } = this;
    if (!/^\w+$/.test(tokens.next.text)) throw tokens.unexpected("a coefficient's number or name");
    const { text } = tokens.take();
    tokens.expect(")", "to close the coefficient");
    return text;
  }

  #coefficient(vector: string, start: number): Expression {
    const element = this.#element();
    const given = this.vocabulary.coefficients?.get(vector)?.get(element);
    return this.#slot(labelOf(vector, element), start, (value) => (value < 0 ? `(${value})` : String(value)), given);
  }

  #slot(label: string, start: number, write: Slot["write"], given?: number): Expression {
    if (!this.variable) throw this.tokens.fault("start the left side with the variable to solve for.");
    const name = `${this.variable}.${label}`;
    this.slots.push({ name, text: this.tokens.since(start), start, end: this.tokens.last.end, given, write });
    return { kind: "coefficient", name };
  }

  /** [AR(1)=0.3, AR(2)=C(4), AR(3)] */
  #errorList(): Expression {
    const { tokens } = this;
    const terms: Expression[] = [];
    do {
      const { start, text } = tokens.next;
      const unsupported = UNSUPPORTED.get(text);
      if (unsupported) throw tokens.fault(unsupported);
      // EViews notes here how the terms were estimated.
      if (terms.length > 0 && ["uncond", "estsmpl"].includes(text)) {
        tokens.take();
        if (tokens.skip("=")) this.spans(true);
        continue;
      }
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

function labelOf(vector: string, element: string): string {
  if (vector === "c") return element;
  return vector === "ar" ? `ar${element}` : `${vector}(${element})`;
}

function nearestFunction(name: string): string {
  return closest(name, [...FUNCTIONS.keys()]).toUpperCase();
}
