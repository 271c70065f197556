import { tableFromIPC } from "apache-arrow";
import { InputError, messageOf } from "../../../schemas/errors.js";
import { holdTo, LIMITS, TOO_LARGE } from "../limits.js";
import { decodeText, readBytes } from "../text.js";
import { csvSheet } from "./csv.js";
import { jsonSheet } from "./json.js";
import { parquetSheet } from "./parquet.js";
import { rowsOf, type Sheet } from "./sheet.js";

const STARTS = {
  "504b0304": "workbook",
  d0cf11e0: "workbook",
  "50415231": "Parquet",
  "4152524f": "Arrow",
  ffffffff: "Arrow",
} as const;

/**
 * The tables in a file of any format that we read. Its content says which, not its name.
 * What a run wrote is not `limited`, since a plug-in's table may have any size.
 */
export async function readSheets(path: string, { shown = path, limited = true } = {}): Promise<Sheet[]> {
  const bytes = readBytes(path, limited ? LIMITS.fileBytes : undefined);
  const format = STARTS[bytes.toString("hex", 0, 4) as keyof typeof STARTS];
  if (!format) {
    const text = decodeText(shown, bytes);
    if (/^\s*<(!doctype|html|\?xml)/i.test(text.slice(0, 200)))
      throw new InputError("this is a web page or XML, not a table. Download the table again, as CSV or xlsx.", {
        file: shown,
      });
    return [
      /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text.slice(0, 2000)) ? jsonSheet(shown, text) : csvSheet(shown, text, limited),
    ];
  }
  try {
    if (format === "Arrow") return [arrowSheet(shown, bytes, limited)];
    if (format === "Parquet") return [await parquetSheet(shown, { bytes, limited })];
    const { readWorkbook } = await import("../../formats.js");
    return readWorkbook(shown, bytes, limited);
  } catch (error) {
    const problem =
      error instanceof Error && error.name === TOO_LARGE
        ? error.message
        : `this ${format} file cannot be read (${messageOf(error).slice(0, 120)}). Save it again, with no password, or as CSV.`;
    throw new InputError(problem, { file: shown });
  }
}

function arrowSheet(file: string, bytes: Uint8Array, limited: boolean): Sheet {
  const table = tableFromIPC(bytes);
  if (table.numRows === 0) throw new Error("it has no rows, or was cut short");
  if (limited) holdTo(table.numRows, table.numRows * table.numCols);
  const columns = table.schema.fields.map((_, j) => [...(table.getChildAt(j) ?? [])]);
  return {
    file,
    rows: rowsOf(
      table.schema.fields.map(({ name }) => name),
      columns[0].map((_, i) => columns.map((cells) => cells[i])),
    ),
  };
}
