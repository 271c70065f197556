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
  const rows: CsvRow[] = [];
  try {
    parse(text, {
      delimiter: /[,;\t]/.exec(text)?.[0] ?? ",",
      relax_column_count: true,
      trim: true,
      skip_records_with_empty_values: true,
      on_record(cells: string[], { lines }) {
        rows.push({ cells: cells.map((cell) => cell.trim()), line: lines });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError("this is not valid CSV. Check its quotation marks.", { file, line: Number(error.lines) });
  }
  if (rows.length === 0) throw new InputError("the file is empty. Add a header and a row for each year.", { file });
  return rows;
}
