import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isAbsolute, relative, sep } from "node:path";
import { Cache } from "../../cache/cache.js";
import { NODE_HOST } from "../../cache/node-host.js";
import { type CacheOptions, storesFor } from "../../cache/options.js";
import { openPack } from "../../io/read/pack/folder.js";
import { assembleModel } from "../../model/open.js";
import { type CompiledPlugin, compilePlugin } from "../../model/plugins/compile.js";
import type { CodeOptions } from "../../model/trust.js";
import type { ProgressEvent } from "../../pipeline/operator.js";
import { differingNames } from "../../pipeline/recipe.js";
import { InputError, messageOf } from "../../schemas/errors.js";
import { identityOf } from "../identity.js";
import { type Order, threadSetup } from "../order.js";
import type { Workers } from "../points.js";
import { threadWorkers } from "../threads.js";
import {
  type BatchJob,
  connect,
  type JobReply,
  jobDigest,
  orderKey,
  QUEUE,
  replyKey,
  type StoredReply,
  withoutRepeats,
} from "./redis.js";

export type WorkerEvent = ProgressEvent | { readonly type: "batch-finished"; readonly points: number };

export interface WorkerOptions extends CacheOptions, CodeOptions {
  /** A Redis URL. */
  readonly queue: string;
  /** Threads. Default: one for each core. */
  readonly workers?: number;
  readonly pack?: string;
  /** Plug-in files that it may run, beside those under its working folder. */
  readonly plugins?: readonly string[];
  readonly onEvent?: (event: WorkerEvent) => void;
}

// Threads do the computing, so a live worker always renews its locks, and a dead one's batch is soon given out again.
const LOCKS = { lockDuration: 5000, stalledInterval: 2000, maxStalledCount: 5 };
const REPLY_KEPT_SECONDS = 3600;
// Sweeps whose threads are kept ready.
const MOST_ORDERS = 2;

interface Session {
  readonly threads: Promise<Workers>;
  busy: number;
}

/** Takes sweeps' batches from the queue until it is closed. Closing lets the batches under way finish. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const { workers: count = availableParallelism(), onEvent = () => {} } = options;
  const warn = withoutRepeats((message) => onEvent({ type: "warning", message }));
  // A wrong flag is reported now, not at the first job.
  await Promise.all([
    openPack(options.pack),
    storesFor(options),
    ...(options.plugins ?? []).map((file) => compilePlugin(file)),
  ]);
  const { bullmq, redis } = await connect(options.queue);

  const open = async (id: string): Promise<Workers> => {
    const text = await redis.get(orderKey(id));
    if (!text) throw new Error("its sweep has expired.");
    const order: Order = JSON.parse(text);
    if (options.code === false && order.plugins.length > 0)
      throw new Error("it has plug-ins, and this worker has --no-code.");
    const plugins = await Promise.all(order.plugins.map((wanted) => localPlugin(wanted, options.plugins ?? [])));
    for (const { file } of plugins) options.onCode?.(`the plug-in ${file}`);
    const model = await assembleModel(order.scenario, plugins, options.pack, order.files);
    const changed = differingNames(identityOf(model, order), order.identity);
    if (changed.length > 0)
      throw new Error(
        `the fingerprint of ${changed.join(", ")} differs here. Give the worker the same OpenMAM and pack.`,
      );
    return threadWorkers(
      await threadSetup(model, order, options.pack, new Cache(await storesFor(options), NODE_HOST, warn), onEvent),
      count,
    );
  };

  const sessions = new Map<string, Session>();
  const release = async (keep: number): Promise<void> => {
    for (const [id, { threads, busy }] of sessions) {
      if (busy > 0 || sessions.size <= keep) continue;
      sessions.delete(id);
      await threads.then(
        ({ close }) => close(),
        () => {},
      );
    }
  };

  const work = async ({ order: id, points }: BatchJob): Promise<JobReply> => {
    const session = sessions.get(id) ?? { threads: open(id), busy: 0 };
    sessions.set(id, session);
    session.busy++;
    try {
      const threads = await session.threads.catch(messageOf);
      if (typeof threads === "string") {
        // Not remembered, since the files here may yet be mended.
        sessions.delete(id);
        warn(`refused a job: ${threads}`);
        return { refused: threads };
      }
      const reply = await threads.compute(points);
      onEvent({ type: "batch-finished", points: points.length });
      return reply;
    } catch (error) {
      if (error instanceof InputError) return { problem: error.problem, place: error.place };
      return { failure: messageOf(error) };
    } finally {
      session.busy--;
      await release(MOST_ORDERS);
    }
  };

  const answer = async ({ id = "", data }: { id?: string; data: BatchJob }): Promise<void> => {
    const stored: StoredReply = { answers: jobDigest(data), reply: await work(data) };
    await redis.set(replyKey(id), JSON.stringify(stored), "EX", REPLY_KEPT_SECONDS);
  };

  const worker = new bullmq.Worker<BatchJob>(QUEUE, answer, {
    connection: redis,
    concurrency: count,
    ...LOCKS,
  });
  // It reconnects by itself.
  worker.on("error", () => {});
  redis.on("reconnecting", () => warn("lost the connection to Redis; trying again"));
  await worker.waitUntilReady();
  return {
    async close() {
      await worker.close(redis.status !== "ready");
      redis.disconnect();
      await release(0);
    },
  };
}

/** A job brings no code. It names a plug-in, which runs only if this machine has it, with the very same fingerprint. */
async function localPlugin(
  { path, hash }: Order["plugins"][number],
  offered: readonly string[],
): Promise<CompiledPlugin> {
  const within = existsSync(path) ? relative(realpathSync("."), realpathSync(path)) : "..";
  const candidates = isAbsolute(within) || within.split(sep)[0] === ".." ? offered : [...offered, path];
  for (const file of candidates) {
    const plugin = await compilePlugin(file);
    if (plugin.code.hash === hash) return plugin;
  }
  const problem =
    candidates.length > 0
      ? `the fingerprint of the plug-in ${path} differs here`
      : `the plug-in ${path} is not under this worker's folder`;
  throw new Error(`${problem}. Give the worker the same files, in its folder or with --plugin.`);
}
