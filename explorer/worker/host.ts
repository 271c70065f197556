import { createXXHash128 } from "hash-wasm";
import type { Host } from "../../cache/host.js";

/**
 * A browser has no SHA-256 that answers at once, and one in WebAssembly would take longer than the stages. These
 * digests never leave the worker's memory, so the 128 bits of XXH3 serve.
 */
export async function browserHost(): Promise<Host> {
  const hasher = await createXXHash128();
  // Making a buffer for each text would cost more than hashing it. UTF-8 takes at most 3 bytes a unit.
  const [encoder, scratch] = [new TextEncoder(), new Uint8Array(2 ** 16)];
  const bytesOf = (text: string): Uint8Array =>
    3 * text.length > scratch.length
      ? encoder.encode(text)
      : scratch.subarray(0, encoder.encodeInto(text, scratch).written);
  // A timer would wait 4 ms.
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  return {
    digest(...pieces) {
      hasher.init();
      for (const piece of pieces) hasher.update(typeof piece === "string" ? bytesOf(piece) : piece);
      return hasher.digest().padEnd(64, "0");
    },
    now: () => performance.now(),
    nextTurn: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        port2.postMessage(null);
      }),
  };
}
