import { DataType, type Table } from "apache-arrow";
import { labelColumn, runStarts } from "../../schemas/arrow/columns.js";
import { sharedNumbers } from "../../schemas/arrow/shared.js";
import { csvCell } from "./csv-cell.js";
import { WIDEST_DECIMAL, writeDecimal } from "./decimal.js";

const [COMMA, NEWLINE] = Buffer.from(",\n");

/** Label columns that stand side by side, as one: each row's code picks their bytes, with a comma after each. */
interface Labels {
  readonly codes: Int32Array;
  /** Where each code's bytes start in `bytes`, and then where the last end. */
  readonly starts: Int32Array;
  readonly bytes: DataView;
}

/** Labels, or a column of numbers, or both in that order. */
interface Stretch extends Labels {
  /** Empty where there are only labels. */
  readonly values: Float64Array;
}

const WORD = 4;

function stretchOf(table: Table, names: readonly string[], values: Float64Array): Stretch {
  const columns = names.map((name) => labelColumn(table, name));
  const cells = columns.map(({ labels }) => labels.map((label) => `${csvCell(label)},`));
  const runs = runStarts(columns, table.numRows);
  const codes = new Int32Array(table.numRows);
  const texts = runs.slice(0, -1).map((row, run) => {
    codes.fill(run, row, runs[run + 1]);
    return columns.map((column, j) => cells[j][column.codes[row]]).join("");
  });
  const starts = new Int32Array(texts.length + 1);
  for (const [run, text] of texts.entries()) starts[run + 1] = starts[run] + Buffer.byteLength(text);
  const { buffer, byteOffset, length } = Buffer.from(texts.join("") + " ".repeat(WORD));
  return { codes, starts, bytes: new DataView(buffer, byteOffset, length), values };
}

function stretchesOf(table: Table): Stretch[] {
  const stretches: Stretch[] = [];
  let labels: string[] = [];
  for (const { name, type } of table.schema.fields) {
    if (DataType.isDictionary(type)) labels.push(name);
    else {
      stretches.push(stretchOf(table, labels, sharedNumbers(table, name)));
      labels = [];
    }
  }
  return labels.length > 0 ? [...stretches, stretchOf(table, labels, new Float64Array())] : stretches;
}

/** Bytes go straight into one buffer, which is several times faster than a string for each cell. */
export function tableToCsv(table: Table): Uint8Array {
  const stretches = stretchesOf(table);
  const widths = stretches.map(({ starts }) =>
    starts.reduce((most, at, i) => Math.max(most, at - (starts[i - 1] ?? 0)), 0),
  );
  const header = Buffer.from(`${table.schema.fields.map(({ name }) => csvCell(name)).join(",")}\n`);
  const rows = table.numRows;
  const out = Buffer.allocUnsafeSlow(
    widths.reduce((total, width) => total + rows * (width + WIDEST_DECIMAL + 1), header.length),
  );
  return out.subarray(0, appendRows(new DataView(out.buffer), header.copy(out), stretches, rows));
}

function appendRows(out: DataView, start: number, stretches: readonly Stretch[], rows: number): number {
  let end = start;
  for (let row = 0; row < rows; row++) end = appendRow(out, end, stretches, row);
  return end;
}

function appendRow(out: DataView, start: number, stretches: readonly Stretch[], row: number): number {
  let end = start;
  for (let j = 0; j < stretches.length; j++) {
    const { codes, starts, bytes, values } = stretches[j];
    const from = starts[codes[row]];
    const length = starts[codes[row] + 1] - from;
    // Whole words, so the last may run over. What follows writes over that.
    for (let i = 0; i < length; i += WORD) out.setInt32(end + i, bytes.getInt32(from + i));
    end += length;
    if (values.length === 0) continue;
    if (!Number.isNaN(values[row])) end = writeDecimal(out, end, values, row);
    out.setUint8(end++, COMMA);
  }
  out.setUint8(end - 1, NEWLINE);
  return end;
}
