import { join } from "node:path";
import { type FileData, writeAtomically } from "../cache/atomic.js";
import type { Cache } from "../cache/cache.js";
import { digest } from "../cache/digest.js";
import { noteResult } from "../cache/trace.js";
import type { HeldTable } from "../pipeline/held.js";
import { InputError, messageOf, unknownName } from "../schemas/errors.js";
import { WRITERS } from "./writers.js";

/** The build fills this in (scripts/constants.ts). */
declare const WRITERS_FINGERPRINT: string;

export type ResultFormat = keyof typeof WRITERS;

export function resultFormat(name: string): ResultFormat {
  if (Object.hasOwn(WRITERS, name)) return name as ResultFormat;
  throw new InputError(unknownName("format", name, Object.keys(WRITERS)));
}

/** A file for each table. They are cached too: turning numbers into text takes longer than the rest of a cached run. */
export async function tableFiles(
  tables: Readonly<Record<string, HeldTable>>,
  format: ResultFormat,
  cache: Cache,
): Promise<Map<string, Uint8Array>> {
  const files = Object.entries(tables).map(async ([name, held]) => {
    const entry = `files/${digest(`${WRITERS_FINGERPRINT} ${format} ${held.content.hash}`)}`;
    const cached = (await cache.read(entry)).envelope?.blobs[0];
    const bytes = cached ?? WRITERS[format](held.table());
    if (!cached && cache.enabled) await cache.write(entry, { header: null, blobs: [bytes] });
    noteResult(`${name}.${format}`, entry);
    return [`${name}.${format}`, bytes] as const;
  });
  return new Map(await Promise.all(files));
}

/** Writes all the files or none, so that a failure leaves the folder's earlier results as they were. */
export function writeFolder(directory: string, files: Iterable<readonly [string, FileData]>): void {
  try {
    writeAtomically([...files].map(([name, data]) => [join(directory, name), data]));
  } catch (error) {
    throw new Error(
      `cannot write results to ${directory} (${messageOf(error)}). Free some space, or choose another folder.`,
    );
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
