import type { TableSchema } from "../../../schemas/arrow/table.js";
import type { PackTable } from "../../../schemas/files/pack.js";
import { recordsOf } from "./decode.js";

/** An older pack's table, with the rows and cells that only the `current` one has. Its own figures all stay. */
export function completed(schema: TableSchema, old: PackTable, current: PackTable): PackTable {
  if (schema.columns.row) return completedMatrix(old, current);
  const keys = schema.keys.filter((key) => key !== "year");
  const byName = (table: PackTable): [string, Record<string, unknown>][] =>
    recordsOf(schema, table).map((record) => [keys.map((key) => record[key]).join("\0"), record]);
  const own = byName(old);
  const names = new Set(own.map(([name]) => name));
  const records = [...own, ...byName(current).filter(([name]) => !names.has(name))].map(([, record]) => record);
  const { columns } = current;
  return { columns, rows: records.map((record) => columns.map((name) => record[name])) as PackTable["rows"] };
}

function completedMatrix(old: PackTable, current: PackTable): PackTable {
  const across = [...new Set([...(old.across ?? []), ...(current.across ?? [])])];
  const [own, others] = [old, current].map(({ rows, across: labels = [] }) => {
    const cellsOf = (values: unknown): Map<string, number> =>
      new Map(labels.map((label, j) => [label, (values as number[])[j]]));
    return new Map(rows.map(([name, values]) => [name, cellsOf(values)]));
  });
  // A cell in neither lies in a row or column that nothing reads.
  const rows = [...new Set([...own.keys(), ...others.keys()])].map((name) => [
    name,
    across.map((label) => own.get(name)?.get(label) ?? others.get(name)?.get(label) ?? 0),
  ]);
  return { columns: old.columns, across, rows };
}
