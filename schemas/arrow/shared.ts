// A table's numbers, made once for the hash, the cache and the writers. Do not change them.
import type { Table } from "apache-arrow";
import { remembered } from "../remember.js";
import { originOf } from "./build.js";
import { numberColumn, withoutNegativeZero } from "./columns.js";

const KNOWN_NUMBERS = new WeakMap<Table["batches"], Map<string, Float64Array>>();

/** Arrow's own array, if the table is a built-in stage's, which no other code can write to. */
function ownValues(table: Table, name: string): unknown {
  const chunk = originOf(table) && table.getChild(name)?.data[0];
  return chunk?.nullCount === 0 && chunk.values;
}

/** With NaN for an empty cell, and no -0. */
export function sharedNumbers(table: Table, name: string): Float64Array {
  const own = ownValues(table, name);
  if (own instanceof Float64Array) return own;
  const known = remembered(KNOWN_NUMBERS, table.batches, () => new Map());
  return remembered(known, name, () => withoutNegativeZero(numberColumn(table, name)));
}

export function sharedYears(table: Table, name: string): Int32Array {
  const own = ownValues(table, name);
  return own instanceof Int32Array ? own : new Int32Array(sharedNumbers(table, name));
}
