// An xlsx file is a zip archive of XML. Its parser takes hundreds of bytes for each cell, so all is counted first.
import { Unzip, UnzipInflate, zipSync } from "fflate";
import { decoded } from "../decode.js";
import { CUT_DOWN, holdTo, holdUnpacked, LIMITS, refuse } from "../limits.js";

// A piece can grow a thousandfold before it is counted.
const PIECE_BYTES = 2 ** 13;

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Their size is counted as they are unpacked, since the sizes that an archive states may lie. */
function partsOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array[]>();
  let size = 0;
  const archive = new Unzip((entry) => {
    const pieces: Uint8Array[] = [];
    files.set(entry.name, pieces);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      if (size <= LIMITS.unpackedBytes) pieces.push(piece);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    archive.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    holdUnpacked(size);
  }
  return new Map([...files].map(([name, pieces]) => [name, joined(pieces)]));
}

/** Counts no further than one past `most`. */
function count(texts: readonly string[], tag: string, most: number): number {
  const pattern = new RegExp(`<(?:\\w{1,20}:)?(?:${tag})[\\s>/]`, "g");
  let found = 0;
  for (const text of texts) while (found <= most && pattern.test(text)) found++;
  return found;
}

function tagsIn(texts: readonly string[], name: string): string[] {
  return texts.flatMap((text) => text.match(new RegExp(`<(?:\\w{1,20}:)?${name}\\s[^<]*`, "g")) ?? []);
}

const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`, "i").exec(tag)?.[1] ?? "";

/** A part that several sheets name is parsed once for each. */
function sharesParts(texts: ReadonlyMap<string, string>): boolean {
  const named = (pattern: RegExp): string[] => [...texts].flatMap(([name, text]) => (pattern.test(name) ? text : []));
  const targets = new Map(
    tagsIn(named(/(^|\/)_rels\/workbook[^/]*\.rels$/i), "Relationship").map((tag) => [
      attribute(tag, "Id"),
      attribute(tag, "Target").toLowerCase().split("/").slice(-2).join("/"),
    ]),
  );
  const parts = tagsIn([...texts.values()], "sheet").flatMap((tag) => targets.get(attribute(tag, "id")) ?? []);
  return new Set(parts).size < parts.length;
}

/** The same archive with nothing compressed, once it is known to be within the limits. */
export function screenedArchive(bytes: Uint8Array): Uint8Array {
  const parts = partsOf(bytes);
  const isMarkup = ([, part]: [string, Uint8Array]): boolean => part.subarray(0, 64).includes("<".charCodeAt(0));
  const named = new Map([...parts].filter(isMarkup).map(([name, part]) => [name, decoded(part)]));
  const texts = [...named.values()];
  const { sheets, workbookCells, cells } = LIMITS;
  if (count(texts, "sheet", sheets) > sheets) refuse(`it has more than ${sheets} sheets. ${CUT_DOWN}`);
  if (sharesParts(named)) refuse("several of its sheets are one part of the file, so it is damaged. Save it again.");
  // Values, and the texts that they share.
  if (["v|is", "si"].some((tag) => count(texts, tag, workbookCells) > workbookCells))
    refuse(`it has more than ${workbookCells} cells. ${CUT_DOWN}`);
  holdTo(0, count(texts, "c", cells));
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
