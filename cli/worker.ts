import { once } from "node:events";
import type { Command } from "commander";
import { startWorker, type WorkerEvent } from "../sweep/queue/worker.js";
import { type CacheFlags, cacheOptions, repeated, wholeNumber, withCacheFlags, withExample } from "./options.js";
import { showCode, showProgress } from "./progress.js";
import { note } from "./terminal.js";

interface Flags extends CacheFlags {
  readonly queue: string;
  readonly workers?: number;
  readonly pack?: string;
  readonly plugin?: string[];
  readonly code?: boolean;
}

const NOTE_EVERY_MS = 5000;

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("compute sweeps' points from a queue, until stopped")
    .requiredOption("--queue <redis-url>", "the Redis server")
    .option("--workers <n>", "threads (default: one for each core)", wholeNumber)
    .option("--pack <dir>", "use this pack, not the built-in one")
    .option("--no-code", "refuse a sweep that has plug-ins")
    .option("--plugin <file>", "a plug-in that it may run, beside those under this folder (repeatable)", repeated);
  withExample(withCacheFlags(command), "worker --queue redis://localhost:6379").action(async (flags: Flags) => {
    let [points, notedAt] = [0, Number.NEGATIVE_INFINITY];
    const onEvent = (event: WorkerEvent): void => {
      if (event.type !== "batch-finished") {
        showProgress(event);
        return;
      }
      points += event.points;
      if (performance.now() - notedAt < NOTE_EVERY_MS) return;
      notedAt = performance.now();
      note(`Points computed so far: ${points}`);
    };
    const { queue, workers, pack, plugin: plugins, code } = flags;
    const worker = await startWorker({
      ...cacheOptions(flags),
      queue,
      workers,
      pack,
      plugins,
      code,
      onCode: showCode,
      onEvent,
    });
    note("Waiting for points. Ctrl-C stops.");
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    await worker.close();
    note(`Stopped after ${points} points.`);
  });
}
