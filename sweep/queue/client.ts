import { setTimeout as sleep } from "node:timers/promises";
import type { Order } from "../order.js";
import type { Workers } from "../points.js";
import { fromReply } from "../threads.js";
import { openExchange } from "./exchange.js";
import { withoutRepeats } from "./redis.js";

// A refused batch goes back on the queue for other workers. The sweep gives up if for this long all are refused.
const RETRY_MS = 200;
const REFUSED_FOR_MS = 10_000;

/** Workers on other machines, through Redis. BullMQ gives a dead worker's batch to another. */
export async function queueWorkers(
  url: string,
  order: Order,
  threads: number,
  warn: (message: string) => void,
): Promise<Workers> {
  const warnOnce = withoutRepeats(warn);
  const { ask, close } = await openExchange(url, JSON.stringify(order), warnOnce);
  let refusedSince: number | undefined;

  const compute: Workers["compute"] = async (points) => {
    const reply = await ask(points);
    if ("failure" in reply) throw new Error(reply.failure);
    if (!("refused" in reply)) {
      refusedSince = undefined;
      return fromReply(reply);
    }
    refusedSince ??= performance.now();
    if (performance.now() - refusedSince > REFUSED_FOR_MS)
      throw new Error(`the workers refuse this sweep: ${reply.refused}`);
    warnOnce(`a worker refused a batch: ${reply.refused}`);
    await sleep(RETRY_MS);
    return compute(points);
  };
  return { lanes: 2 * threads, compute, close };
}
