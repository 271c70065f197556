import { availableParallelism } from "node:os";
import { fromEvent, lastValueFrom, NEVER, takeUntil, tap } from "rxjs";
import type { FileData } from "../cache/atomic.js";
import { Cache } from "../cache/cache.js";
import { NODE_HOST } from "../cache/node-host.js";
import { type CacheOptions, storesFor } from "../cache/options.js";
import { recordsCsv } from "../io/write/csv-cell.js";
import { leftovers } from "../io/write/leftovers.js";
import { jsonText, writeFolder } from "../io/write/results.js";
import type { ModelOptions } from "../model/open.js";
import type { Watching } from "../pipeline/observe.js";
import type { ProgressEvent } from "../pipeline/operator.js";
import { InputError } from "../schemas/errors.js";
import { REPORT_FILE } from "../schemas/files/run-record.js";
import type { Sweep } from "../schemas/files/sweep.js";
import type { Point } from "./designs.js";
import { resultsCsv } from "./files.js";
import { type SensitivityRow, sensitivityOf } from "./findings.js";
import { pointKeys } from "./identity.js";
import { threadSetup } from "./order.js";
import { sweepReport } from "./page.js";
import { PointCache, type PointResult, type Workers } from "./points.js";
import { type PreparedSweep, prepareSweep } from "./prepare.js";
import { reachOf } from "./reach.js";
import { recordOf, type SweepRecord } from "./record.js";
import { type Finished, streamPoints } from "./stream.js";
import { type Counts, Tally } from "./tally.js";

export type SweepEvent = ProgressEvent | { readonly type: "points"; readonly counts: Counts };

export interface SweepOptions extends ModelOptions, CacheOptions, Watching<SweepEvent> {
  /** A folder for results.csv, sensitivity.csv, report.html and sweep.json. Without it nothing is written but the cache. */
  readonly out?: string;
  /** False leaves out report.html. */
  readonly report?: boolean;
  /** Threads; by default one for each core. With a queue, the threads of all its workers together; by default 16. */
  readonly workers?: number;
  /** A Redis URL. The points then go to `openmam worker` processes. */
  readonly queue?: string;
}

export interface SweepResult {
  readonly record: SweepRecord;
  readonly sensitivity: readonly SensitivityRow[];
  /** The design's points in order, with a value for each factor. */
  points(): Iterable<Point>;
  /** For each output, its value at every point: NaN where the point failed. */
  readonly values: readonly Float64Array[];
  /** Why each failed point failed, by its place in the design. */
  readonly errors: ReadonlyMap<number, string>;
}

const SWEEP_RECORD = "sweep.json";
const QUEUE_THREADS = 16;
const MOST_WORKERS = 1024;

/** Runs a sweep, given as a file's path or as an object. Its results are the same for any number of workers. */
export async function sweep(source: string | Sweep, options: SweepOptions = {}): Promise<SweepResult> {
  const { onEvent, signal, out, workers: count = 1 } = options;
  if (!Number.isInteger(count) || count < 1 || count > MOST_WORKERS)
    throw new InputError(`give from 1 to ${MOST_WORKERS} workers.`);
  const prepared = await prepareSweep(source, options);
  const { design, order, model } = prepared;
  const warnings: string[] = [];
  const report = (event: SweepEvent): void => {
    if (event.type === "warning") warnings.push(event.message);
    onEvent?.(event);
  };
  const warn = (message: string): void => report({ type: "warning", message });
  const cache = new Cache(await storesFor(options), NODE_HOST, warn);
  const { context, keyOf } = pointKeys(model, order, order.identity);
  const uncached = reachOf(model.graph, order.factors, order.outputs).needed.find((step) => step.uncached);
  if (uncached && cache.enabled)
    warn(`no point is cached, because of stage ${uncached.stage.name}: ${uncached.uncached}`);
  const points = await PointCache.open(uncached ? cache.off() : cache, context);

  let started: Promise<Workers> | undefined;
  const workers = (): Promise<Workers> => {
    started ??= startWorkers(prepared, options, cache, report);
    return started;
  };
  const stream = async (some: Iterable<Point>, receive: (lot: readonly Finished[]) => void): Promise<void> => {
    signal?.throwIfAborted();
    const lots = streamPoints(some, { cache: points, keyOf, workers }).pipe(
      tap(receive),
      takeUntil(signal ? fromEvent(signal, "abort") : NEVER),
    );
    await lastValueFrom(lots, { defaultValue: [] });
    signal?.throwIfAborted();
  };
  const compute = async (some: readonly Point[]): Promise<PointResult[]> => {
    const results: PointResult[] = [];
    await stream(some, (lot) => {
      for (const { index, result } of lot) results[index] = result;
    });
    return results;
  };

  try {
    const tally = new Tally(design.size, order.outputs.length);
    await stream(design.points(), (lot) => {
      for (const finished of lot) tally.add(finished);
      report({ type: "points", counts: tally.counts });
    });
    if (tally.errors.size === design.size) throw new Error(`every point failed. The first: ${tally.errors.get(0)}`);
    const findings = await sensitivityOf(design, order.outputs, tally, compute);
    const { rows, warnings: cautions } = findings;
    [...tally.warnings, ...cautions].forEach(warn);
    const record = recordOf(prepared, tally, warnings);
    if (out !== undefined) {
      const files: (readonly [string, FileData])[] = [
        ["results.csv", resultsCsv(design, order.outputs, tally)],
        ["sensitivity.csv", recordsCsv(rows)],
        ...(options.report === false ? [] : [[REPORT_FILE, sweepReport(record, tally.values, findings)] as const]),
      ];
      const left = leftovers(out, [...files.map(([name]) => name), SWEEP_RECORD], []);
      if (left) warn(left);
      writeFolder(out, [...files, [SWEEP_RECORD, jsonText(record)]]);
    }
    return { record, sensitivity: rows, points: design.points, values: tally.values, errors: tally.errors };
  } catch (error) {
    throw prepared.locate(error);
  } finally {
    await points.save();
    await started?.then(
      ({ close }) => close(),
      () => {},
    );
  }
}

async function startWorkers(
  { model, order, design }: PreparedSweep,
  options: SweepOptions,
  cache: Cache,
  report: (event: SweepEvent) => void,
): Promise<Workers> {
  // With a queue this also puts the stages that run once into the remote cache, where its workers find them.
  const setup = await threadSetup(model, order, options.pack, cache, report);
  if (options.queue) {
    const { queueWorkers } = await import("./queue/client.js");
    return queueWorkers(options.queue, order, options.workers ?? QUEUE_THREADS, (message) =>
      report({ type: "warning", message }),
    );
  }
  const { threadWorkers } = await import("./threads.js");
  return threadWorkers(setup, Math.min(options.workers ?? availableParallelism(), design.size));
}
