import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { TEMPORARY_SUFFIX } from "./atomic.js";
import { unlessMissing } from "./disk.js";
import { unseal } from "./envelope.js";
import { digest } from "./node-host.js";

// Nothing writes `runs`, but a cache from format 1 may hold some, for pruning to remove.
const KINDS = ["stages", "files", "points", "last", "runs"] as const;
// Nothing but the cache's own files is ever counted or removed, whatever folder is named.
const OWN_NAME = /^\w+\/(?:[0-9a-f]{64}\/)?[0-9a-f]{64}(?:\.[0-9a-f-]{36}\.tmp)?$/;
// A temporary file this old was left by a killed process.
const ABANDONED_MS = 3_600_000;

interface CachedFile {
  readonly name: string;
  readonly bytes: number;
  readonly usedAt: number;
}

export interface Tally {
  readonly files: number;
  readonly bytes: number;
}

function cachedFiles(directory: string): CachedFile[] {
  return KINDS.flatMap((kind) =>
    (unlessMissing(() => readdirSync(join(directory, kind), { recursive: true, encoding: "utf8" })) ?? []).map(
      (path) => `${kind}/${path.replaceAll(sep, "/")}`,
    ),
  )
    .filter((name) => OWN_NAME.test(name))
    .flatMap((name) => {
      const found = statSync(join(directory, name), { throwIfNoEntry: false });
      return found?.isFile() ? [{ name, bytes: found.size, usedAt: found.mtimeMs }] : [];
    });
}

function tally(files: readonly CachedFile[]): Tally {
  return { files: files.length, bytes: files.reduce((total, { bytes }) => total + bytes, 0) };
}

const isTemporary = ({ name }: CachedFile): boolean => name.endsWith(TEMPORARY_SUFFIX);

/** The files and bytes in a cache's folder, by kind and in all. */
export function cacheStats(directory: string): Record<(typeof KINDS)[number] | "total", Tally> {
  const files = cachedFiles(directory);
  const kinds = KINDS.map((kind) => [kind, tally(files.filter(({ name }) => name.startsWith(`${kind}/`)))]);
  return { ...Object.fromEntries(kinds), total: tally(files) };
}

/** Checks every file's digest. With `repair`, the damaged ones are removed. */
export function verifyCache(
  directory: string,
  { repair = false }: { readonly repair?: boolean } = {},
): { checked: number; damaged: string[] } {
  const files = cachedFiles(directory).filter((file) => !isTemporary(file));
  const damaged = files
    .map(({ name }) => name)
    .filter((name) => unlessMissing(() => !unseal(name, readFileSync(join(directory, name)), digest)));
  if (repair) for (const name of damaged) rmSync(join(directory, name), { force: true });
  return { checked: files.length, damaged };
}

export interface PruneOptions {
  readonly maxBytes?: number;
  /** Since a file was last read or written. */
  readonly maxAgeMs?: number;
  readonly dryRun?: boolean;
}

/** Removes what is too old, then the least recently used until the rest fits. It is safe while runs use the cache. */
export function pruneCache(
  directory: string,
  { maxBytes = Number.POSITIVE_INFINITY, maxAgeMs = Number.POSITIVE_INFINITY, dryRun = false }: PruneOptions,
): { removed: Tally; kept: Tally } {
  const now = Date.now();
  const [removed, kept]: CachedFile[][] = [[], []];
  let bytes = 0;
  for (const file of cachedFiles(directory).sort((a, b) => b.usedAt - a.usedAt)) {
    const age = now - file.usedAt;
    if (!isTemporary(file)) bytes += file.bytes;
    const stays = isTemporary(file) ? age < ABANDONED_MS : age < maxAgeMs && bytes <= maxBytes;
    (stays ? kept : removed).push(file);
  }
  if (!dryRun) for (const { name } of removed) rmSync(join(directory, name), { force: true });
  return { removed: tally(removed), kept: tally(kept) };
}
