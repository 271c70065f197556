import { DEFAULT_CACHE, diskStore } from "./disk.js";
import { memoryStore, type Store } from "./stores.js";

const STORES = Symbol("stores");

/** A cache to share among runs, from `createCache`. */
export interface SharedCache {
  readonly [STORES]: readonly Store[];
}

/** A cache in memory, in front of one on disk if `directory` is given. */
export function createCache(directory?: string): SharedCache {
  return { [STORES]: [memoryStore(), ...(directory === undefined ? [] : [diskStore(directory)])] };
}

export interface CacheOptions {
  /** A folder, a shared cache, or false for none. Default: `.openmam/cache` in the working folder. */
  readonly cache?: string | SharedCache | false;
  /** An S3-compatible store behind the cache: `s3://BUCKET/PREFIX` or `https://HOST/BUCKET/PREFIX`. */
  readonly remoteCache?: string;
  readonly remoteReadOnly?: boolean;
}

export async function storesFor({
  cache = DEFAULT_CACHE,
  remoteCache,
  remoteReadOnly = false,
}: CacheOptions): Promise<readonly Store[]> {
  if (cache === false) return [];
  const local = typeof cache === "string" ? [diskStore(cache)] : cache[STORES];
  return remoteCache ? [...local, (await import("./s3.js")).s3Store(remoteCache, remoteReadOnly)] : local;
}

// Each edit would add megabytes to the folder, which only a slow stage is worth.
const WORTH_SAVING_MS = 1000;

/** For a process that stays up: a folder gets a cache in memory in front of it. */
export function withMemory(cache: CacheOptions["cache"] = DEFAULT_CACHE): SharedCache | false {
  if (typeof cache !== "string") return cache;
  return { [STORES]: [memoryStore(), { ...diskStore(cache), leastMs: WORTH_SAVING_MS }] };
}
