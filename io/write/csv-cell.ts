// A spreadsheet runs text that starts with one of these as a formula, unless an apostrophe comes first.
const FORMULA = /^'*[\s]*[=+\-@\t\r]/;

/** A cell of text. */
export function csvCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The text that `csvCell` was given, from the cell as it is read. */
export function textInCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

export function csvLine(cells: readonly unknown[]): string {
  const text = (cell: unknown): string => {
    if (typeof cell === "number") return Number.isNaN(cell) ? "" : String(cell);
    return cell === undefined || cell === null ? "" : csvCell(typeof cell === "string" ? cell : JSON.stringify(cell));
  };
  return `${cells.map(text).join(",")}\n`;
}

/** Records with the same keys, under those as headings. */
export function recordsCsv(records: readonly object[]): string {
  return [Object.keys(records[0]), ...records.map(Object.values)].map(csvLine).join("");
}
