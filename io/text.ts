import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { noteRead } from "../cache/trace.js";
import { InputError, messageOf } from "../schemas/errors.js";

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file. Check the path; one inside a file is relative to that file.",
  EISDIR: "this is a folder. Name a file.",
};

export function readBytes(file: string): Buffer {
  try {
    const bytes = readFileSync(file);
    noteRead(file, bytes);
    return bytes;
  } catch (error) {
    const fault = READ_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
    throw new InputError(fault ?? `cannot read it (${messageOf(error)}).`, { file });
  }
}

/** A text file in UTF-8, or in UTF-16 with a byte-order mark, with every line end as \n. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  const mark = bytes.toString("hex", 0, 2);
  const isWide = mark === "fffe" || mark === "feff";
  const decoded = isWide ? new TextDecoder(mark === "fffe" ? "utf-16le" : "utf-16be").decode(bytes) : bytes.toString();
  const text = (decoded.startsWith("\ufeff") ? decoded.slice(1) : decoded)
    .replaceAll("\r\n", "\n")
    .replaceAll("\r", "\n");
  if (isWide || (isUtf8(bytes) && !bytes.includes(0))) return text;
  const fault = text.search(/[\0\ufffd]/);
  throw new InputError("this is not UTF-8 text. Save the file as UTF-8 (in a spreadsheet, as CSV UTF-8).", {
    file,
    line: text.slice(0, fault).split("\n").length,
  });
}
