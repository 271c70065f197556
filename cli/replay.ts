// A run whose every stage is cached depends only on its arguments and on the files that it reads. If none of those has
// changed since the last such command, the launcher repeats that run's output without loading the model.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../cache/atomic.js";
import { digest } from "../cache/digest.js";
import { type Envelope, seal, sealOf, unseal } from "../cache/envelope.js";
import { DEFAULT_CACHE, markUsed } from "../cache/stores.js";
import type { Trace } from "../cache/trace.js";
import { allCached, RUN_RECORD, type RunRecord } from "../schemas/files/run-record.js";
import { showProgress } from "./progress.js";
import { allowClosedOutput, note, print, printJson } from "./terminal.js";

/** A hash of all of the command's code. The build fills it in. */
declare const COMMAND_FINGERPRINT: string;

/** What a run tells the user when it is done. */
export interface Outcome {
  readonly record: RunRecord;
  readonly out: string;
  readonly report: string | undefined;
  readonly json: boolean;
  readonly summary: string | undefined;
}

interface Replay extends Outcome {
  readonly files: readonly (readonly [string, string | null])[];
  readonly entries: readonly (readonly [string, string | null])[];
  readonly results: readonly (readonly [string, string])[];
  /** The names of the files that are this entry's own blobs. */
  readonly repeats: readonly string[];
}

export function tell({ record, out, report, json, summary }: Outcome): void {
  note(`Wrote ${record.tables.map(({ name }) => name).join(", ")} to ${out}\n${report ? `Report: ${report}\n` : ""}`);
  if (json) printJson(record);
  else if (summary) print(summary);
}

function replayName(): string {
  // The command's own path says which built-in pack it reads.
  return `runs/${digest(JSON.stringify([COMMAND_FINGERPRINT, process.cwd(), process.argv.slice(1)]))}`;
}

export function saveReplay(cache: string, { files, entries, results, repeats }: Trace, outcome: Outcome): void {
  if ([...entries.values()].includes(null)) return;
  const header: Replay = {
    ...outcome,
    record: { ...outcome.record, stages: allCached(outcome.record.stages) },
    files: [...files],
    entries: [...entries],
    results: [...results],
    repeats: [...repeats.keys()],
  };
  const name = replayName();
  try {
    writeAtomically([
      [join(cache, name), seal(name, { header, blobs: [...repeats.values()].map((text) => Buffer.from(text())) })],
    ]);
  } catch {
    // The next run then takes the long way.
  }
}

/** False, having shown nothing, unless it could repeat the run. */
export function replay(): boolean {
  let saved: Replay | undefined;
  try {
    saved = restore(cacheFolder(process.argv.slice(2)));
  } catch {
    // The long way meets the same fault, and explains it.
  }
  if (!saved) return false;
  allowClosedOutput();
  for (const stage of saved.record.stages) showProgress({ type: "stage-finished", stage });
  for (const message of saved.record.warnings) showProgress({ type: "warning", message });
  tell(saved);
  return true;
}

/** A wrong guess only finds no replay, since its name covers every argument. */
function cacheFolder(args: readonly string[]): string {
  const at = args.findLastIndex((word) => word === "--cache" || word.startsWith("--cache="));
  return at < 0 ? DEFAULT_CACHE : args[at].slice("--cache=".length) || args[at + 1];
}

function restore(cache: string): Replay | undefined {
  const open = (name: string, wanted?: string | null): Envelope | undefined => {
    const bytes = readFileSync(join(cache, name));
    markUsed(join(cache, name));
    return wanted === undefined || wanted === sealOf(bytes) ? unseal(name, bytes) : undefined;
  };
  const { header, blobs = [] } = open(replayName()) ?? {};
  const saved = header as Replay | undefined;
  if (!saved?.files.every(([file, before]) => digestOf(file) === before)) return undefined;
  const entries = new Map(saved.entries.map(([name, wanted]) => [name, open(name, wanted)]));
  if ([...entries.values()].includes(undefined)) return undefined;
  writeAtomically([
    ...saved.results.map(
      ([file, entry]) => [join(saved.out, file), (entries.get(entry) as Envelope).blobs[0]] as const,
    ),
    ...saved.repeats.map((file, i) => [join(saved.out, file), blobs[i]] as const),
    [join(saved.out, RUN_RECORD), `${JSON.stringify(saved.record, null, 2)}\n`],
  ]);
  return saved;
}

/** Undefined for a pipe, which only the long way may read. */
function digestOf(file: string): string | null | undefined {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found) return null;
  return found.isFile() ? digest(readFileSync(file)) : undefined;
}
