import { type CellObject, read, utils } from "@e965/xlsx";
import { holdTo } from "../limits.js";
import { screenedArchive } from "./archive.js";
import { cellValue, filledRows, type Row, type Sheet, type Value } from "./sheet.js";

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
  const book = read(isZip && limited ? screenedArchive(bytes) : bytes, {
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
