import { messageOf } from "../schemas/errors.js";
import { type Envelope, seal, unseal } from "./envelope.js";
import type { Host } from "./host.js";
import type { Store } from "./stores.js";

export interface Reading {
  readonly envelope?: Envelope;
  /** Whether some store held bytes that failed their check. */
  readonly damaged: boolean;
}

/** Checked reads and writes over stores, the fastest first. A failing store costs one warning, never the run. */
export class Cache {
  constructor(
    private readonly stores: readonly Store[],
    readonly host: Host,
    private readonly warn: (message: string) => void,
    private readonly warned = new Set<Store>(),
  ) {}

  get enabled(): boolean {
    return this.stores.length > 0;
  }

  /** For what is quicker to make again than to fetch. */
  local(): Cache {
    return new Cache(
      this.stores.filter(({ remote }) => !remote),
      this.host,
      this.warn,
      this.warned,
    );
  }

  /** For what no key can cover. */
  off(): Cache {
    return new Cache([], this.host, this.warn);
  }

  /** The first sound copy, which is also written to the stores that lack it. */
  async read(name: string): Promise<Reading> {
    let damaged = false;
    for (const [position, store] of this.stores.entries()) {
      const bytes = await this.#attempt(store, () => store.get(name));
      if (!bytes) continue;
      const envelope = unseal(name, bytes, this.host.digest);
      if (envelope) {
        const lacking = this.stores.slice(0, position);
        for (const later of this.stores.slice(position + 1)) {
          if (!later.readOnly && (await this.#attempt(later, async () => later.has?.(name))) === false)
            lacking.push(later);
        }
        await this.#put(lacking, name, bytes);
        return { envelope, damaged };
      }
      damaged = true;
    }
    return { damaged };
  }

  async write(name: string, envelope: Envelope): Promise<void> {
    await this.#put(this.stores, name, seal(name, envelope, this.host.digest));
  }

  async list(folder: string): Promise<string[]> {
    const lists = await Promise.all(this.stores.map((store) => this.#attempt(store, () => store.list(folder))));
    // A name becomes a path on disk, so one from a remote store must be no more than a digest.
    const isEntry = (name: string): boolean =>
      name.startsWith(`${folder}/`) && /^[0-9a-f]{64}$/.test(name.slice(folder.length + 1));
    return [...new Set(lists.flatMap((names) => names ?? []))].filter(isEntry);
  }

  async #put(stores: readonly Store[], name: string, bytes: Uint8Array): Promise<void> {
    await Promise.all(
      stores.filter(({ readOnly }) => !readOnly).map((store) => this.#attempt(store, () => store.put(name, bytes))),
    );
  }

  async #attempt<T>(store: Store, action: () => Promise<T>): Promise<T | undefined> {
    try {
      return await action();
    } catch (error) {
      if (!this.warned.has(store))
        this.warn(`cannot use ${store.description} (${messageOf(error)}); going on without it`);
      this.warned.add(store);
      return undefined;
    } finally {
      for (const notice of store.takeNotices?.() ?? []) this.warn(notice);
    }
  }
}
