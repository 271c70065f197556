import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";

export const TEMPORARY_SUFFIX = ".tmp";

/** Text, bytes, or text in pieces that are written as they come. */
export type FileData = string | Uint8Array | Iterable<string>;

/**
 * Writes every file in full under a temporary name, and only then renames them, in order.
 * A failed write leaves all the old files as they were, and no reader ever sees part of a file.
 * The last file vouches for the rest, so its old copy goes first: a process that is killed between renames leaves none.
 * A file that already has the right bytes is left alone. Calls are synchronous, which is quicker for local files.
 */
export function writeAtomically(files: Iterable<readonly [path: string, data: FileData]>): void {
  const suffix = `.${randomUUID()}${TEMPORARY_SUFFIX}`;
  const started: string[] = [];
  let last = "";
  try {
    for (const [file, data] of files) {
      last = file;
      const bytes = typeof data === "string" ? Buffer.from(data) : data;
      mkdirSync(dirname(file), { recursive: true });
      const old = statSync(file, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw new Error(`${file} is a folder`);
      const isWhole = bytes instanceof Uint8Array;
      if (isWhole && old?.size === bytes.length && holds(file, bytes)) continue;
      started.push(file);
      for (const piece of isWhole ? [bytes] : bytes) appendFileSync(file + suffix, piece);
    }
    if (started.length > 1 && started.at(-1) === last) rmSync(last, { force: true });
    for (const file of started) renameSync(file + suffix, file);
  } catch (error) {
    for (const file of started) rmSync(file + suffix, { force: true });
    throw error;
  }
}

function holds(file: string, bytes: Uint8Array): boolean {
  try {
    return readFileSync(file).equals(bytes);
  } catch {
    return false; // Pruned or replaced meanwhile
  }
}
