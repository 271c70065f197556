import type { Table } from "apache-arrow";
import { type Content, contentOf } from "../cache/content.js";
import type { TableSchema } from "../schemas/arrow/table.js";

/** A table on its way downstream. One from the cache is decoded only if something reads it. */
export interface HeldTable {
  readonly content: Content;
  table(): Table;
}

export function hold(schema: TableSchema, table: Table): HeldTable {
  const partsBy = schema.keys.find((key) => schema.columns[key].kind === "label");
  let content: Content | undefined;
  return {
    get content() {
      content ??= contentOf(table, partsBy);
      return content;
    },
    table: () => table,
  };
}

/** A table whose content is known before it is read. */
export function holdUnread(content: Content, read: () => Table): HeldTable {
  let table: Table | undefined;
  return {
    content,
    table() {
      table ??= read();
      return table;
    },
  };
}
