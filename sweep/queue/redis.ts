import type { Redis } from "ioredis";
import { digest } from "../../cache/node-host.js";
import { InputError } from "../../schemas/errors.js";
import type { Point } from "../designs.js";
import type { Reply } from "../thread.js";

export const QUEUE = "openmam-sweep";

export interface BatchJob {
  /** The id of an order, which Redis holds once for all its batches. */
  readonly order: string;
  readonly points: readonly Point[];
}

/** `refused`: the worker lacks the code that the order names. `failure`: it has it, and broke. */
export type JobReply = Reply | { readonly refused: string } | { readonly failure: string };

/** What a worker leaves in Redis. */
export interface StoredReply {
  /** The `jobDigest` of what it answers. */
  readonly answers: string;
  readonly reply: JobReply;
}

export function jobDigest({ order, points }: BatchJob): string {
  return digest(order, JSON.stringify(points));
}

/** A reply has a key of its own, which expires, since BullMQ keeps a job's result until someone removes it. */
export function replyKey(jobId: string): string {
  return `openmam:reply:${jobId}`;
}

export function orderKey(id: string): string {
  return `openmam:order:${id}`;
}

const CONNECT_MS = 3000;

/** BullMQ and a live connection. They are optional packages, loaded only here. */
export async function connect(url: string): Promise<{ bullmq: typeof import("bullmq"); redis: Redis }> {
  if (!URL.canParse(url) || !/^rediss?:$/.test(new URL(url).protocol) || !new URL(url).host) {
    throw new InputError("this is not a Redis URL. Write redis://HOST:PORT.", { file: "--queue" });
  }
  const [bullmq, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]).catch(() => {
    throw new Error(
      "a queue needs the optional packages bullmq and ioredis. Install OpenMAM again without --omit=optional.",
    );
  });
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let fault = "no answer in time";
  redis.on("error", (error: NodeJS.ErrnoException) => {
    fault = error.code ?? error.message;
  });
  const timer = setTimeout(() => redis.disconnect(), CONNECT_MS);
  try {
    await redis.connect();
    return { bullmq, redis };
  } catch {
    redis.disconnect();
    // The host alone, since the URL may hold a password.
    throw new Error(
      `cannot reach Redis at ${new URL(url).host} (${fault}). Start it with redis-server, or check the URL.`,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** A fault on a queue recurs with every job, and is worth telling once. */
export function withoutRepeats(warn: (message: string) => void): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    if (!told.has(message)) warn(message);
    told.add(message);
  };
}
