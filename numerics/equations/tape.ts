import { normalBelow } from "../probability.js";
import type { Operator } from "./syntax.js";

/**
 * Compiled equations are a tape of instructions over numbered registers. An instruction is five whole numbers: its
 * code, its result's register and three arguments'. It holds nothing of a model's text.
 */
export const INSTRUCTION = 5;

export const CODES: Readonly<Record<Operator | "copy" | "a * b + c", number>> = {
  "+": 0,
  "-": 1,
  "*": 2,
  "/": 3,
  log: 4,
  exp: 5,
  copy: 6,
  "^": 7,
  abs: 8,
  choose: 9,
  "<": 10,
  "<=": 11,
  "=": 12,
  and: 13,
  or: 14,
  otherwise: 15,
  "a * b + c": 16,
  sin: 17,
  cos: 18,
  atan: 19,
  cnorm: 20,
};

/** The cases are the numbers of CODES, written out so that the switch becomes a jump. */
export function play(tape: Int32Array, registers: Float64Array): void {
  for (let at = 0; at < tape.length; at += INSTRUCTION) {
    const a = registers[tape[at + 2]];
    const b = registers[tape[at + 3]];
    let result: number;
    switch (tape[at]) {
      case 0:
        result = a + b;
        break;
      case 1:
        result = a - b;
        break;
      case 2:
        result = a * b;
        break;
      case 3:
        result = a / b;
        break;
      case 4:
        result = Math.log(a);
        break;
      case 5:
        result = Math.exp(a);
        break;
      case 6:
        result = a;
        break;
      case 16:
        result = a * b + registers[tape[at + 4]];
        break;
      default:
        result = rarely(tape[at], a, b, registers[tape[at + 4]]);
    }
    registers[tape[at + 1]] = result;
  }
}

export function rarely(code: number, a: number, b: number, c: number): number {
  if (code === CODES.otherwise) return Number.isNaN(a) ? b : a;
  // A missing value must stay missing, where a comparison would make it false.
  if (Number.isNaN(a)) return a;
  if (code === CODES["^"]) return a ** b;
  if (code === CODES.abs) return Math.abs(a);
  if (code === CODES.sin) return Math.sin(a);
  if (code === CODES.cos) return Math.cos(a);
  if (code === CODES.atan) return Math.atan(a);
  if (code === CODES.cnorm) return normalBelow(a);
  if (code === CODES.choose) return a !== 0 ? b : c;
  if (Number.isNaN(b)) return b;
  if (code === CODES["<"]) return Number(a < b);
  if (code === CODES["<="]) return Number(a <= b);
  if (code === CODES["="]) return Number(a === b);
  return Number(code === CODES.and ? a !== 0 && b !== 0 : a !== 0 || b !== 0);
}

const WARM_UP_ROUNDS = 150;

/** Has V8 compile `play` for every instruction, on another core, while the model's text is still being read. */
export function warmUp(): void {
  const tape = Int32Array.from(Object.values(CODES).flatMap((code) => [code, 0, 1, 2, 1]));
  const registers = Float64Array.of(0, 0.5, 0.25);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) play(tape, registers);
}
