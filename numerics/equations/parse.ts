import { CLAUSES, readClauses } from "./clauses.js";
import { ExpressionReader, type Vocabulary } from "./expressions.js";
import type { Frequency } from "./frame.js";
import { apply, type Equation, type Expression, lag, ModelError, type Shift, type Source } from "./syntax.js";
import { Tokens } from "./tokens.js";

export interface ModelText {
  readonly text: string;
  /** For messages. */
  readonly file?: string;
}

export interface ParsedModel {
  /** Those that could be read. */
  readonly equations: Equation[];
  readonly faults: ModelError[];
  readonly warnings: { readonly problem: string; readonly source: Source }[];
}

/** For a model that is known to be sound. It throws the first fault. */
export function parseModel(texts: readonly ModelText[], frequency: Frequency): Equation[] {
  const { equations, faults } = parseAll(texts, { frequency });
  if (faults.length > 0) throw faults[0];
  return equations;
}

/** Reads a model in EViews notation, which may be spread over several files, and goes on past each faulty line. */
export function parseAll(texts: readonly ModelText[], vocabulary: Vocabulary): ParsedModel {
  const equations = new Map<string, Equation>();
  const { faults, warnings }: Omit<ParsedModel, "equations"> = { faults: [], warnings: [] };
  const shifts: Shift[] = [];
  const faulty = new Set<string | undefined>();
  for (const { text, file } of texts) {
    const tokens = new Tokens(text, file);
    const guarded = <T>(read: () => T): T | undefined => {
      try {
        const result = read();
        if (tokens.next.kind !== "end") throw tokens.unexpected("an operator or the end of the line");
        return result;
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        faults.push(error);
        return undefined;
      } finally {
        tokens.nextLine();
      }
    };
    while (!tokens.finished) {
      // @INNOV sizes the shocks of a stochastic simulation, and leaves the equations as they are.
      if (tokens.next.kind === "end" || tokens.next.text === "@innov") tokens.nextLine();
      else if (tokens.next.text === "@add") guarded(() => shifts.push(readShift(tokens)));
      else {
        const reader = new ExpressionReader(tokens, vocabulary, (problem) =>
          warnings.push({ problem, source: tokens.source }),
        );
        const equation = guarded(() => unrepeated(readEquation(tokens, reader), equations));
        if (equation) equations.set(equation.variable, { ...equation, ...readClauses(tokens, reader, guarded) });
        else for (faulty.add(reader.variable); CLAUSES.includes(tokens.next.text); ) tokens.nextLine();
      }
    }
  }
  for (const shift of shifts) {
    const equation = equations.get(shift.variable);
    const problem = equation?.shift ? "has an @ADD line already. Keep one" : "has no equation. Check its spelling";
    if (equation && !equation.shift) equations.set(shift.variable, { ...equation, shift });
    else if (equation || !faulty.has(shift.variable))
      faults.push(new ModelError(`${shift.variable} ${problem}.`, shift));
  }
  if (equations.size + faults.length === 0)
    faults.push(
      new ModelError("there are no equations. Write one a line, such as y = c + i.", { ...texts[0], line: 1 }),
    );
  return { equations: [...equations.values()], faults, warnings };
}

function unrepeated<E extends Source & { variable: string }>(equation: E, others: ReadonlyMap<string, Source>): E {
  const earlier = others.get(equation.variable);
  if (!earlier) return equation;
  const place = earlier.file === equation.file ? `line ${earlier.line}` : `${earlier.file}:${earlier.line}`;
  throw new ModelError(
    `${equation.variable} already has an equation, at ${place}. An equation is solved for the first variable on its left.`,
    equation,
  );
}

function readEquation(tokens: Tokens, reader: ExpressionReader) {
  const { source } = tokens;
  const { start, text } = tokens.next;
  if (CLAUSES.includes(text)) throw tokens.fault(`put ${text.toUpperCase()} under its equation.`);
  if (text === ":")
    throw tokens.fault("a link to an equation object is not supported. In EViews, break the links, and copy the text.");
  tokens.skip("@identity");
  reader.variable = tokens.label();
  const left = reader.side();
  const { variable, slots, errorTerms } = reader;
  tokens.expect("=", "or an operator");
  if (!variable) throw new ModelError("the left side has no variable to solve for.", source);
  const explained = reader.rightSide();
  if (!errorTerms.every(({ zero }) => isAdded(zero, explained)))
    throw new ModelError("add AR terms to the right side, outside any function or product.", source);
  // The error is u = left - explained, and u = Σ weight u(-order).
  const error = apply("-", left, explained);
  const right = errorTerms.reduce(
    (sum, { order, weight }) => apply("+", sum, apply("*", weight, lag(error, order))),
    explained,
  );
  const coefficients = [...new Set(slots.map(({ name }) => name))];
  return { ...source, variable, left, right, coefficients, slots, start, end: tokens.last.end };
}

/** `@ADD y y_a` or `@ADD(I) y y_a` shifts the equation's intercept, and `@ADD(V) y y_a` its variable. */
function readShift(tokens: Tokens): Shift {
  const { source } = tokens;
  tokens.take();
  let ofVariable = false;
  if (tokens.skip("(")) {
    ofVariable = tokens.skip("v");
    if (!ofVariable) tokens.expect("i", 'or "v"');
    tokens.expect(")", "to close @ADD");
  }
  const [variable, series] = ["a variable", "the series to add"].map((wanted) => {
    if (tokens.next.kind !== "name") throw tokens.unexpected(wanted);
    return tokens.take().text;
  });
  return { ...source, variable, series, ofVariable };
}

function isAdded(term: Expression, sum: Expression): boolean {
  if (sum === term) return true;
  if (sum.kind !== "apply") return false;
  return sum.operator === "+"
    ? sum.to.some((part) => isAdded(term, part))
    : sum.operator === "-" && isAdded(term, sum.to[0]);
}
