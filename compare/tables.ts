import type { Table } from "apache-arrow";
import { labelColumn, numberColumn } from "../schemas/arrow/columns.js";
import type { TableRecord } from "../schemas/files/run-record.js";

/** Two numbers agree if they are within `absolute` plus `relative` times the first. */
export interface Tolerance {
  readonly relative: number;
  readonly absolute: number;
}

/** A series' largest difference in one column. */
export interface Difference {
  readonly table: string;
  /** Its labels, such as `pacific real_gdp`. */
  readonly series: string;
  readonly column: string;
  readonly year: number | null;
  readonly before: number | null;
  readonly after: number | null;
  /** The gap over the larger of the two, from 0 to 2. */
  readonly relative: number;
}

export interface TableComparison {
  readonly compared: number;
  readonly differing: number;
  readonly differences: readonly Difference[];
  /** Rows, columns and labels that do not match. */
  readonly mismatches: readonly string[];
}

export interface RecordedTable {
  readonly record: TableRecord;
  readonly table: Table;
}

function textsOf({ record, table }: RecordedTable, name: string): string[] {
  if (record.columns[name].kind !== "label") return Array.from(numberColumn(table, name), String);
  const { codes, labels } = labelColumn(table, name);
  return Array.from(codes, (code) => labels[code]);
}

function rowNames(side: RecordedTable, keys: readonly string[], separator: string): string[] {
  const columns = keys.map((key) => textsOf(side, key));
  return Array.from({ length: side.table.numRows }, (_, row) => columns.map((cells) => cells[row]).join(separator));
}

/** Rows are matched by their keys, never by position. A column that only `after` has is no difference. */
export function compareTables(
  before: RecordedTable,
  after: RecordedTable,
  { relative, absolute }: Tolerance,
): TableComparison {
  const { name, keys, columns } = before.record;
  const reshaped = Object.keys(columns).filter(
    (column) => JSON.stringify(columns[column]) !== JSON.stringify(after.record.columns[column]),
  );
  if (reshaped.length > 0 || keys.join() !== after.record.keys.join()) {
    return {
      compared: 0,
      differing: 0,
      differences: [],
      mismatches: [
        `${name}: the columns or their units differ (${(reshaped.length > 0 ? reshaped : keys).join(", ")})`,
      ],
    };
  }
  const [oldIds, newIds] = [rowNames(before, keys, "\0"), rowNames(after, keys, "\0")];
  const rowAfter = new Map(newIds.map((id, row) => [id, row]));
  const pairs = oldIds.flatMap((id, row) => (rowAfter.has(id) ? [[row, rowAfter.get(id) as number] as const] : []));
  const mismatches: string[] = [];
  const note = (ids: readonly string[], what: string): void => {
    if (ids.length > 0)
      mismatches.push(
        `${name}: ${ids.length} ${ids.length === 1 ? "row" : "rows"} ${what}, first at ${ids[0].replaceAll("\0", " ")}`,
      );
  };
  const known = new Set(oldIds);
  note(
    oldIds.filter((id) => !rowAfter.has(id)),
    "gone",
  );
  note(
    newIds.filter((id) => !known.has(id)),
    "new",
  );

  const series = rowNames(
    before,
    keys.filter((key) => columns[key].kind !== "year"),
    " ",
  );
  const years = columns.year?.kind === "year" ? numberColumn(before.table, "year") : undefined;
  // These two follow from the levels, and near zero their relative error means nothing.
  const derived = "baseline" in columns && "value" in columns ? ["change", "percent"] : [];
  const worst = new Map<string, Difference>();
  let [compared, differing] = [0, 0];
  for (const column of Object.keys(columns).filter((one) => !keys.includes(one) && !derived.includes(one))) {
    if (columns[column].kind === "label") {
      const [old, now] = [textsOf(before, column), textsOf(after, column)];
      note(
        pairs.filter(([i, j]) => old[i] !== now[j]).map(([i]) => oldIds[i]),
        `with another ${column}`,
      );
      continue;
    }
    const [old, now] = [numberColumn(before.table, column), numberColumn(after.table, column)];
    compared += pairs.length;
    for (const [i, j] of pairs) {
      const gap = Math.abs(now[j] - old[i]);
      if (gap <= absolute + relative * Math.abs(old[i]) || Object.is(old[i], now[j])) continue;
      differing++;
      const size = Number.isNaN(gap) ? 1 : gap / Math.max(Math.abs(old[i]), Math.abs(now[j]));
      if (size <= (worst.get(series[i])?.relative ?? 0)) continue;
      const [a, b] = [old[i], now[j]].map((value) => (Number.isNaN(value) ? null : value));
      worst.set(series[i], {
        table: name,
        series: series[i],
        column,
        year: years?.[i] ?? null,
        before: a,
        after: b,
        relative: size,
      });
    }
  }
  return { compared, differing, differences: [...worst.values()], mismatches };
}
