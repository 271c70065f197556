import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { InputError, messageOf } from "../../schemas/errors.js";
import { CUT_DOWN } from "./limits.js";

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
  if (most !== undefined && bytes.length > most)
    throw new InputError(`it is larger than ${most / 2 ** 20} MB. ${CUT_DOWN}`, { file });
  return bytes;
}

export function readText(file: string, most?: number): string {
  return decodeText(file, readBytes(file, most));
}

// Bytes 80 to 9F of Windows-1252. The rest are as in Latin-1. Node 20's TextDecoder gets these wrong.
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decoded(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  // Without a byte-order mark, UTF-16 shows in the zero half of its first letter.
  if (mark === "fffe" || /^..00$/.test(mark)) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff" || /^00..$/.test(mark)) return new TextDecoder("utf-16be").decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
}

/** UTF-8, UTF-16 or Windows-1252, with every line end as \n. */
export function decodeText(file: string, bytes: Buffer): string {
  const whole = decoded(bytes);
  const text = whole.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
  const fault = text.indexOf("\0");
  if (fault < 0) return text;
  throw new InputError("this is not text that can be read. Save the file as UTF-8 (in a spreadsheet, as CSV UTF-8).", {
    file,
    line: text.slice(0, fault).split("\n").length,
  });
}
