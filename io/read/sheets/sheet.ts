/** Text is trimmed, and an empty cell is "". A number is one that the file's format stores as such. */
export type Value = string | number;

export interface Row {
  readonly cells: readonly Value[];
  /** From 1. In a format without lines, a record's number after the headings. */
  readonly line: number;
}

/** A table as any format holds it, without its empty rows. It crosses machines as JSON. */
export interface Sheet {
  /** As messages show it: the file, and a workbook's sheet in brackets. */
  readonly file: string;
  readonly name?: string;
  readonly rows: readonly Row[];
  /** Of a text file. */
  readonly delimiter?: string;
  /** The rows that a reply of EIA's API says there are, in this page and the others. */
  readonly total?: number;
}

export function filledRows(rows: readonly Row[]): Row[] {
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ""));
}

export function cellValue(cell: unknown): Value {
  if (typeof cell === "number") return Number.isNaN(cell) ? "" : Number.isFinite(cell) ? cell : String(cell);
  if (typeof cell === "bigint") return Number(cell);
  if (cell instanceof Date && !Number.isNaN(cell.getTime())) return cell.toISOString().slice(0, "2025-01-01".length);
  return typeof cell === "object" && cell !== null ? "(not one value)" : String(cell ?? "").trim();
}

/** Headings, and then a row for each record. */
export function rowsOf(names: readonly unknown[], records: readonly (readonly unknown[])[]): Row[] {
  return filledRows([names, ...records].map((cells, i) => ({ cells: cells.map(cellValue), line: i + 1 })));
}
