import type { Cache } from "../cache/cache.js";
import { digest } from "../cache/node-host.js";
import type { Point } from "./designs.js";

/** What a point gave: a number for each output, or the cause of its failure. */
export type PointResult =
  { readonly values: readonly number[]; readonly warning?: string } | { readonly error: string };

/** Computes points somewhere else: in threads, or on other machines. */
export interface Workers {
  /** How many batches to keep under way. */
  readonly lanes: number;
  compute(points: readonly Point[]): Promise<{ readonly results: readonly PointResult[]; readonly ms: number }>;
  close(): Promise<void>;
}

type Success = Exclude<PointResult, { error: string }>;
type Saved = readonly [key: string, values: readonly number[], warning?: string];

// A killed sweep loses no more than this much work, and a long one writes few files.
const SAVE_EVERY_MS = 1000;
const READS_AT_ONCE = 16;

/** The cached points of one model and one set of outputs, kept many to a file. Failures are never kept. */
export class PointCache {
  readonly #known = new Map<string, Saved>();
  #unsaved: Saved[] = [];
  #savedAt = Number.NEGATIVE_INFINITY;

  private constructor(
    private readonly cache: Cache,
    private readonly folder: string,
  ) {}

  /** `context` is a digest of all that the points share. */
  static async open(cache: Cache, context: string): Promise<PointCache> {
    const points = new PointCache(cache, `points/${context}`);
    const names = await cache.list(points.folder);
    for (let start = 0; start < names.length; start += READS_AT_ONCE) {
      const files = await Promise.all(names.slice(start, start + READS_AT_ONCE).map((name) => cache.read(name)));
      for (const { envelope } of files)
        for (const saved of (envelope?.header ?? []) as Saved[]) points.#known.set(saved[0], saved);
    }
    return points;
  }

  get(key: string): Success | undefined {
    const saved = this.#known.get(key);
    return saved && { values: saved[1], warning: saved[2] };
  }

  add(key: string, { values, warning }: Success): void {
    if (this.cache.enabled) this.#unsaved.push(warning === undefined ? [key, values] : [key, values, warning]);
  }

  async saveIfDue(): Promise<void> {
    if (performance.now() - this.#savedAt >= SAVE_EVERY_MS) await this.save();
  }

  async save(): Promise<void> {
    const header = this.#unsaved;
    if (header.length === 0) return;
    this.#unsaved = [];
    this.#savedAt = performance.now();
    await this.cache.write(`${this.folder}/${digest(header.map(([key]) => key).join())}`, { header, blobs: [] });
  }
}
