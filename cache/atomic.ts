import { randomUUID } from "node:crypto";
import {
  closeSync,
  constants,
  copyFileSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../schemas/errors.js";

export const TEMPORARY_SUFFIX = ".tmp";

/** Text or bytes, whole or in pieces that are written as they come. */
export type FileData = string | Uint8Array | Iterable<string | Uint8Array>;

/** A file could not be replaced, as on Windows while another program has it open. */
export class LockedFile extends Error {
  constructor(
    readonly file: string,
    cause: unknown,
  ) {
    super(`${file} cannot be replaced: ${(cause as NodeJS.ErrnoException).code ?? messageOf(cause)}`, { cause });
  }
}

const LOCK_CODES = ["EBUSY", "EPERM", "EACCES"];
// Long enough for a virus scanner or an indexer to let go.
const RETRY_AFTER_MS = [25, 50, 100, 200, 400];

const temporary = (file: string): string => `${file}.${randomUUID()}${TEMPORARY_SUFFIX}`;

/**
 * Writes every file in full under a temporary name, and only then renames them, in order.
 * Any failure leaves all the old files as they were, and no reader ever sees part of a file.
 * A file that already has the right bytes is left alone. Calls are synchronous, which is quicker for local files.
 */
export function writeAtomically(files: Iterable<readonly [path: string, data: FileData]>): void {
  const all = [...files];
  const drafts = new Map<string, string>();
  try {
    for (const [i, [file, data]] of all.entries()) {
      const bytes = typeof data === "string" ? Buffer.from(data) : data;
      mkdirSync(dirname(file), { recursive: true });
      const old = statSync(file, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw new Error(`${file} is a folder`);
      const isWhole = bytes instanceof Uint8Array;
      const vouches = i === all.length - 1 && drafts.size > 0;
      if (isWhole && !vouches && old?.size === bytes.length && holds(file, bytes)) continue;
      const draft = temporary(file);
      drafts.set(file, draft);
      writePieces(draft, isWhole ? [bytes] : bytes);
    }
    if (drafts.size > 1) replaceAll(drafts);
    else for (const [file, draft] of drafts) patiently(file, () => renameSync(draft, file));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw error;
  }
}

function writePieces(file: string, pieces: Iterable<string | Uint8Array>): void {
  const handle = openSync(file, "w");
  try {
    for (const piece of pieces) writeFileSync(handle, piece);
  } finally {
    closeSync(handle);
  }
}

/** The last file vouches for the rest, so its old copy goes first: a process that is killed between renames leaves none. */
function replaceAll(drafts: ReadonlyMap<string, string>): void {
  const last = [...drafts.keys()].at(-1) as string;
  const spares = new Map<string, string>();
  const touched = new Set<string>();
  try {
    for (const file of [...drafts.keys()].filter((one) => statSync(one, { throwIfNoEntry: false }))) {
      const spare = temporary(file);
      spares.set(file, spare);
      patiently(file, () => copyFileSync(file, spare, constants.COPYFILE_FICLONE));
    }
    patiently(last, () => rmSync(last, { force: true }));
    touched.add(last);
    for (const [file, draft] of drafts) {
      patiently(file, () => renameSync(draft, file));
      touched.add(file);
    }
  } catch (error) {
    for (const file of [...touched].reverse()) {
      const spare = spares.get(file);
      patiently(file, () => (spare ? renameSync(spare, file) : rmSync(file, { force: true })));
    }
    throw error;
  } finally {
    for (const spare of spares.values()) rmSync(spare, { force: true });
  }
}

function patiently(file: string, action: () => void, waits: readonly number[] = RETRY_AFTER_MS): void {
  try {
    action();
  } catch (error) {
    if (!LOCK_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    if (waits.length === 0) throw new LockedFile(file, error);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    patiently(file, action, waits.slice(1));
  }
}

function holds(file: string, bytes: Uint8Array): boolean {
  try {
    return readFileSync(file).equals(bytes);
  } catch {
    return false; // Pruned or replaced meanwhile
  }
}
