import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { REPORT_FILE, RUN_RECORD, type RunRecord } from "../../schemas/files/run-record.js";
import { FORMATS } from "./writers.js";

/** What runs and sweeps write beside their tables. */
const OTHER_RESULTS = [
  RUN_RECORD,
  REPORT_FILE,
  "results.xlsx",
  "input_rows.csv",
  "sweep.json",
  "results.csv",
  "sensitivity.csv",
];

function recordedTables(directory: string): string[] {
  try {
    const { tables }: RunRecord = JSON.parse(readFileSync(join(directory, RUN_RECORD), "utf8"));
    return tables.map(({ name }) => name);
  } catch {
    return []; // No earlier run, or none that can be read
  }
}

/**
 * A warning that names the earlier results in a folder that are not among the files to `keep`, if there are any.
 * `tables` are those that this model can write.
 */
export function leftovers(directory: string, keep: readonly string[], tables: Iterable<string>): string | undefined {
  const known = new Set([...tables, ...recordedTables(directory)]);
  const isTable = ({ name, ext }: { name: string; ext: string }): boolean =>
    known.has(name) && FORMATS.some((format) => ext === `.${format}`);
  let files: string[] = [];
  try {
    files = readdirSync(directory);
  } catch {
    // The folder is new, or else writing meets the same fault and explains it.
  }
  const left = files.filter((file) => !keep.includes(file) && (OTHER_RESULTS.includes(file) || isTable(parse(file))));
  if (left.length === 0) return undefined;
  return `${directory} also holds ${left.sort().join(", ")} from an earlier run, which may be of another scenario. Nothing was deleted.`;
}
