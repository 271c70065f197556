import { ModelError, type Source } from "./syntax.js";

export interface Token {
  readonly kind: "period" | "number" | "name" | "text" | "symbol" | "end" | "faulty";
  /** In lower case. For a faulty token, what is wrong. */
  readonly text: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** Spaces, comments, and a `_` that joins the next line. */
const SKIPPED = /[^\S\n]+|'.*|_[^\S\n]*(?:'.*)?(?:\n|$)/y;
const TOKEN =
  /<=|>=|<>|[-+*/^()[\],=<>:]|@?[a-z_]\w*|\d{4}[q:]0?[1-4]\b|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|"[^"\n]*"|\n|$/iy;
const COLON = /[^\S\n]*:/y;
const LAG = /-\s*\d+\s*\)/y;

// Far above any real equation, and low enough that no walk over one overflows the stack.
const MOST_TOKENS_IN_A_LINE = 4000;

/** Reads a model's text one token at a time. */
export class Tokens {
  next: Token;
  /** The token before `next`. */
  last: Token;
  #line = 1;
  #inLine = 0;

  constructor(
    private readonly text: string,
    private readonly file: string | undefined,
  ) {
    this.next = this.#read(0);
    this.last = this.next;
  }

  get finished(): boolean {
    return this.next.kind === "end" && this.next.text === "";
  }

  get source(): Source {
    return { file: this.file, line: this.next.line };
  }

  take(): Token {
    this.last = this.next;
    this.next = this.#read(this.last.end);
    return this.last;
  }

  /** Takes the next token if it is `text`. */
  skip(text: string): boolean {
    if (this.next.text !== text) return false;
    this.take();
    return true;
  }

  /** Passes over the rest of this line, and any empty ones after it. */
  nextLine(): void {
    while (this.next.kind !== "end") this.take();
    while (this.skip("\n"));
  }

  /** Takes `name:`, if that comes next. */
  label(): string | undefined {
    COLON.lastIndex = this.next.end;
    if (this.next.kind !== "name" || !COLON.test(this.text)) return undefined;
    const { text } = this.take();
    this.take();
    return text;
  }

  /** The text as it is written, from `start` to the end of the last token taken. */
  since(start: number): string {
    return this.text.slice(start, this.last.end);
  }

  /** Whether what follows an opening bracket is a lag, such as `-1)`. */
  atLag(): boolean {
    LAG.lastIndex = this.next.start;
    return LAG.test(this.text);
  }

  expect(text: string, purpose: string): void {
    if (!this.skip(text)) throw this.unexpected(`"${text}" ${purpose}`);
  }

  unexpected(wanted: string): ModelError {
    const { kind, text, start, end } = this.next;
    if (kind === "faulty") return this.fault(text);
    return kind === "end"
      ? this.fault(`the line ends where ${wanted} should be. To go on in the next line, end this one with _.`)
      : this.fault(`found "${this.text.slice(start, end).replaceAll('"', "")}" where ${wanted} should be.`);
  }

  fault(problem: string): ModelError {
    return new ModelError(problem, this.source);
  }

  #read(from: number): Token {
    let start = from;
    for (SKIPPED.lastIndex = start; SKIPPED.test(this.text); start = SKIPPED.lastIndex)
      if (this.text[SKIPPED.lastIndex - 1] === "\n") this.#line++;
    const line = this.#line;
    TOKEN.lastIndex = start;
    if (!TOKEN.test(this.text)) {
      const problem = `"${this.text[start]}" has no meaning in an equation. Remove it, or start a comment with '.`;
      return { kind: "faulty", text: problem, line, start, end: start + 1 };
    }
    const end = TOKEN.lastIndex;
    const text = this.text.slice(start, end).toLowerCase();
    const kind = kindOf(text);
    if (text === "\n") this.#line++;
    this.#inLine = kind === "end" ? 0 : this.#inLine + 1;
    if (this.#inLine > MOST_TOKENS_IN_A_LINE) {
      const problem = `this equation has more than ${MOST_TOKENS_IN_A_LINE} parts. Split it into several.`;
      return { kind: "faulty", text: problem, line, start, end };
    }
    return { kind, text, line, start, end };
  }
}

function kindOf(text: string): Token["kind"] {
  const first = text.charAt(0);
  if (first >= "a" || first === "@" || first === "_") return "name";
  if ((first >= "0" && first <= "9") || first === ".") return text[4] === "q" || text[4] === ":" ? "period" : "number";
  if (first === '"') return "text";
  return first === "\n" || first === "" ? "end" : "symbol";
}
