import { DataType, type Table } from "apache-arrow";
import { labelColumn, runsOf } from "../schemas/arrow/columns.js";
import { sharedNumbers, sharedYears } from "../schemas/arrow/shared.js";
import { bytesOf, type Digest } from "./host.js";

export interface Content {
  /** Covers column names, units, labels and values in order, and nothing of how Arrow lays them out. */
  readonly hash: string;
  /** A checksum of the numbers under each label of one column. It only names what changed; no key rests on it. */
  readonly parts: Readonly<Record<string, string>>;
}

/** The content of a table that has passed `checkTable`. `partsBy` is the label column that names its series. */
export function contentOf(table: Table, digest: Digest, partsBy?: string): Content {
  const pieces: (string | Uint8Array)[] = [];
  const numbers: (Float64Array | Int32Array)[] = [];
  for (const { name, type, metadata } of table.schema.fields) {
    if (DataType.isDictionary(type)) {
      const column = labelColumn(table, name);
      const runs = runsOf(column);
      pieces.push(JSON.stringify([name, "label", table.numRows, column.labels, runs.length]), bytesOf(runs));
    } else {
      const values = DataType.isInt(type) ? sharedYears(table, name) : sharedNumbers(table, name);
      pieces.push(JSON.stringify([name, String(type), table.numRows, metadata.get("unit")]), bytesOf(values));
      numbers.push(values);
    }
  }
  return { hash: digest(...pieces), parts: partsBy ? partsOf(table, partsBy, numbers) : {} };
}

function partsOf(table: Table, by: string, numbers: readonly (Float64Array | Int32Array)[]): Record<string, string> {
  const column = labelColumn(table, by);
  const [{ labels }, runs] = [column, runsOf(column)];
  const sums = new Int32Array(labels.length);
  for (const { buffer, byteOffset, length, BYTES_PER_ELEMENT } of numbers) {
    const width = BYTES_PER_ELEMENT / 4;
    const words = new Int32Array(buffer, byteOffset, width * length);
    for (let i = 0; i < runs.length; i += 2)
      sums[runs[i + 1]] = mixed(sums[runs[i + 1]], words, width * runs[i], width * (runs[i + 2] ?? length));
  }
  return Object.fromEntries(labels.map((label, code) => [label, sums[code].toString(36)]));
}

function mixed(seed: number, words: Int32Array, start: number, end: number): number {
  let sum = seed;
  for (let i = start; i < end; i++) sum = Math.imul(sum ^ words[i] ^ (sum >>> 15), 0x2c1b3c6d) ^ 1;
  return sum;
}
