import { type CellObject, read, utils } from "@e965/xlsx";
import { Unzip, UnzipInflate, zipSync } from "fflate";
import { holdTo, holdUnpacked, LIMITS } from "../limits.js";
import { cellValue, filledRows, type Row, type Sheet, type Value } from "./sheet.js";

// A piece can grow a thousandfold before it is counted.
const PIECE_BYTES = 2 ** 13;

/** The same archive with nothing compressed. Its size is counted as it is unpacked, since the sizes that it states may lie. */
function unpacked(bytes: Uint8Array): Uint8Array {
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
  return zipSync(Object.fromEntries([...files].map(([name, pieces]) => [name, Buffer.concat(pieces)])), { level: 0 });
}

/** A formula gives its last value, and a percent the figure that the sheet shows. */
function valueIn({ t: type, v: value, z: format = "", w: shown, f: formula }: CellObject): Value {
  if (type === "e") return shown ?? "#ERROR";
  if (value === undefined) return formula ? `=${formula}` : "";
  const isPercent =
    type === "n" &&
    String(format)
      .replace(/"[^"]*"|\\./g, "")
      .includes("%");
  // The exponent keeps its point from being taken for a thousands separator.
  return isPercent ? `${Number((100 * Number(value)).toPrecision(15)).toExponential()}%` : cellValue(value);
}

export function readWorkbook(file: string, bytes: Uint8Array, limited: boolean): Sheet[] {
  const isZip = bytes[0] === "P".charCodeAt(0);
  const book = read(isZip && limited ? unpacked(bytes) : bytes, {
    type: "array",
    cellNF: true,
    cellDates: true,
    cellHTML: false,
  });
  let [rowCount, cellCount] = [0, 0];
  return book.SheetNames.map((name) => {
    // By its cells, not by the range that it states, which may be the whole grid.
    const rows = new Map<number, Value[]>();
    for (const [address, cell] of Object.entries<CellObject>(book.Sheets[name] ?? {})) {
      const value = address.startsWith("!") ? "" : valueIn(cell);
      if (value === "") continue;
      const { r, c } = utils.decode_cell(address);
      const cells = rows.get(r) ?? [];
      if (!rows.has(r)) rowCount++;
      cellCount += Math.max(0, c + 1 - cells.length);
      if (limited) holdTo(rowCount, cellCount);
      while (cells.length < c) cells.push("");
      cells[c] = value;
      rows.set(r, cells);
    }
    const inOrder = [...rows].map(([r, cells]): Row => ({ cells, line: r + 1 })).sort((a, b) => a.line - b.line);
    return { file: `${file}[${name}]`, name, rows: filledRows(inOrder) };
  });
}
