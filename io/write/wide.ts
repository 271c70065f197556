import { makeData, RecordBatch, Schema, Struct, Table } from "apache-arrow";
import { labelColumn, numberColumn } from "../../schemas/arrow/columns.js";
import { tableFromRows } from "../../schemas/arrow/encode.js";
import { BY_ROW, type Columns, column, type NumberColumn, type TableSchema } from "../../schemas/arrow/table.js";
import { remembered } from "../../schemas/remember.js";

export const MEASURE = "measure";

/** Whether a table can have its years across. */
export function hasYears({ columns, keys }: Pick<TableSchema, "columns" | "keys">): boolean {
  const isByLabels = keys.every((key) => key === "year" || columns[key].kind === "label");
  return (
    isByLabels &&
    keys.includes("year") &&
    columns.year?.kind === "year" &&
    !(MEASURE in columns) &&
    columns.unit?.kind !== "number"
  );
}

/** A row for each series and number column, which `measure` names, and a column for each year. */
export function toWide(columns: Columns, table: Table): Table {
  const names = Object.keys(columns);
  const labels = names
    .filter((name) => columns[name].kind === "label")
    .map((name) => ({ name, ...labelColumn(table, name) }));
  const measures = names
    .filter((name) => name !== "year" && columns[name].kind !== "label")
    .map((name) => ({ name, values: numberColumn(table, name) }));
  const years = numberColumn(table, "year");
  const across = [...new Set(years)].sort((a, b) => a - b);
  const rows = new Map<string, Record<string, string | number | null>>();
  for (let i = 0; i < table.numRows; i++) {
    const series = labels.map(({ codes }) => codes[i]).join();
    for (const { name, values } of measures) {
      if (Number.isNaN(values[i])) continue;
      const row = remembered(rows, `${series} ${name}`, () => {
        const own = Object.fromEntries(labels.map((label) => [label.name, label.labels[label.codes[i]]]));
        const { unit = "year" } = columns[name] as NumberColumn;
        return {
          ...Object.fromEntries(across.map((year) => [`${year} `, null])),
          ...own,
          [MEASURE]: name,
          unit: unit === BY_ROW ? own.unit : unit,
        };
      });
      row[`${years[i]} `] = values[i];
    }
  }
  const wide: Columns = Object.fromEntries([
    ...[...labels.map(({ name }) => name).filter((name) => name !== "unit"), MEASURE, "unit"].map((name) => [
      name,
      column.label(),
    ]),
    // An object would put keys that are whole numbers first.
    ...across.map((year) => [`${year} `, column.number(BY_ROW, { optional: true })]),
  ]);
  const made = tableFromRows({ name: "wide", description: "", columns: wide, keys: [] }, [...rows.values()] as never[]);
  return renamed(made);
}

function renamed(table: Table): Table {
  return withSchema(table, new Schema(table.schema.fields.map((field) => field.clone({ name: field.name.trim() }))));
}

/** The same columns under other names or notes. */
export function withSchema(table: Table, schema: Schema): Table {
  const batches = table.batches.map(
    ({ data }) =>
      new RecordBatch(
        schema,
        makeData({ type: new Struct(schema.fields), length: data.length, children: data.children }),
      ),
  );
  return new Table(schema, batches);
}
