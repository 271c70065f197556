import type { Reading } from "./calendar.js";
import { type Expression, ModelError, type Source, type Span } from "./syntax.js";
import { CODES } from "./tape.js";

/** A register that is filled from a series at the start of each period. */
export interface Load {
  readonly register: number;
  readonly name: string;
  readonly lag: number;
}

/** What fills a tape's registers from outside. */
export interface Layout {
  readonly size: number;
  readonly numbers: ReadonlyMap<number, number>;
  readonly loads: readonly Load[];
  readonly coefficients: ReadonlyMap<string, { readonly register: number; readonly source: Source }>;
  readonly clocks: readonly { register: number; reading: Reading; origin?: number; lag: number }[];
  readonly means: readonly { register: number; of: Expression; span?: Span; source: Source }[];
}

// Moving sums of moving sums multiply. This is about a thousand times the US model.
const MOST_REGISTERS = 3e6;

/** Turns expressions into instructions. Each has a register of its own, so it can run whenever its arguments have. */
export class Assembler implements Layout {
  size = 0;
  readonly numbers = new Map<number, number>();
  readonly loads: Load[] = [];
  readonly coefficients = new Map<string, { register: number; source: Source }>();
  readonly clocks: Layout["clocks"][number][] = [];
  readonly means: Layout["means"][number][] = [];
  readonly #loaded = new Map<string, Load[]>();

  /** The register of a variable, `lag` periods ago. */
  load(name: string, lag: number): Load {
    const known = this.#loaded.get(name) ?? [];
    if (known.length === 0) this.#loaded.set(name, known);
    for (const load of known) if (load.lag === lag) return load;
    const load = { register: this.size++, name, lag };
    known.push(load);
    this.loads.push(load);
    return load;
  }

  /** The instructions that compute `expression`, the register of its value, and the series that it reads. */
  assemble(expression: Expression, source: Source): { code: number[]; result: number; reads: Load[] } {
    const [code, reads]: [number[], Load[]] = [[], []];
    const visit = (node: Expression, lag: number): number => {
      if (node.kind === "lag") return visit(node.of, lag + node.by);
      if (node.kind === "variable") {
        const load = this.load(node.name, lag);
        reads.push(load);
        return load.register;
      }
      if (node.kind !== "apply") return this.#leaf(node, lag, source);
      // Most equations are sums of products, and one instruction for each term plays faster than two.
      const last = node.to[1];
      const product = node.operator === "+" && last.kind === "apply" && last.operator === "*" ? last.to : undefined;
      const to = product ? [product[0], product[1], node.to[0]] : node.to;
      const a = visit(to[0], lag);
      const b = to.length > 1 ? visit(to[1], lag) : a;
      const c = to.length > 2 ? visit(to[2], lag) : a;
      if (this.size > MOST_REGISTERS)
        throw new ModelError("the model is too large here. Give inner moving sums equations of their own.", source);
      code.push(CODES[product ? "a * b + c" : node.operator], this.size, a, b, c);
      return this.size++;
    };
    return { result: visit(expression, 0), code, reads };
  }

  #leaf(node: Exclude<Expression, { kind: "lag" | "variable" | "apply" }>, lag: number, source: Source): number {
    const known =
      node.kind === "number"
        ? this.numbers.get(node.value)
        : node.kind === "coefficient"
          ? this.coefficients.get(node.name)?.register
          : undefined;
    if (known !== undefined) return known;
    const register = this.size++;
    if (node.kind === "number") this.numbers.set(node.value, register);
    else if (node.kind === "coefficient") this.coefficients.set(node.name, { register, source });
    else if (node.kind === "clock") this.clocks.push({ register, reading: node.reading, origin: node.origin, lag });
    else this.means.push({ register, of: node.of, span: node.span, source });
    return register;
  }
}
