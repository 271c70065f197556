import { defer, forkJoin, map, type Observable, of, shareReplay, tap } from "rxjs";
import type { Cache } from "../cache/cache.js";
import { remembered } from "../schemas/remember.js";
import { type Graph, stepsFor } from "./graph.js";
import type { HeldTable } from "./held.js";
import { type ProgressEvent, stageOperator } from "./operator.js";
import type { ParametersByStage } from "./parameters.js";
import { tableNames } from "./stage.js";

export interface Job {
  readonly graph: Graph;
  /** The tables to deliver. Stages that none of them needs do not run. */
  readonly wanted: readonly string[];
  readonly parameters: ParametersByStage;
  readonly cache: Cache;
  readonly checkDeterminism?: boolean;
  /** Gives a table that no stage makes. Called at most once for each, and only if it is needed. */
  source(name: string): HeldTable;
  report(event: ProgressEvent): void;
  /** Is given each wanted table as soon as it is ready. */
  deliver?(name: string, table: HeldTable): void;
}

/** Runs the job on subscription, and gives the wanted tables. Unsubscribing stops it before the next stage. */
export function runPipeline({
  graph,
  wanted,
  parameters,
  cache,
  source,
  report,
  deliver,
  checkDeterminism,
}: Job): Observable<Record<string, HeldTable>> {
  return defer(() => {
    const streams = new Map<string, Observable<HeldTable>>();
    const streamOf = (name: string): Observable<HeldTable> =>
      remembered(streams, name, () => shared(defer(() => of(source(name)))));
    const joined = (names: readonly string[], stream = streamOf): Observable<Record<string, HeldTable>> =>
      names.length === 0 ? of({}) : forkJoin(Object.fromEntries(names.map((name) => [name, stream(name)])));

    for (const step of stepsFor(graph, wanted)) {
      const { name, inputs, outputs } = step.stage;
      const operator = stageOperator(step, { parameters: parameters[name], cache, report, checkDeterminism });
      const result = shared(joined(tableNames(inputs)).pipe(operator));
      for (const output of Object.values(outputs)) {
        streams.set(output.name, result.pipe(map(({ tables }) => tables.get(output.name) as HeldTable)));
      }
    }
    return joined(wanted, (name) => streamOf(name).pipe(tap((table) => deliver?.(name, table))));
  });
}

/** A stage with two readers runs once. Each stream gives one value, so no reader can pair a new one with a stale one. */
function shared<T>(stream: Observable<T>): Observable<T> {
  return stream.pipe(shareReplay({ bufferSize: 1, refCount: true }));
}
