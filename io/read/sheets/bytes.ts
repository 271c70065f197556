import { DataType, tableFromIPC } from "apache-arrow";
import { InputError, messageOf } from "../../../schemas/errors.js";
import { decodeText, markOf } from "../decode.js";
import { holdTo, LIMITS, TOO_LARGE, tooManyBytes } from "../limits.js";
import { csvSheet } from "./csv.js";
import { jsonSheets } from "./json.js";
import { rowsOf, type Sheet } from "./sheet.js";

type Reader = (file: string, bytes: Uint8Array, limited: boolean) => Sheet[] | Promise<Sheet[]>;

export interface SheetOptions {
  /** What a run wrote is not limited, since a plug-in's table may have any size. */
  readonly limited?: boolean;
  /** These need large libraries, so the caller says how to load them. `readWorkbook` runs in a browser too. */
  readonly workbook?: Reader;
  readonly Parquet?: Reader;
}

const STARTS: Readonly<Record<string, "workbook" | "Parquet" | "Arrow">> = {
  "504b0304": "workbook",
  d0cf11e0: "workbook",
  "50415231": "Parquet",
  "4152524f": "Arrow",
  ffffffff: "Arrow",
};

/** The tables in a file of any format that we read. Its content says which, not its name. */
export async function sheetsIn(file: string, bytes: Uint8Array, options: SheetOptions = {}): Promise<Sheet[]> {
  const { limited = true } = options;
  if (limited && bytes.length > LIMITS.fileBytes) throw new InputError(tooManyBytes(LIMITS.fileBytes), { file });
  const format = STARTS[markOf(bytes, 4)];
  if (!format) return textSheets(file, decodeText(file, bytes), limited);
  const read = format === "Arrow" ? arrowSheets : options[format];
  if (!read) throw new InputError(`a ${format} file cannot be read here. Save it as CSV.`, { file });
  try {
    return await read(file, bytes, limited);
  } catch (error) {
    const problem =
      error instanceof Error && error.name === TOO_LARGE
        ? error.message
        : `this ${format} file cannot be read (${messageOf(error).slice(0, 120)}). Save it again, with no password, or as CSV.`;
    throw new InputError(problem, { file });
  }
}

function textSheets(file: string, text: string, limited: boolean): Sheet[] {
  if (/^\s*<(!doctype|html|\?xml)/i.test(text.slice(0, 200)))
    throw new InputError("this is a web page or XML, not a table. Download the table again, as CSV or xlsx.", { file });
  const isJson = /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text.slice(0, 2000));
  return isJson ? jsonSheets(file, text) : [csvSheet(file, text, limited)];
}

function arrowSheets(file: string, bytes: Uint8Array, limited: boolean): Sheet[] {
  const table = tableFromIPC(bytes);
  if (table.numRows === 0) throw new Error("it has no rows, or was cut short");
  if (limited) holdTo(table.numRows, table.numRows * table.numCols);
  const { fields } = table.schema;
  const columns = fields.map(({ type }, j) => {
    const cells = [...(table.getChildAt(j) ?? [])];
    return DataType.isDate(type) || DataType.isTimestamp(type)
      ? cells.map((ms) => (ms === null ? ms : new Date(ms)))
      : cells;
  });
  const records = columns[0].map((_, i) => columns.map((cells) => cells[i]));
  const names = fields.map(({ name }) => name);
  return [{ file, rows: rowsOf(names, records) }];
}
