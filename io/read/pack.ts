import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Table } from "apache-arrow";
import { digest } from "../../cache/digest.js";
import { noteRead } from "../../cache/trace.js";
import { type HeldTable, holdUnread } from "../../pipeline/held.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { checkTable } from "../../schemas/arrow/check.js";
import { tableFromMatrix, tableFromRows } from "../../schemas/arrow/encode.js";
import type { TableSchema } from "../../schemas/arrow/table.js";
import { BASE_YEAR, FIRST_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { InputError, messageOf } from "../../schemas/errors.js";
import {
  type Growth,
  PACK_FORMAT,
  PACK_MANIFEST,
  type PackManifest,
  type PackTable,
  packManifest,
} from "../../schemas/files/pack.js";
import { parseInput } from "../../schemas/files/parse.js";
import { isKeyed } from "../../schemas/files/settings.js";
import { BUILT_IN_PACK } from "../installation.js";
import { readText } from "./text.js";

export interface Pack {
  readonly manifest: PackManifest;
  /** A growth case's own copy of the table if it has one, or else the one that all cases share. */
  table(schema: TableSchema, growth: Growth): HeldTable;
}

const MEND = "Mend it, or write the pack again with openmam calibrate.";

export function openPack(directory: string = BUILT_IN_PACK): Pack {
  const manifestFile = join(directory, PACK_MANIFEST);
  if (!existsSync(manifestFile))
    throw new InputError(
      `this is not a pack: it has no ${PACK_MANIFEST}. Name a folder that openmam calibrate wrote.`,
      { file: directory },
    );
  const manifest = parseJson(manifestFile, readText(manifestFile), (json) => {
    if (isKeyed(json) && Number(json.format) > PACK_FORMAT)
      throw new Error(`its format, ${json.format}, needs a newer OpenMAM`);
    const found = parseInput(packManifest, json);
    const { first, base, last } = found.years;
    if (first !== FIRST_YEAR || base !== BASE_YEAR || last !== LAST_YEAR)
      throw new Error(`its years must be ${FIRST_YEAR}, ${BASE_YEAR} and ${LAST_YEAR}`);
    return found;
  });
  return {
    manifest,
    table(schema, growth) {
      const own = join(directory, growth, `${schema.name}.json`);
      const isOwn = existsSync(own);
      if (!isOwn) noteRead(own, undefined);
      const file = isOwn ? own : join(directory, `${schema.name}.json`);
      const text = readText(file);
      // The text stands for the content, so a cached run need not parse it.
      return holdUnread({ hash: digest(text), parts: {} }, () =>
        parseJson(file, text, (json) => decode(schema, json as PackTable)),
      );
    },
  };
}

function parseJson<T>(file: string, text: string, use: (json: unknown) => T): T {
  try {
    return use(JSON.parse(text));
  } catch (error) {
    throw new InputError(`${messageOf(error).replace(/\.$/, "")}. ${MEND}`, { file });
  }
}

function decodeMatrix(schema: TableSchema, rows: PackTable["rows"], across: PackTable["across"]): Table {
  const areNames = (labels: readonly unknown[]): boolean =>
    labels.every((label) => typeof label === "string") && new Set(labels).size === labels.length;
  if (!Array.isArray(across) || !areNames(across) || !areNames(rows.map(([name]) => name)))
    throw new Error('its rows, and the list "across", need a name each, with none repeated');
  for (const [name, values] of rows)
    if (!Array.isArray(values) || values.length !== across.length || !values.every(Number.isFinite))
      throw new Error(`row ${name} needs ${across.length} numbers`);
  return tableFromMatrix(schema, rows as [string, number[]][], across);
}

function decode(schema: TableSchema, { columns, rows, across }: PackTable): Table {
  if (!Array.isArray(columns) || !Array.isArray(rows)) throw new Error('it needs the lists "columns" and "rows"');
  if (schema.columns.row) return decodeMatrix(schema, rows, across);
  const isLabel = columns.map((name) => schema.columns[name]?.kind === "label");
  let above: Record<string, unknown> = {};
  const records = rows.map((row: PackTable["rows"][number], i) => {
    const record: Record<string, unknown> = {};
    for (let j = 0; j < columns.length; j++) record[columns[j]] = isLabel[j] ? (row[j] ?? above[columns[j]]) : row[j];
    if (Array.isArray(record.value) && !record.value.every(Number.isFinite))
      throw new Error(`row ${i + 1} has a value that is not a number`);
    above = record;
    return record as Record<string, never>;
  });
  const table = schema.columns.year ? tableFromSeries(schema, records) : tableFromRows(schema, records);
  checkTable(schema, table);
  return table;
}
