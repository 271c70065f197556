import { DataType, type Table } from "apache-arrow";
import { bytesOf } from "../cache/host.js";
import { labelColumn, runsOf } from "../schemas/arrow/columns.js";
import { tableFromColumns } from "../schemas/arrow/encode.js";
import { sharedNumbers, sharedYears } from "../schemas/arrow/shared.js";
import type { Column } from "../schemas/arrow/table.js";

/** What a cache entry says of a table. It has a blob for each column. Arrow's own format takes far longer to write. */
export interface TableLayout {
  readonly rows: number;
  readonly columns: readonly (readonly [name: string, column: Column, labels?: readonly string[]])[];
}

/** Labels go as runs, each a first row and a code. */
export function packTable(table: Table): { layout: TableLayout; blobs: Uint8Array[] } {
  const packed = table.schema.fields.map(
    ({ name, type, nullable, metadata }): [TableLayout["columns"][number], ArrayBufferView] => {
      if (DataType.isDictionary(type)) {
        const column = labelColumn(table, name);
        return [[name, { kind: "label" }, column.labels], runsOf(column)];
      }
      if (DataType.isInt(type)) return [[name, { kind: "year" }], sharedYears(table, name)];
      return [
        [name, { kind: "number", unit: metadata.get("unit") ?? "", optional: nullable }],
        sharedNumbers(table, name),
      ];
    },
  );
  return {
    layout: { rows: table.numRows, columns: packed.map(([column]) => column) },
    blobs: packed.map(([, cells]) => bytesOf(cells)),
  };
}

export function unpackTable({ rows, columns }: TableLayout, blobs: readonly Uint8Array[]): Table {
  return tableFromColumns(
    rows,
    columns.map(([name, column, labels = []], j) => {
      // A copy, since the bytes may be a shared cache's own.
      const { buffer } = new Uint8Array(blobs[j]);
      if (column.kind !== "label")
        return [name, column, column.kind === "year" ? new Int32Array(buffer) : new Float64Array(buffer)];
      const [runs, codes] = [new Int32Array(buffer), new Int32Array(rows)];
      for (let i = 0; i < runs.length; i += 2) codes.fill(runs[i + 1], runs[i], runs[i + 2] ?? rows);
      return [name, column, { codes, labels }];
    }),
  );
}

/** A table that shares no writable memory with this one. */
export function copyOf(table: Table): Table {
  const { layout, blobs } = packTable(table);
  return unpackTable(layout, blobs);
}
