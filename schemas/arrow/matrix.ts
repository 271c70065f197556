import { unknownName } from "../errors.js";
import { remembered } from "../remember.js";
import { labelColumn, numberColumn } from "./columns.js";
import { column, defineTable, type LabelColumn, type NumberColumn, type TableOf, type TableSchema } from "./table.js";

export type MatrixSchema = TableSchema<{ row: LabelColumn; column: LabelColumn; value: NumberColumn }>;

/** A pack table with a row for every cell of a matrix. */
export function defineMatrix(name: string, description: string, unit: string): MatrixSchema {
  const columns = { row: column.label(), column: column.label(), value: column.number(unit) };
  return defineTable({ name, description, columns, keys: ["row", "column"] });
}

/** Cells found by label. Asking for a label that is absent is an error. */
export interface Cells {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  get(row: string, column: string): number;
}

/** The same for hot loops: a cell is `cells[rowAt(row) + columnAt(column)]`. */
export interface Grid extends Cells {
  readonly cells: Float64Array;
  rowAt(row: string): number;
  columnAt(column: string): number;
}

/** `cells` go row by row. */
export function gridOf(rows: readonly string[], columns: readonly string[], cells: Float64Array): Grid {
  const finder = (kind: string, labels: readonly string[], step: number): ((label: string) => number) => {
    const positions = new Map(labels.map((label, i) => [label, i * step]));
    return (label) => {
      const position = positions.get(label);
      if (position === undefined) throw new Error(unknownName(kind, label, labels));
      return position;
    };
  };
  const [rowAt, columnAt] = [finder("row", rows, columns.length), finder("column", columns, 1)];
  return { rows, columns, cells, rowAt, columnAt, get: (row, name) => cells[rowAt(row) + columnAt(name)] };
}

const KNOWN = new WeakMap<object, Grid>();

/** A pack's matrix, which its reader has laid out row by row. */
export function matrixOf(table: TableOf<MatrixSchema>): Grid {
  return remembered(KNOWN, table, () =>
    gridOf(labelColumn(table, "row").labels, labelColumn(table, "column").labels, numberColumn(table, "value")),
  );
}

/** One column, in the order of `rows`. */
export function columnOf(grid: Grid, rows: readonly string[], name: string): Float64Array {
  const at = grid.columnAt(name);
  return Float64Array.from(rows, (row) => grid.cells[grid.rowAt(row) + at]);
}
