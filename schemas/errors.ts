import { distance } from "fastest-levenshtein";

/** Where in the user's input something is. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** Keys from the top of the scenario, for code that sees values but not the file they came from. */
  readonly path?: readonly string[];
  /** A stage's paths start at its own parameters, unless it sets this. */
  readonly fromTop?: boolean;
}

/** Something the user gave is wrong. The message names the place, the cause and the mend. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly problem: string,
    readonly place: Place = {},
  ) {
    super(withPlace(problem, place));
  }
}

/** A stage failed on input that looked sound. Nothing of that stage is cached. */
export class StageError extends Error {
  override readonly name = "StageError";

  constructor(
    readonly stage: string,
    cause: unknown,
    place: Place = {},
  ) {
    super(withPlace(`stage ${stage} failed: ${messageOf(cause)}`, place), { cause });
  }
}

export function withPlace(text: string, { file, line, path }: Place): string {
  const position = file && line ? `${file}:${line}` : file;
  return [position, path?.join("."), text].filter(Boolean).join(": ");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const MOST_NAMES_LISTED = 12;

/** Says that `name` is not known, with the nearest known name, and all of them when they are few. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const start = `unknown ${kind} "${name}".`;
  if (known.length === 0) return `${start} There are none here: remove it.`;
  const wanted = name.toLowerCase();
  const gap = (candidate: string): number =>
    distance(wanted, candidate.toLowerCase()) - (candidate.toLowerCase().includes(wanted) ? wanted.length : 0);
  const nearest = known.reduce((best, candidate) => (gap(candidate) < gap(best) ? candidate : best));
  const all = known.length > 1 && known.length <= MOST_NAMES_LISTED ? ` Choose from: ${known.join(", ")}.` : "";
  return `${start} Did you mean "${nearest}"?${all}`;
}
