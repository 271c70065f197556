import { relative } from "node:path";
import type { FileData } from "../cache/atomic.js";
import type { Cache } from "../cache/cache.js";
import type { InputRow } from "../io/read/energy/input.js";
import type { LoadedScenario } from "../io/read/scenario.js";
import { VERSION } from "../io/version.js";
import { recordsCsv } from "../io/write/csv-cell.js";
import { leftovers } from "../io/write/leftovers.js";
import type { Model } from "../model/open.js";
import type { HeldTable } from "../pipeline/held.js";
import { REPORT_FILE, RUN_RECORD, type RunRecord } from "../schemas/files/run-record.js";
import { reportFile } from "./report-file.js";
import { type Layout, tableFiles } from "./run-files.js";

const INPUT_ROWS = "input_rows.csv";

type Files = [name: string, data: FileData][];

interface Contents {
  readonly model: Model & LoadedScenario;
  readonly tables: Readonly<Record<string, HeldTable>>;
  /** The tables that get a file. */
  readonly wanted: readonly string[];
  /** The tables that the report reads, if there is to be one. */
  readonly drawn?: readonly string[];
  readonly layout: Layout;
  readonly record: RunRecord;
  readonly rows: readonly InputRow[];
}

/** All that a run writes but its record. */
export async function folderFiles(
  { model: { scenario, graph, pack }, tables, wanted, drawn, layout, record, rows }: Contents,
  cache: Cache,
): Promise<Files> {
  const some = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, tables[name]]));
  const provenance = {
    scenario: JSON.stringify(scenario),
    package: `openmam ${VERSION}`,
    pack: `${pack.manifest.name} ${pack.manifest.version}`,
    sources: pack.manifest.sources.map(({ publisher }) => publisher).join("; "),
  };
  const files: Files = await tableFiles(graph, some(wanted), layout, provenance, cache);
  if (rows.length > 0) files.push([INPUT_ROWS, recordsCsv(rows)]);
  if (drawn) {
    const about = { scenario, version: VERSION, pack: pack.manifest, warnings: record.warnings, rows };
    files.push([REPORT_FILE, await reportFile(some(drawn), about, graph, record.stages, cache)]);
  }
  return files;
}

/** A warning, if the folder holds results of another run that these files do not replace. */
export function leftoversIn(out: string, files: Files, model: Model): string | undefined {
  // A scenario's own files may lie beside its results, under a table's name.
  const own = Object.values(model.files).map(({ path }) => relative(out, path));
  return leftovers(out, [...files.map(([name]) => name), RUN_RECORD, ...own], model.graph.tables.keys());
}
