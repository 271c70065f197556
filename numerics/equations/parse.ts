import { ExpressionReader } from "./expressions.js";
import type { Frequency } from "./frame.js";
import { apply, type Equation, type Expression, lag, ModelError, type Source, type Span } from "./syntax.js";
import { Tokens } from "./tokens.js";

export interface ModelText {
  readonly text: string;
  /** For messages. */
  readonly file?: string;
}

type Warn = (problem: string, source: Source) => void;

/** Reads a model in EViews notation, which may be spread over several files. Nothing in it is ever run as code. */
export function parseModel(texts: readonly ModelText[], frequency: Frequency, warn: Warn = () => {}): Equation[] {
  const equations = new Map<string, Equation>();
  for (const { text, file } of texts) {
    const tokens = new Tokens(text, file);
    const reader = (): ExpressionReader =>
      new ExpressionReader(tokens, frequency, (problem) => warn(problem, tokens.source));
    while (!tokens.finished) {
      if (tokens.skip("\n")) continue;
      const equation = readEquation(tokens, reader);
      const earlier = equations.get(equation.variable);
      if (earlier) {
        const place = earlier.file === file ? `line ${earlier.line}` : `${earlier.file}:${earlier.line}`;
        throw new ModelError(
          `${equation.variable} already has an equation, at ${place}. An equation is solved for the first variable on its left.`,
          equation,
        );
      }
      equations.set(equation.variable, equation);
    }
  }
  if (equations.size === 0)
    throw new ModelError("there are no equations. Write one a line, such as y = c + i.", { ...texts[0], line: 1 });
  return [...equations.values()];
}

const CLAUSES = ["@restrict", "@sample", "@instruments", "@start"];

/** An equation, and the lines under it that say how to estimate it. */
function readEquation(tokens: Tokens, newReader: () => ExpressionReader): Equation {
  const { source } = tokens;
  const { start, text } = tokens.next;
  if (CLAUSES.includes(text)) throw tokens.fault(`put ${text.toUpperCase()} under its equation.`);
  tokens.skip("@identity");
  const reader = newReader();
  const left = reader.side();
  const { variable, slots, errorTerms } = reader;
  tokens.expect("=", "or an operator");
  if (!variable) throw new ModelError("the left side has no variable to solve for.", source);
  const explained = reader.side();
  if (!errorTerms.every(({ zero }) => isAdded(zero, explained)))
    throw new ModelError("add AR terms to the right side, outside any function or product.", source);
  // The error is u = left - explained, and u = Σ weight u(-order).
  const error = apply("-", left, explained);
  const right = errorTerms.reduce(
    (sum, { order, weight }) => apply("+", sum, apply("*", weight, lag(error, order))),
    explained,
  );
  const coefficients = [...new Set(slots.map(({ name }) => name))];
  const { end } = tokens.last;

  const clauses = readClauses(tokens, reader, coefficients);
  return { ...source, variable, left, right, coefficients, slots, ...clauses, start, end };
}

function readClauses(tokens: Tokens, reader: ExpressionReader, coefficients: readonly string[]) {
  const restrictions: Equation["restrictions"][number][] = [];
  const instruments: Equation["instruments"][number][] = [];
  const starts = new Map<string, number>();
  let sample: Span[] | undefined;
  const list = (readItem: () => void): void => {
    do readItem();
    while (tokens.skip(",") || tokens.next.kind !== "end");
  };
  for (endLine(tokens); ; endLine(tokens)) {
    const at = tokens.source;
    if (tokens.skip("@sample")) sample = [...(sample ?? []), ...reader.spans()];
    else if (tokens.skip("@restrict")) restrictions.push({ ...at, gap: readGap(tokens, reader) });
    else if (tokens.skip("@instruments")) list(() => instruments.push({ ...at, ...readInstrument(tokens, reader) }));
    else if (tokens.skip("@start")) list(() => starts.set(...reader.startingValue()));
    else return { restrictions, instruments, starts, sample };
    const named = [...reader.slots.map(({ name }) => name), ...starts.keys()];
    const stranger = named.find((name) => !coefficients.includes(name));
    if (stranger) throw new ModelError(`the equation above has no coefficient ${stranger}.`, at);
  }
}

function readInstrument(tokens: Tokens, reader: ExpressionReader): { text: string; value: Expression } {
  const [{ start }, slots] = [tokens.next, reader.slots.length];
  const value = reader.side();
  if (reader.slots.length > slots) throw tokens.fault("an instrument is data, and can hold no coefficient.");
  return { text: tokens.since(start), value };
}

function readGap(tokens: Tokens, reader: ExpressionReader): Expression {
  const left = reader.side();
  tokens.expect("=", "or an operator");
  return apply("-", left, reader.side());
}

function endLine(tokens: Tokens): void {
  if (tokens.next.kind !== "end") throw tokens.unexpected("an operator or the end of the line");
  while (tokens.skip("\n"));
}

function isAdded(term: Expression, sum: Expression): boolean {
  if (sum === term) return true;
  if (sum.kind !== "apply") return false;
  return sum.operator === "+"
    ? sum.to.some((part) => isAdded(term, part))
    : sum.operator === "-" && isAdded(term, sum.to[0]);
}
