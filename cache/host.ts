/** SHA-256 of the pieces one after another, in hex. Text counts as UTF-8. */
export type Digest = (...pieces: readonly (string | Uint8Array)[]) => string;

/** What the core needs from wherever it runs, be that Node or a browser. */
export interface Host {
  readonly digest: Digest;
  /** Milliseconds from any fixed moment. */
  now(): number;
  /** Lets signals, messages and timers be served. */
  nextTurn(): Promise<void>;
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
