import type { Columns } from "../arrow/table.js";
import type { ResolvedScenario } from "./scenario.js";

export const RUN_FORMAT = 1;
export const RUN_RECORD = "run.json";
export const REPORT_FILE = "report.html";

export interface StageReport {
  readonly name: string;
  readonly status: "ran" | "cached";
  readonly reason: string;
  readonly key: string;
  readonly ms: number;
  /** Present only where it was checked. */
  readonly deterministic?: boolean;
}

/** Enough of a table's schema to read its file without the stage that made it. */
export interface TableRecord {
  readonly name: string;
  /** Absent where no file was written. */
  readonly file?: string;
  /** Its place in a workbook. */
  readonly sheet?: string;
  /** True if its file has the years across. `columns` are those of the long table. */
  readonly wide?: boolean;
  readonly keys: readonly string[];
  readonly columns: Columns;
}

/** What `run.json` keeps. */
export interface RunRecord {
  readonly format: typeof RUN_FORMAT;
  /** With defaults filled in, every stage's parameters among them. */
  readonly scenario: ResolvedScenario;
  readonly package: { readonly name: string; readonly version: string };
  readonly pack: { readonly name: string; readonly version: string };
  readonly stages: readonly StageReport[];
  readonly tables: readonly TableRecord[];
  readonly warnings: readonly string[];
}

/** The reason that a cached stage gives. */
export const SAME_RECIPE = "same code, parameters and inputs";
