import type { Dictionary, Float64, Int32, Table, Utf8 } from "apache-arrow";

export interface LabelColumn {
  readonly kind: "label";
}
export interface YearColumn {
  readonly kind: "year";
}
export interface NumberColumn {
  readonly kind: "number";
  readonly unit: string;
  /** Whether a cell may be empty. */
  readonly optional: boolean;
}
export type Column = LabelColumn | YearColumn | NumberColumn;
export type Columns = Readonly<Record<string, Column>>;

/** The unit of a number column whose rows each state their own, in the column `unit`. */
export const BY_ROW = "by row";

export const column = {
  label: (): LabelColumn => ({ kind: "label" }),
  year: (): YearColumn => ({ kind: "year" }),
  number: (unit: string, { optional = false }: { optional?: boolean } = {}): NumberColumn => ({
    kind: "number",
    unit,
    optional,
  }),
};

export interface Variable {
  readonly unit: string;
  readonly description: string;
  /** The name in NEMS, where there is one. */
  readonly nems?: string;
  /** True for rates and for series that can cross zero: they have no percent change. */
  readonly differenceOnly?: boolean;
}
export type Variables = Readonly<Record<string, Variable>>;

export interface TableSchema<C extends Columns = Columns> {
  readonly name: string;
  readonly description: string;
  readonly columns: C;
  /** The columns that together identify a row. */
  readonly keys: readonly string[];
  /** What the `variable` column may hold. Each row's `unit` must be its variable's. */
  readonly variables?: Variables;
  /** True where there is no history: a table made from paths leaves out the years before the base year. */
  readonly startsAtBase?: boolean;
}

export function defineTable<const C extends Columns>(
  schema: TableSchema<C> & { readonly keys: readonly (keyof C & string)[] },
): TableSchema<C> {
  return schema;
}

export type LabelType = Dictionary<Utf8, Int32>;
type ArrowType<C extends Column> = C extends LabelColumn ? LabelType : C extends YearColumn ? Int32 : Float64;
export type ArrowColumns<C extends Columns> = { -readonly [K in keyof C]: ArrowType<C[K]> };

/** The Arrow table that a schema describes. */
export type TableOf<S extends TableSchema> = Table<ArrowColumns<S["columns"]>>;

/** The unit of one of a table's variables. */
export function unitIn({ variables = {} }: TableSchema, variable: string): string {
  return variables[variable].unit;
}
