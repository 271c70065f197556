import { defer, EMPTY, expand, from, map, mergeMap, type Observable, range } from "rxjs";
import type { Point } from "./designs.js";
import type { PointCache, PointResult, Workers } from "./points.js";

export interface Finished {
  /** The point's place in the design. */
  readonly index: number;
  readonly result: PointResult;
  readonly cached: boolean;
}

export interface PointJob {
  readonly cache: PointCache;
  keyOf(point: Point): string;
  /** Called only if some point is not in the cache. */
  workers(): Promise<Workers>;
}

// Batches aim at this long: enough to hide the cost of passing them, and short enough for steady progress.
const BATCH_MS = 100;
const LARGEST_BATCH = 500;
const MOST_CACHED_AT_ONCE = 4000;

/**
 * Every point's result, once, in lots and in no set order.
 * A lane reads more of the design only when its last batch is back, so no queue builds up however many points there are.
 */
export function streamPoints(
  points: Iterable<Point>,
  { cache, keyOf, workers }: PointJob,
): Observable<readonly Finished[]> {
  return defer(() => {
    const unread = points[Symbol.iterator]();
    let [next, batchSize, exhausted] = [0, 1, false];

    /** The next lot, and the workers if it needed them. */
    const advance = async (): Promise<{ lot: Finished[]; used?: Workers }> => {
      const lot: Finished[] = [];
      const missing: { index: number; key: string; point: Point }[] = [];
      while (missing.length < batchSize && lot.length < MOST_CACHED_AT_ONCE) {
        const { done, value: point } = unread.next();
        exhausted = done === true;
        if (exhausted) break;
        const [index, key] = [next++, keyOf(point)];
        const result = cache.get(key);
        if (result) lot.push({ index, result, cached: true });
        else missing.push({ index, key, point });
      }
      if (missing.length === 0) return { lot };

      const used = await workers();
      const { results, ms } = await used.compute(missing.map(({ point }) => point));
      batchSize = Math.max(1, Math.min(LARGEST_BATCH, 4 * batchSize, Math.round((BATCH_MS * missing.length) / ms)));
      missing.forEach(({ index, key }, i) => {
        const result = results[i];
        if ("values" in result) cache.add(key, result);
        lot.push({ index, result, cached: false });
      });
      await cache.saveIfDue();
      return { lot, used };
    };

    // One lane opens the others when it first needs the workers, so a sweep that is all cached starts none.
    let opened = false;
    return from(advance()).pipe(
      expand(({ used }) => {
        if (exhausted) return EMPTY;
        const lanes = used && !opened ? used.lanes : 1;
        opened ||= used !== undefined;
        return range(0, lanes).pipe(mergeMap(advance));
      }),
      map(({ lot }) => lot),
    );
  });
}
