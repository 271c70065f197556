import { digest } from "./digest.js";
import { sealOf } from "./envelope.js";

/** All that a run read from disk, or left in its cache. Null stands for a file that was looked for and is not there. */
export interface Trace {
  /** Digests, by path. */
  readonly files: Map<string, string | null>;
  /** Seals, by the entry's name. */
  readonly entries: Map<string, string | null>;
  /** The entry that holds each result file, by the file's name. */
  readonly results: Map<string, string>;
  /** The other result files, as a repeat of the run would write them. */
  readonly repeats: Map<string, () => string>;
}

let current: Trace | undefined;

/** For the command only, since it makes one run in a process. */
export function startTrace(): Trace {
  current = { files: new Map(), entries: new Map(), results: new Map(), repeats: new Map() };
  return current;
}

export function noteRead(file: string, bytes: Uint8Array | undefined): void {
  if (!current) return;
  const [before, now] = [current.files.get(file), bytes ? digest(bytes) : null];
  // A file that changed between two reads can match nothing.
  current.files.set(file, before === undefined || before === now ? now : "");
}

export function noteEntry(name: string, bytes: Uint8Array | undefined): void {
  current?.entries.set(name, bytes ? sealOf(bytes) : null);
}

export function noteResult(file: string, entry: string): void {
  current?.results.set(file, entry);
}

export function noteRepeat(file: string, text: () => string): void {
  current?.repeats.set(file, text);
}
