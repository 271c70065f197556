import { setTimeout as sleep } from "node:timers/promises";
import { AwsV4Signer } from "aws4fetch";
import type { Environment } from "./s3-address.js";

export interface S3Request {
  readonly method: string;
  readonly url: string;
  readonly region: string;
  readonly body?: Uint8Array;
}

export interface S3Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
}

/** The connection broke, as one that lay idle may. */
class Dropped extends Error {}

// A store that is silent for this long is taken to be down for the rest of the run.
const PATIENCE_MS = 3000;
// An upload shows no progress, so it gets time for a slow link as well.
const SLOWEST_BYTES_PER_MS = 500;
const TICK_MS = 100;
const RETRY_AFTER_MS = [100, 300, 900];
const MOST_REDIRECTS = 3;

/** Time is counted in ticks. A stage that holds the thread costs one tick however long it takes, and so is no silence. */
function silence(limitMs: number): { readonly signal: AbortSignal; heard(): void; stop(): void } {
  const controller = new AbortController();
  let ticks = 0;
  const timer = setInterval(() => ++ticks * TICK_MS >= limitMs && controller.abort(), TICK_MS);
  return {
    signal: controller.signal,
    heard: () => {
      ticks = 0;
    },
    stop: () => clearInterval(timer),
  };
}

/** Without credentials a request is anonymous. */
async function sendOnce({ method, url, region, body: bytes }: S3Request, environment: Environment): Promise<S3Reply> {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = environment;
  const body = bytes as Uint8Array<ArrayBuffer> | undefined;
  const { signal, heard, stop } = silence(PATIENCE_MS + (body?.length ?? 0) / SLOWEST_BYTES_PER_MS);
  try {
    const signing = { method, url, body, region, service: "s3", sessionToken: environment.AWS_SESSION_TOKEN };
    const { url: target, headers } =
      accessKeyId && secretAccessKey
        ? await new AwsV4Signer({ ...signing, accessKeyId, secretAccessKey }).sign()
        : { url, headers: undefined };
    const response = await fetch(target, { method, headers, body, redirect: "manual", signal });
    const chunks: Uint8Array[] = [];
    for await (const chunk of response.body ?? []) {
      chunks.push(chunk);
      heard();
    }
    return { status: response.status, headers: response.headers, bytes: Buffer.concat(chunks) };
  } catch (error) {
    if (signal.aborted) throw new Error("no answer in time");
    // Only a code is passed on: the text of a failed request can quote its headers.
    throw new Dropped((error as { cause?: { code?: string } }).cause?.code ?? "the request failed");
  } finally {
    stop();
  }
}

/** Follows temporary redirects, and tries again after a server's error, or a dropped connection if the store `wasUp`. */
export async function send(first: S3Request, environment: Environment, wasUp: boolean): Promise<S3Reply> {
  let [request, redirects] = [first, 0];
  for (const waits = [...RETRY_AFTER_MS]; ; ) {
    const reply = await sendOnce(request, environment).catch((error: unknown) => {
      if (error instanceof Dropped && wasUp && waits.length > 0) return undefined;
      throw error;
    });
    const target = reply?.status === 307 && redirects++ < MOST_REDIRECTS && redirected(request.url, reply);
    if (target) request = { ...request, url: target };
    else if (reply && ((reply.status < 500 && reply.status !== 429) || waits.length === 0)) return reply;
    else await sleep(waits.shift());
  }
}

/** A signed request never goes from HTTPS to plain HTTP. */
function redirected(url: string, { headers }: S3Reply): string | undefined {
  const location = headers.get("location");
  const target = location && URL.canParse(location, url) ? new URL(location, url) : undefined;
  return target && ["https:", new URL(url).protocol].includes(target.protocol) ? target.href : undefined;
}
