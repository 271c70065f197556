import { InputError } from "../../schemas/errors.js";

// Bytes 80 to 9F of Windows-1252. The rest are as in Latin-1. Node 20's TextDecoder gets these wrong.
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function fromWindows(bytes: Uint8Array): string {
  const wide = new DataView(new ArrayBuffer(2 * bytes.length));
  for (let i = 0; i < bytes.length; i++)
    wide.setUint16(2 * i, WINDOWS_SIGNS.charCodeAt(bytes[i] - 0x80) || bytes[i], true);
  return new TextDecoder("utf-16le").decode(wide);
}

/** The first bytes, by which a format or an encoding is known. */
export function markOf(bytes: Uint8Array, length: number): string {
  return Array.from(bytes.subarray(0, length), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function decoded(bytes: Uint8Array): string {
  const mark = markOf(bytes, 2);
  // Without a byte-order mark, UTF-16 shows in the zero half of its first letter.
  if (mark === "fffe" || /^..00$/.test(mark)) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff" || /^00..$/.test(mark)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return fromWindows(bytes);
  }
}

/** UTF-8, UTF-16 or Windows-1252, with every line end as \n. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const whole = decoded(bytes);
  const text = whole.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
  const fault = text.indexOf("\0");
  if (fault < 0) return text;
  throw new InputError("this is not text that can be read. Save the file as UTF-8 (in a spreadsheet, as CSV UTF-8).", {
    file,
    line: text.slice(0, fault).split("\n").length,
  });
}
