// What passes between the command, the page and its workers. All of it is plain data.
import type { CodeFingerprint } from "../cache/code.js";
import type { EnergyFile } from "../io/read/energy/file.js";
import type { ChartData } from "../report/html.js";
import type { StageReport } from "../schemas/files/run-record.js";

/** A scenario as it is written, not yet checked. */
export type Written = Readonly<Record<string, unknown>>;

export interface Example {
  readonly about: string;
  readonly scenario: Written;
}

export interface OpenedFile extends EnergyFile {
  readonly cases: readonly string[];
}

/** What the workers need. Files and plug-ins go by the names that the scenario gives them. */
export interface Materials {
  readonly pack: Readonly<Record<string, string>>;
  /** Only beside a pack of an earlier format, which it completes. */
  readonly builtInPack?: Readonly<Record<string, string>>;
  readonly files: readonly OpenedFile[];
  readonly plugins: readonly { readonly file: string; readonly script: string; readonly code: CodeFingerprint }[];
}

/** All that the command puts into a page. */
export interface Study {
  /** The page opens on the first. */
  readonly examples: readonly Example[];
  /** The scenario's JSON Schema, with the plug-ins' parameters. */
  readonly schema: object;
  readonly materials: Materials;
}

/** The states and intervals take seconds, so a second worker makes them while the first follows the levers. */
export type Pace = "quick" | "slow";

export interface Request {
  /** Later requests have larger ones. */
  readonly id: number;
  readonly scenario: Written;
  readonly pinned?: Written;
  /** Of the bars and maps. Default: the report's. */
  readonly year?: number;
}

export type ToWorker =
  | { readonly type: "start"; readonly pace: Pace; readonly materials: Materials }
  | { readonly type: "run"; readonly request: Request }
  | { readonly type: "open"; readonly files: readonly File[]; readonly others: readonly string[] }
  | { readonly type: "keep"; readonly files: readonly OpenedFile[] };

export interface Drawn {
  readonly name: string;
  readonly markup: string;
  /** Of each `<figure>`, in order. */
  readonly charts: readonly ChartData[];
  /** Whether it reads a table of the slow worker's. */
  readonly isSlow: boolean;
}

export interface Drawing {
  readonly sections: readonly Drawn[];
  /** The names of all sections, those to come included. */
  readonly order: readonly string[];
  readonly year: number;
}

export interface Failure {
  readonly message: string;
  /** The key at fault. */
  readonly path?: readonly string[];
}

export interface Account {
  readonly stages: readonly StageReport[];
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly warnings: readonly string[];
  /** What the energy files gave. */
  readonly summary?: string;
  /** Markup. */
  readonly assumptions: string;
}

export type Answer = { readonly id: number; readonly pace: Pace } & (
  | ({ readonly type: "drawn" } & Drawing)
  | ({ readonly type: "done" } & Account)
  | ({ readonly type: "failed" } & Failure)
);

export type FromWorker =
  | Answer
  | { readonly type: "opened"; readonly files: readonly OpenedFile[] }
  | ({ readonly type: "refused" } & Failure);
