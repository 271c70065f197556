import { digest } from "./digest.js";

// Layout: MAGIC, the hex digest of all that follows it, the header's length, the header as JSON, then the blobs.
const MAGIC = "OPENMAM1";
const BODY_START = MAGIC.length + 64;
const LENGTH_BYTES = 8;

/** What every cached file holds. */
export interface Envelope {
  readonly header: unknown;
  readonly blobs: readonly Uint8Array[];
}

// Arrow reads its buffers in place only at multiples of 8 bytes.
function aligned(length: number): number {
  return Math.ceil(length / 8) * 8;
}

/** `name` is sealed in, so that a sound file under the wrong name does not open. */
export function seal(name: string, { header, blobs }: Envelope): Uint8Array {
  const head = Buffer.from(JSON.stringify({ name, header, lengths: blobs.map((blob) => blob.length) }));
  const pieces = [head, ...blobs];
  let offset = BODY_START + LENGTH_BYTES;
  const bytes = Buffer.alloc(pieces.reduce((total, piece) => total + aligned(piece.length), offset));
  bytes.writeUInt32LE(head.length, BODY_START);
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += aligned(piece.length);
  }
  bytes.write(MAGIC + digest(bytes.subarray(BODY_START)), "latin1");
  return bytes;
}

/** The digest that sealed bytes claim for themselves. */
export function sealOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, BODY_START)).toString("latin1");
}

/** Undefined if the bytes are damaged, of another format, or sealed under another name. */
export function unseal(name: string, stored: Uint8Array): Envelope | undefined {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  if (bytes.length < BODY_START + LENGTH_BYTES) return undefined;
  if (bytes.toString("latin1", 0, BODY_START) !== MAGIC + digest(bytes.subarray(BODY_START))) return undefined;
  const start = BODY_START + LENGTH_BYTES;
  const headLength = bytes.readUInt32LE(BODY_START);
  const head: { name: string; header: unknown; lengths: number[] } = JSON.parse(
    bytes.toString("utf8", start, start + headLength),
  );
  if (head.name !== name) return undefined;
  let offset = start + aligned(headLength);
  const blobs = head.lengths.map((length) => {
    const blob = bytes.subarray(offset, offset + length);
    offset += aligned(length);
    return blob;
  });
  return { header: head.header, blobs };
}
