import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { TEMPORARY_SUFFIX, writeAtomically } from "./atomic.js";
import type { ByteStore } from "./stores.js";

export const DEFAULT_CACHE: string = join(".openmam", "cache");

/** A file for each name. Writes are atomic and equal names mean equal content, so processes need no locks. */
export function diskStore(directory: string): ByteStore {
  return {
    description: `the cache in ${directory}`,
    async get(name) {
      const bytes = unlessMissing(() => readFileSync(join(directory, name)));
      if (bytes) markUsed(join(directory, name));
      return bytes;
    },
    async put(name, pieces) {
      writeAtomically([[join(directory, name), pieces]]);
    },
    async list(folder) {
      const files = unlessMissing(() => readdirSync(join(directory, folder))) ?? [];
      return files.filter((file) => !file.endsWith(TEMPORARY_SUFFIX)).map((file) => `${folder}/${file}`);
    },
  };
}

/** Another process may prune a file at any moment. */
export function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function markUsed(file: string): void {
  try {
    utimesSync(file, new Date(), new Date());
  } catch {
    // Only pruning reads the time, and a read-only cache is still good to read.
  }
}
