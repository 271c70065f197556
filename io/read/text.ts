import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { InputError, messageOf } from "../../schemas/errors.js";
import { decodeText } from "./decode.js";
import { tooManyBytes } from "./limits.js";

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check the path; one inside a file is relative to that file.",
  EISDIR: "this is a folder. Name a file.",
};

/** At most `most` + 1 bytes, since a pipe tells its size only by ending. */
function readUpTo(file: string, most: number): Buffer {
  const handle = openSync(file, "r");
  try {
    const found = fstatSync(handle);
    if (found.isFile() && found.size <= most) return readFileSync(handle);
    const bytes = Buffer.allocUnsafeSlow(most + 1);
    let length = 0;
    for (let got = 1; got > 0 && length <= most; length += got)
      got = readSync(handle, bytes, length, most + 1 - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(handle);
  }
}

export function readBytes(file: string, most?: number): Buffer {
  let bytes: Buffer;
  try {
    bytes = most === undefined ? readFileSync(file) : readUpTo(file, most);
  } catch (error) {
    const fault = READ_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
    throw new InputError(fault ?? `cannot read it (${messageOf(error)}).`, { file });
  }
  if (most !== undefined && bytes.length > most) throw new InputError(tooManyBytes(most), { file });
  return bytes;
}

export function readText(file: string, most?: number): string {
  return decodeText(file, readBytes(file, most));
}
