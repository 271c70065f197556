import type { Table } from "apache-arrow";
import { tableFromSeries } from "../../../schemas/arrow/build.js";
import { checkTable } from "../../../schemas/arrow/check.js";
import { tableFromMatrix, tableFromRows } from "../../../schemas/arrow/encode.js";
import type { TableSchema } from "../../../schemas/arrow/table.js";
import type { PackTable } from "../../../schemas/files/pack.js";

function decodeMatrix(schema: TableSchema, rows: PackTable["rows"], across: PackTable["across"]): Table {
  const areNames = (labels: readonly unknown[]): boolean =>
    labels.every((label) => typeof label === "string") && new Set(labels).size === labels.length;
  if (!Array.isArray(across) || !areNames(across) || !areNames(rows.map(([name]) => name)))
    throw new Error('its rows, and the list "across", need a name each, with none repeated');
  for (const [name, values] of rows)
    if (!Array.isArray(values) || values.length !== across.length || !values.every(Number.isFinite))
      throw new Error(`row ${name} needs ${across.length} numbers`);
  return tableFromMatrix(schema, rows as [string, number[]][], across);
}

/** Its rows by column, with each repeated label filled in. */
export function recordsOf(schema: TableSchema, { columns, rows }: PackTable): Record<string, unknown>[] {
  const isLabel = columns.map((name) => schema.columns[name]?.kind === "label");
  let above: Record<string, unknown> = {};
  return rows.map((row, i) => {
    const record: Record<string, unknown> = {};
    for (let j = 0; j < columns.length; j++) record[columns[j]] = isLabel[j] ? (row[j] ?? above[columns[j]]) : row[j];
    if (Array.isArray(record.value) && !record.value.every(Number.isFinite))
      throw new Error(`row ${i + 1} has a value that is not a number`);
    above = record;
    return record;
  });
}

export function parseTable(text: string): PackTable {
  const stored: PackTable = JSON.parse(text);
  if (!Array.isArray(stored.columns) || !Array.isArray(stored.rows))
    throw new Error('it needs the lists "columns" and "rows"');
  return stored;
}

export function decode(schema: TableSchema, stored: PackTable): Table {
  if (schema.columns.row) return decodeMatrix(schema, stored.rows, stored.across);
  const records = recordsOf(schema, stored) as Record<string, never>[];
  const table = schema.columns.year ? tableFromSeries(schema, records) : tableFromRows(schema, records);
  checkTable(schema, table);
  return table;
}
