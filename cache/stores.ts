/** Bytes by name. A store may lose or damage them: the cache checks all that it reads. */
export interface Store {
  /** How warnings name the store. */
  readonly description: string;
  /** Whether other machines use it. */
  readonly remote?: boolean;
  readonly readOnly?: boolean;
  get(name: string): Promise<Uint8Array | undefined>;
  put(name: string, bytes: Uint8Array): Promise<void>;
  /** The names in a folder, such as `points/1f0c`. */
  list(folder: string): Promise<string[]>;
  /** A store that has this is also given what the stores before it already hold. */
  has?(name: string): Promise<boolean>;
  /** What the user should know that is no failure. Each is given once. */
  takeNotices?(): readonly string[];
}

const MEMORY_BYTES = 128 * 2 ** 20;

/** Drops the least recently used bytes once it holds more than `limit`. */
export function memoryStore(limit: number = MEMORY_BYTES): Store {
  const held = new Map<string, Uint8Array>();
  let size = 0;
  const remove = (name: string): void => {
    size -= held.get(name)?.length ?? 0;
    held.delete(name);
  };
  const keep = (name: string, bytes: Uint8Array): void => {
    remove(name);
    held.set(name, bytes);
    size += bytes.length;
    for (const oldest of held.keys()) {
      if (size <= limit) break;
      remove(oldest);
    }
  };
  return {
    description: "the cache in memory",
    async get(name) {
      const bytes = held.get(name);
      if (bytes) keep(name, bytes);
      return bytes;
    },
    put: async (name, bytes) => keep(name, bytes),
    list: async (folder) => [...held.keys()].filter((name) => name.startsWith(`${folder}/`)),
  };
}
