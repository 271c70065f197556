// A restart file is far larger than the few arrays wanted of it, so they are read by position. Zip libraries take the
// whole file in memory, and fflate does not check an entry's CRC. The layout is that of PKWARE's APPNOTE, section 4.3.
import { fstatSync, readSync } from "node:fs";
import { inflateRawSync } from "node:zlib";

const SIGNATURE = { entry: 0x04034b50, listing: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const LENGTH = { entry: 30, listing: 46, end: 22, end64: 56, locator: 20, comment: 0xffff };
const METHOD = { stored: 0, deflated: 8 };
/** Stands for a number that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff;

export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

function bytesAt(handle: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  const isInside = position >= 0 && position + length <= fstatSync(handle).size;
  if (!isInside || readSync(handle, bytes, 0, length, position) < length) throw new Error("it ends too soon");
  return bytes;
}

function directoryOf(handle: number): { size: number; offset: number } {
  const fileSize = fstatSync(handle).size;
  const tailSize = Math.min(fileSize, LENGTH.locator + LENGTH.end + LENGTH.comment);
  const tail = bytesAt(handle, fileSize - tailSize, tailSize);
  let end = tailSize - LENGTH.end;
  while (end >= 0 && tail.readUInt32LE(end) !== SIGNATURE.end) end--;
  if (end < 0) throw new Error("it is cut short, or is no zip archive");
  const locator = end - LENGTH.locator;
  if (locator < 0 || tail.readUInt32LE(locator) !== SIGNATURE.locator)
    return { size: tail.readUInt32LE(end + 12), offset: tail.readUInt32LE(end + 16) };
  const record = bytesAt(handle, Number(tail.readBigUInt64LE(locator + 8)), LENGTH.end64);
  if (record.readUInt32LE(0) !== SIGNATURE.end64) throw new Error("its list of contents is damaged");
  return { size: Number(record.readBigUInt64LE(40)), offset: Number(record.readBigUInt64LE(48)) };
}

/** The numbers of the zip64 field among an entry's extra fields. */
function longNumbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    return Array.from({ length: field.length >> 3 }, (_, i) => Number(field.readBigUInt64LE(8 * i)));
  }
  return [];
}

/** What an open zip file holds. Its list of contents may take `most` bytes. */
export function zipEntries(handle: number, most: number): ZipEntry[] {
  const directory = directoryOf(handle);
  if (directory.size > most) throw new Error(`its list of contents is larger than ${most / 2 ** 20} MB`);
  const list = bytesAt(handle, directory.offset, directory.size);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < list.length; ) {
    if (at + LENGTH.listing > list.length || list.readUInt32LE(at) !== SIGNATURE.listing)
      throw new Error("its list of contents is damaged");
    const nameEnd = at + LENGTH.listing + list.readUInt16LE(at + 28);
    const extraEnd = nameEnd + list.readUInt16LE(at + 30);
    const long = longNumbers(list.subarray(nameEnd, extraEnd));
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => list.readUInt32LE(at + field))
      .map((short) => (short === ELSEWHERE ? (long.shift() ?? short) : short));
    const name = list.toString("utf8", at + LENGTH.listing, nameEnd);
    entries.push({
      name,
      method: list.readUInt16LE(at + 10),
      crc: list.readUInt32LE(at + 16),
      size,
      packedSize,
      offset,
    });
    at = extraEnd + list.readUInt16LE(at + 32);
  }
  return entries;
}

/** An entry's bytes, of which there may be `most`, whatever size it states. */
export function unzip(handle: number, entry: ZipEntry, most: number): Buffer {
  if (Math.max(entry.size, entry.packedSize) > most) throw new Error(`it is larger than ${most / 2 ** 20} MB`);
  if (!Object.values(METHOD).includes(entry.method)) throw new Error("it is packed in a way that NumPy does not use");
  const head = bytesAt(handle, entry.offset, LENGTH.entry);
  const nameAt = entry.offset + LENGTH.entry;
  const nameLength = head.readUInt16LE(26);
  if (head.readUInt32LE(0) !== SIGNATURE.entry || bytesAt(handle, nameAt, nameLength).toString() !== entry.name)
    throw new Error("it is not where the list of contents says");
  const packed = bytesAt(handle, nameAt + nameLength + head.readUInt16LE(28), entry.packedSize);
  const bytes = entry.method === METHOD.stored ? packed : inflateRawSync(packed, { maxOutputLength: most });
  if (bytes.length !== entry.size || crc32(bytes) !== entry.crc) throw new Error("its checksum is wrong");
  return bytes;
}

/** Node has its own only from 20.15. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}
