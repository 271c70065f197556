import { parquetWriteBuffer } from "hyparquet-writer";
import type { PlainColumn } from "./columns.js";

const TYPES = { label: "STRING", year: "INT32", number: "DOUBLE" } as const;

export function writeParquet(columns: readonly PlainColumn[], notes: Readonly<Record<string, string>>): Uint8Array {
  return new Uint8Array(
    parquetWriteBuffer({
      columnData: columns.map(({ name, kind, cells }) => ({ name, data: cells, type: TYPES[kind] })),
      kvMetadata: Object.entries(notes).map(([key, value]) => ({ key, value })),
    }),
  );
}
