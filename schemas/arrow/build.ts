import { Table } from "apache-arrow";
import type { Path } from "../dimensions/years.js";
import type { Lookup } from "../lookup.js";
import { encodeSeries, type Series } from "./encode.js";
import type { Columns, TableOf, TableSchema } from "./table.js";

type Cells = Readonly<Record<string, unknown>>;

/** The series that a table was made from. */
export interface Origin {
  readonly schema: TableSchema;
  readonly series: readonly Cells[];
  /** Adds a series' columns that follow from its others. */
  complete(one: Cells): Cells;
  /** What `pathsOf` has read from it. */
  readonly paths: Map<string, Lookup<Path>>;
  encoded?: Table;
}

// A field, since entries of a WeakMap are slow to collect, and a sweep makes many tables.
const ORIGIN = Symbol("origin");

export function originOf(table: Table): Origin | undefined {
  return (table as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN];
}

/** The table with its buffers filled now, and no tie left to the paths that it was made from. */
export function encoded<T extends Table>(table: T): T {
  const origin = originOf(table);
  if (!origin) return table;
  origin.encoded ??= encodeSeries(origin.schema, origin.series.map(origin.complete) as Series<Columns>[]);
  return origin.encoded as T;
}

// All of an Arrow table's methods work from these three fields.
const DEFERRED_TABLE: object = Object.create(
  Table.prototype,
  Object.fromEntries(
    ["schema", "batches", "_offsets"].map((field) => [
      field,
      {
        get(this: Table): unknown {
          return Reflect.get(encoded(this), field);
        },
      },
    ]),
  ),
);

/**
 * An Arrow table with a row for every series and every year. Its buffers are filled when something first reads them,
 * so the paths must not change afterwards. A stage that reads it by `pathsOf` gets the paths themselves, which spares
 * a sweep most of its time.
 */
export function tableFromSeries<C extends Columns>(
  schema: TableSchema<C>,
  series: readonly Series<C>[],
): TableOf<TableSchema<C>> {
  return deferredTable(schema, series, (one) => one);
}

export function deferredTable<S extends TableSchema, One extends object>(
  schema: S,
  series: readonly One[],
  complete: (one: One) => object,
): TableOf<S> {
  const table = Object.create(DEFERRED_TABLE);
  table[ORIGIN] = { schema, series, complete, paths: new Map(), encoded: undefined };
  return table;
}
