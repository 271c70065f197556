import type { Table } from "apache-arrow";
import { type Content, contentOf } from "../cache/content.js";
import type { Digest } from "../cache/host.js";
import type { TableSchema } from "../schemas/arrow/table.js";

/** A table on its way downstream. It is hashed, and one from the cache is decoded, only if something asks. */
export interface HeldTable {
  content(digest: Digest): Content;
  table(): Table;
}

export function hold(schema: TableSchema, table: Table): HeldTable {
  const partsBy = schema.keys.find((key) => schema.columns[key].kind === "label");
  return holdUnread(
    (digest) => contentOf(table, digest, partsBy),
    () => table,
  );
}

/** A table whose content can be told without reading it. */
export function holdUnread(identify: HeldTable["content"], read: () => Table): HeldTable {
  let content: Content | undefined;
  let table: Table | undefined;
  return {
    content(digest) {
      content ??= identify(digest);
      return content;
    },
    table() {
      table ??= read();
      return table;
    },
  };
}
