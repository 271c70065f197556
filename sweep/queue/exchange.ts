import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type BatchJob,
  connect,
  type JobReply,
  jobDigest,
  orderKey,
  QUEUE,
  replyKey,
  type StoredReply,
} from "./redis.js";

const ORDER_KEPT_SECONDS = 86_400;
const WATCH_EVERY_MS = 1000;
const REDIS_DOWN_FOR_MS = 15_000;
const MOST_SENDINGS = 6;

/** One sweep's traffic with the queue. */
export interface Exchange {
  /** The reply to just these points. A job that Redis loses is sent again. */
  ask(points: BatchJob["points"]): Promise<JobReply>;
  close(): Promise<void>;
}

/** Every id is our own: BullMQ's counter goes back when Redis restarts from a snapshot, and its ids then repeat. */
export async function openExchange(url: string, orderText: string, warn: (message: string) => void): Promise<Exchange> {
  const { bullmq, redis } = await connect(url);
  const queue = new bullmq.Queue<BatchJob>(QUEUE, { connection: redis });
  const listener = redis.duplicate();
  const events = new bullmq.QueueEvents(QUEUE, { connection: listener });
  // The watch below reports a lost connection.
  for (const emitter of [queue, events, listener]) (emitter as NodeJS.EventEmitter).on("error", () => {});
  const order = randomUUID();
  const keepOrder = async (): Promise<unknown> =>
    (await redis.expire(orderKey(order), ORDER_KEPT_SECONDS)) ||
    redis.set(orderKey(order), orderText, "EX", ORDER_KEPT_SECONDS);
  await Promise.all([keepOrder(), events.waitUntilReady()]);

  // By job. An event only says when to look; each is also looked at on every watch, in case its event was lost.
  const waiting = new Map<string, () => void>();
  events.on("completed", ({ jobId }) => waiting.get(jobId)?.());
  const pending = new Set<(error: Error) => void>();
  let [upAt, closed] = [performance.now(), false];
  const watch = setInterval(async () => {
    if (redis.status !== "ready") {
      if (performance.now() - upAt < REDIS_DOWN_FOR_MS) return;
      for (const reject of pending) reject(new Error("lost the connection to Redis. Run the sweep again to resume."));
      return;
    }
    upAt = performance.now();
    const [, workers] = await Promise.all([keepOrder(), queue.getWorkersCount()]).catch(() => [1, 1]);
    for (const wake of waiting.values()) wake();
    if (workers === 0 && !closed) warn("no worker is on the queue yet. Start one with openmam worker --queue URL.");
  }, WATCH_EVERY_MS);

  /** Undefined if the job is gone, and has left no reply of its own. */
  const sendOnce = async (job: BatchJob): Promise<JobReply | undefined> => {
    const jobId = randomUUID();
    const nextLook = (): Promise<void> => new Promise((wake) => waiting.set(jobId, wake));
    let look = nextLook();
    try {
      await queue.add("batch", job, { jobId, removeOnComplete: true, removeOnFail: true });
      for (;;) {
        await look;
        look = nextLook();
        // In this order, since a worker leaves its reply before its job goes.
        const [isQueued, text] = await Promise.all([redis.exists(queue.toKey(jobId)), redis.get(replyKey(jobId))]);
        if (!text && isQueued) continue;
        await redis.del(replyKey(jobId));
        const stored: StoredReply | undefined = text ? JSON.parse(text) : undefined;
        return stored?.answers === jobDigest(job) ? stored.reply : undefined;
      }
    } finally {
      waiting.delete(jobId);
    }
  };

  const send = async (job: BatchJob): Promise<JobReply> => {
    for (let sent = 0; sent < MOST_SENDINGS; sent++) {
      const reply = await sendOnce(job);
      if (reply) return reply;
      warn("the queue lost a batch, which was sent again.");
    }
    throw new Error(
      `a batch was lost ${MOST_SENDINGS} times. Give Redis maxmemory-policy noeviction, and the workers this version of OpenMAM.`,
    );
  };

  return {
    ask: (points) =>
      new Promise((resolve, reject) => {
        pending.add(reject);
        send({ order, points })
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      }),
    async close() {
      closed = true;
      clearInterval(watch);
      const tidied = Promise.allSettled([
        redis.del(orderKey(order)),
        ...[...waiting.keys()].map((id) => queue.remove(id)),
      ]);
      await Promise.race([
        tidied.then(() => Promise.allSettled([events.close(), queue.close()])),
        sleep(WATCH_EVERY_MS, undefined, { ref: false }),
      ]);
      for (const connection of [listener, redis]) connection.disconnect();
    },
  };
}
