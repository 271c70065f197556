import { DataType, type Table } from "apache-arrow";
import { labelColumn, runStarts, sharedNumbers } from "../schemas/arrow/columns.js";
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
  const numbers: Float64Array[] = [];
  for (const { name, type, metadata } of table.schema.fields) {
    if (DataType.isDictionary(type)) {
      const { codes, labels } = labelColumn(table, name);
      pieces.push(JSON.stringify([name, "label", table.numRows, labels]), bytesOf(codes));
    } else {
      const values = sharedNumbers(table, name);
      pieces.push(JSON.stringify([name, String(type), table.numRows, metadata.get("unit")]), bytesOf(values));
      numbers.push(values);
    }
  }
  return { hash: digest(...pieces), parts: partsBy ? partsOf(table, partsBy, numbers) : {} };
}

function partsOf(table: Table, by: string, numbers: readonly Float64Array[]): Record<string, string> {
  const column = labelColumn(table, by);
  const { codes, labels } = column;
  const sums = new Int32Array(labels.length);
  const starts = runStarts([column], codes.length);
  for (const { buffer, byteOffset, length } of numbers) {
    const words = new Int32Array(buffer, byteOffset, 2 * length);
    for (let run = 1; run < starts.length; run++) {
      const code = codes[starts[run - 1]];
      sums[code] = mixed(sums[code], words, 2 * starts[run - 1], 2 * starts[run]);
    }
  }
  return Object.fromEntries(labels.map((label, code) => [label, sums[code].toString(36)]));
}

function mixed(seed: number, words: Int32Array, start: number, end: number): number {
  let sum = seed;
  for (let i = start; i < end; i++) sum = Math.imul(sum ^ words[i] ^ (sum >>> 15), 0x2c1b3c6d) ^ 1;
  return sum;
}
