import { parentPort, workerData } from "node:worker_threads";
import { type Compressors, parquetMetadata, parquetRead, snappyUncompress } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { holdTo, holdUnpacked } from "../limits.js";
import type { ParquetJob, ParquetReply } from "./parquet.js";
import { type Row, rowsOf } from "./sheet.js";

type Unpack = (input: Uint8Array, length: number) => Uint8Array;

const snappy: Unpack = (input, length) => {
  const output = new Uint8Array(length);
  snappyUncompress(input, output);
  return output;
};

/** Each page states its own size, whatever the file's summary says. */
function counted(): Compressors {
  let bytes = 0;
  const entries = Object.entries<Unpack>({ ...compressors, SNAPPY: snappy }).map(([name, unpack]) => [
    name,
    (input: Uint8Array, length: number) => {
      bytes += length;
      holdUnpacked(bytes);
      return unpack(input, length);
    },
  ]);
  return Object.fromEntries(entries);
}

async function readRows({ bytes, limited }: ParquetJob): Promise<Row[]> {
  const { buffer } = new Uint8Array(bytes);
  const metadata = parquetMetadata(buffer);
  const [root, ...columns] = metadata.schema;
  if (root.num_children !== columns.length) throw new Error("it has nested columns");
  if (limited) holdTo(Number(metadata.num_rows), Number(metadata.num_rows) * columns.length);
  let records: unknown[][] = [];
  const onComplete = (all: unknown[][]): void => {
    records = all;
  };
  await parquetRead({ file: buffer, metadata, compressors: limited ? counted() : compressors, onComplete });
  return rowsOf(
    columns.map(({ name }) => name),
    records,
  );
}

readRows(workerData as ParquetJob).then(
  (rows) => parentPort?.postMessage({ rows } satisfies ParquetReply),
  (error: Error) => parentPort?.postMessage({ name: error.name, message: error.message } satisfies ParquetReply),
);
