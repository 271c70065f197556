import type { FileData } from "../cache/atomic.js";
import type { Cache } from "../cache/cache.js";
import { canonicalJson } from "../cache/canonical.js";
import { digest } from "../cache/node-host.js";
import { cachedFile } from "../io/write/results.js";
import { hasYears } from "../io/write/wide.js";
import {
  FORMATS,
  type Provenance,
  type ResultFormat,
  sheetNames,
  tableFile,
  type Written,
  workbookFile,
} from "../io/write/writers.js";
import type { Graph, GraphTable } from "../pipeline/graph.js";
import type { HeldTable } from "../pipeline/held.js";
import { InputError, unknownName } from "../schemas/errors.js";
import type { TableRecord } from "../schemas/files/run-record.js";

/** The build fills this in (scripts/constants.ts). */
declare const WRITERS_FINGERPRINT: string;

const WORKBOOK = "results.xlsx";

export interface Layout {
  readonly format: ResultFormat;
  readonly wide: boolean;
}

export function resultFormat(name: string): ResultFormat {
  const format = FORMATS.find((one) => one === name.toLowerCase());
  if (format) return format;
  throw new InputError(unknownName("format", name, FORMATS));
}

/** Where each table is written, if it is. */
export function tableRecords({ tables }: Graph, names: readonly string[], layout: Layout | undefined): TableRecord[] {
  const sheets = sheetNames(names);
  return names.map((name, i) => {
    const { keys, columns } = (tables.get(name) as GraphTable).schema;
    const place =
      layout?.format === "xlsx" ? { file: WORKBOOK, sheet: sheets[i] } : { file: layout && `${name}.${layout.format}` };
    return { name, ...place, ...(layout?.wide && hasYears({ keys, columns }) && { wide: true }), keys, columns };
  });
}

/** The files of some tables. They are cached too: turning numbers into text takes longer than the rest of a cached run. */
export async function tableFiles(
  graph: Graph,
  held: Readonly<Record<string, HeldTable>>,
  { format, wide }: Layout,
  provenance: Provenance,
  cache: Cache,
): Promise<[string, FileData][]> {
  const schemaOf = (name: string) => (graph.tables.get(name) as GraphTable).schema;
  const written = (name: string): Written => ({ schema: schemaOf(name), table: held[name].table() });
  const file = async (
    name: string,
    tables: readonly string[],
    make: () => Promise<Uint8Array>,
  ): Promise<[string, FileData]> => {
    const notes = [format === "csv" ? null : provenance, tables.map(schemaOf)];
    const key = cache.enabled
      ? digest(
          canonicalJson([
            WRITERS_FINGERPRINT,
            format,
            wide,
            notes,
            tables.map((table) => held[table].content(digest).hash),
          ]),
        )
      : "";
    return [name, await cachedFile(cache, key, make)];
  };
  const names = Object.keys(held);
  if (format === "xlsx") return [await file(WORKBOOK, names, () => workbookFile(names.map(written), wide, provenance))];
  return Promise.all(
    names.map((name) => file(`${name}.${format}`, [name], () => tableFile(format, written(name), wide, provenance))),
  );
}
