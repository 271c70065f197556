import type { Cache } from "../cache/cache.js";
import { digest } from "../cache/node-host.js";
import { cachedFile } from "../io/write/results.js";
import type { Graph } from "../pipeline/graph.js";
import type { HeldTable } from "../pipeline/held.js";
import { tableNames } from "../pipeline/stage.js";
import { type About, runReport, STAGES_MARK } from "../report/run.js";
import { stageGraph } from "../report/stages.js";
import type { StageReport } from "../schemas/files/run-record.js";

/** The build fills this in (scripts/constants.ts). */
declare const REPORT_FINGERPRINT: string;

/** The tables that a report draws, if a run has them, each with those that go with it. */
const DRAWN: Readonly<Record<string, readonly string[]>> = {
  energy: [],
  national: ["demand_baseline"],
  intervals: [],
  industry: ["industry_causes"],
  employment: [],
  regional: [],
  occupations: [],
  occupations_detail: [],
  revenue: [],
  households: ["incidence"],
  states: ["state_effects"],
};

/** What a report reads, given the tables that are wanted. None of it makes another stage run. */
export function reportTables({ tables }: Graph, wanted: readonly string[]): string[] {
  return Object.entries(DRAWN)
    .filter(([name]) => wanted.includes(name))
    .flatMap(([name, more]) => [
      name,
      ...more.filter(
        (other) => tables.has(other) && [undefined, tables.get(name)?.maker].includes(tables.get(other)?.maker),
      ),
    ]);
}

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
  const sources = new Map(
    graph.steps.map(({ stage }) => [
      stage.name,
      [...new Set(tableNames(stage.inputs).flatMap((name) => graph.tables.get(name)?.maker?.stage.name ?? []))],
    ]),
  );
  return before + stageGraph(stages, sources).text + after;
}
