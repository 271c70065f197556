import type { ExpressionReader } from "./expressions.js";
import { apply, type Equation, type Expression, ModelError, type Span } from "./syntax.js";
import type { Tokens } from "./tokens.js";

export const CLAUSES: readonly string[] = ["@restrict", "@sample", "@instruments", "@start"];

type Clauses = Pick<Equation, "restrictions" | "instruments" | "starts" | "sample">;

/** The lines under an equation that say how to estimate it. `guarded` reads one line, and notes any fault in it. */
export function readClauses(tokens: Tokens, reader: ExpressionReader, guarded: (read: () => void) => void): Clauses {
  const coefficients = new Set(reader.slots.map(({ name }) => name));
  const restrictions: Equation["restrictions"][number][] = [];
  const instruments: Equation["instruments"][number][] = [];
  const starts = new Map<string, number>();
  let sample: Span[] | undefined;
  const list = (readItem: () => void): void => {
    do readItem();
    while (tokens.skip(",") || tokens.next.kind !== "end");
  };
  while (CLAUSES.includes(tokens.next.text)) {
    guarded(() => {
      const [at, slots] = [tokens.source, reader.slots.length];
      const known = (name: string): string => {
        if (!coefficients.has(name)) throw new ModelError(`the equation above has no coefficient ${name}.`, at);
        return name;
      };
      const clause = tokens.take().text;
      if (clause === "@sample") sample = [...(sample ?? []), ...reader.spans()];
      else if (clause === "@restrict") restrictions.push({ ...at, gap: readGap(tokens, reader) });
      else if (clause === "@instruments") list(() => instruments.push({ ...at, ...readInstrument(tokens, reader) }));
      else list(() => starts.set(known(reader.coefficientName()), readNumber(tokens)));
      // A stranger must not stay among the equation's slots.
      for (const slot of reader.slots.splice(slots)) reader.slots.push({ ...slot, name: known(slot.name) });
    });
  }
  return { restrictions, instruments, starts, sample };
}

function readGap(tokens: Tokens, reader: ExpressionReader): Expression {
  const left = reader.side();
  tokens.expect("=", "or an operator");
  return apply("-", left, reader.side());
}

function readInstrument(tokens: Tokens, reader: ExpressionReader): { text: string; value: Expression } {
  const [{ start }, slots] = [tokens.next, reader.slots.length];
  const value = reader.side();
  if (reader.slots.length > slots) throw tokens.fault("an instrument is data, and can hold no coefficient.");
  return { text: tokens.since(start), value };
}

function readNumber(tokens: Tokens): number {
  tokens.skip("=");
  const sign = tokens.skip("-") ? -1 : 1;
  if (tokens.next.kind !== "number") throw tokens.unexpected("a starting value");
  return sign * Number(tokens.take().text);
}
