import { setTimeout as sleep } from "node:timers/promises";
import { digest } from "../../cache/node-host.js";
import type { Order } from "../order.js";
import type { Workers } from "../points.js";
import { fromReply } from "../threads.js";
import { type BatchJob, connect, type JobReply, orderKey, QUEUE, withoutRepeats } from "./redis.js";

const ORDER_KEPT_SECONDS = 86_400;
const REPLY_KEPT = { age: 3600 };
const WATCH_EVERY_MS = 1000;
// A refused batch goes back on the queue for other workers. The sweep gives up if for this long all are refused.
const RETRY_MS = 200;
const REFUSED_FOR_MS = 10_000;
const REDIS_DOWN_FOR_MS = 15_000;

/** Workers on other machines, through Redis. BullMQ gives a dead worker's batch to another, and completes each job once. */
export async function queueWorkers(
  url: string,
  order: Order,
  threads: number,
  warn: (message: string) => void,
): Promise<Workers> {
  const { bullmq, redis } = await connect(url);
  const queue = new bullmq.Queue<BatchJob, JobReply>(QUEUE, { connection: redis });
  const listener = redis.duplicate();
  const events = new bullmq.QueueEvents(QUEUE, { connection: listener });
  // The watch below reports a lost connection.
  for (const emitter of [queue, events, listener])
    (emitter as NodeJS.EventEmitter).on("error", () => {}).setMaxListeners(0);
  const text = JSON.stringify(order);
  const id = digest(text);
  await redis.set(orderKey(id), text, "EX", ORDER_KEPT_SECONDS);
  await events.waitUntilReady();

  const warnOnce = withoutRepeats(warn);
  let [upAt, closed] = [performance.now(), false];
  let refusedSince: number | undefined;

  const pending = new Set<(error: Error) => void>();
  const failAll = (message: string): void => {
    for (const reject of pending) reject(new Error(`${message}. Run the sweep again to resume.`));
  };
  const watch = setInterval(async () => {
    if (redis.status !== "ready")
      return void (performance.now() - upAt > REDIS_DOWN_FOR_MS && failAll("lost the connection to Redis"));
    upAt = performance.now();
    const [kept, count] = await Promise.all([
      redis.expire(orderKey(id), ORDER_KEPT_SECONDS),
      queue.getWorkersCount(),
    ]).catch(() => [1, 1]);
    if (!kept) failAll("Redis has lost this sweep's jobs");
    if (count === 0 && !closed) warnOnce("no worker is on the queue yet. Start one with openmam worker --queue URL.");
  }, WATCH_EVERY_MS);

  const submit: Workers["compute"] = async (points) => {
    const job = await queue.add(
      "batch",
      { order: id, points },
      { removeOnComplete: REPLY_KEPT, removeOnFail: REPLY_KEPT },
    );
    const reply = await job.waitUntilFinished(events);
    await job.remove();
    if (!("refused" in reply)) {
      refusedSince = undefined;
      return fromReply(reply);
    }
    refusedSince ??= performance.now();
    if (performance.now() - refusedSince > REFUSED_FOR_MS)
      throw new Error(`the workers refuse this sweep: ${reply.refused}`);
    warnOnce(`a worker refused a batch: ${reply.refused}`);
    await sleep(RETRY_MS);
    return submit(points);
  };
  return {
    lanes: 2 * threads,
    compute: (points) =>
      new Promise((resolve, reject) => {
        pending.add(reject);
        submit(points)
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      }),
    async close() {
      closed = true;
      clearInterval(watch);
      await Promise.race([
        Promise.allSettled([events.close(), queue.close()]),
        sleep(WATCH_EVERY_MS, undefined, { ref: false }),
      ]);
      for (const connection of [listener, redis]) connection.disconnect();
    },
  };
}
