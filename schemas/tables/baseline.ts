import { BY_ROW, column, type LabelColumn, type TableSchema, type Variables } from "../arrow/table.js";

const COLUMNS = {
  variable: column.label(),
  year: column.year(),
  unit: column.label(),
  source: column.label(),
  value: column.number(BY_ROW),
};

export type BaselineSchema<D extends string> = TableSchema<Record<D, LabelColumn> & typeof COLUMNS> & {
  readonly variables: Variables;
};

/** A pack table of series by year. `source` says where each series comes from, and marks a proxy. */
export function defineBaseline<const D extends string = never>(definition: {
  readonly name: string;
  readonly description: string;
  readonly dimensions?: readonly D[];
  readonly variables: Variables;
}): BaselineSchema<D> {
  const { name, description, dimensions = [], variables } = definition;
  const labels = Object.fromEntries(dimensions.map((dimension) => [dimension, column.label()]));
  const columns = { ...(labels as Record<D, LabelColumn>), ...COLUMNS };
  return { name, description, columns, keys: [...dimensions, "variable", "year"], variables };
}
