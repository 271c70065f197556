import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../schemas/errors.js";

export interface CsvRow {
  readonly cells: readonly string[];
  readonly line: number;
}

/** The number that a cell holds, if it is written plainly. */
export function plainNumber(text: string): number | undefined {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Rows with anything in them, trimmed. The first line shows whether commas, semicolons or tabs divide cells. */
export function csvRows(file: string, text: string): CsvRow[] {
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ",";
  // Without quotes there is nothing to parse, and splitting is ten times quicker.
  const rows = text.includes('"')
    ? quotedRows(file, text, delimiter)
    : text.split("\n").map((line, i) => ({ cells: line.split(delimiter), line: i + 1 }));
  const filled = rows
    .map(({ cells, line }) => ({ cells: cells.map((cell) => cell.trim()), line }))
    .filter(({ cells }) => cells.some(Boolean));
  if (filled.length === 0) throw new InputError("the file is empty. Add a header and a row for each year.", { file });
  return filled;
}

function quotedRows(file: string, text: string, delimiter: string): CsvRow[] {
  const rows: CsvRow[] = [];
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      trim: true,
      on_record(cells: string[], { lines }) {
        rows.push({ cells, line: lines });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError("this is not valid CSV. Check its quotation marks.", { file, line: Number(error.lines) });
  }
  return rows;
}
