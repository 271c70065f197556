import type { Cache } from "../cache/cache.js";
import { digest } from "../cache/node-host.js";
import { cachedFile } from "../io/write/results.js";
import type { Graph } from "../pipeline/graph.js";
import type { HeldTable } from "../pipeline/held.js";
import { type About, runReport, STAGES_MARK } from "../report/run.js";
import { stageGraph, stageSources } from "../report/stages.js";
import type { StageReport } from "../schemas/files/run-record.js";

/** The build fills this in (scripts/constants.ts). */
declare const REPORT_FINGERPRINT: string;

/** The page. All of it but its account of the stages is cached. */
export async function reportFile(
  held: Readonly<Record<string, HeldTable>>,
  about: About,
  graph: Graph,
  stages: readonly StageReport[],
  cache: Cache,
): Promise<string> {
  const entries = Object.entries(held);
  const key = cache.enabled
    ? digest(
        JSON.stringify([REPORT_FINGERPRINT, about, entries.map(([name, { content }]) => [name, content(digest).hash])]),
      )
    : "";
  const bytes = await cachedFile(cache, key, () =>
    Buffer.from(runReport(Object.fromEntries(entries.map(([name, one]) => [name, one.table()])), about)),
  );
  const [before, after] = Buffer.from(bytes).toString().split(STAGES_MARK);
  return before + stageGraph(stages, stageSources(graph)).text + after;
}
