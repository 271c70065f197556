import { catchError, defer, map, Observable, of, switchMap } from "rxjs";
import { Cache } from "../cache/cache.js";
import type { Host } from "../cache/host.js";
import type { Store } from "../cache/stores.js";
import type { HeldTable } from "../pipeline/held.js";
import type { ProgressEvent } from "../pipeline/operator.js";
import { runPipeline } from "../pipeline/runner.js";
import type { StageReport } from "../schemas/files/run-record.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import type { Assembly } from "./assemble.js";
import type { Inputs } from "./inputs.js";

/** One scenario's wanted tables, and how they came about. */
export interface Computed {
  readonly tables: Readonly<Record<string, HeldTable>>;
  readonly inputs: Inputs;
  /** In the graph's order. */
  readonly stages: readonly StageReport[];
  readonly warnings: readonly string[];
  readonly cache: Cache;
}

export type ComputeEvent =
  | ProgressEvent
  /** A wanted table is ready, before those downstream of it. */
  | { readonly type: "table"; readonly name: string; readonly held: HeldTable }
  | { readonly type: "computed"; readonly computed: Computed };

export interface ComputeSettings {
  readonly wanted: readonly string[];
  readonly stores: readonly Store[];
  readonly host: Host;
  readonly checkDeterminism?: boolean;
}

/** Runs one scenario on subscription, and ends with `computed`. Unsubscribing stops it before the next stage. */
export function computeScenario(
  { graph, inputsFor }: Assembly,
  scenario: ResolvedScenario,
  { wanted, stores, host, checkDeterminism }: ComputeSettings,
): Observable<ComputeEvent> {
  return new Observable<ComputeEvent>((subscriber) => {
    const inputs = inputsFor(scenario);
    const finished = new Map<string, StageReport>();
    const warnings: string[] = [];
    const report = (event: ProgressEvent): void => {
      if (event.type === "stage-finished") finished.set(event.stage.name, event.stage);
      if (event.type === "warning") warnings.push(event.message);
      subscriber.next(event);
    };
    const warn = (message: string): void => report({ type: "warning", message });
    inputs.warnings.forEach(warn);
    const cache = new Cache(stores, host, warn);
    const last = (tables: Computed["tables"]): ComputeEvent => {
      const stages = graph.steps.flatMap(({ stage }) => finished.get(stage.name) ?? []);
      return { type: "computed", computed: { tables, inputs, stages, warnings, cache } };
    };
    return runPipeline({
      graph,
      wanted,
      parameters: inputs.parameters,
      source: inputs.source,
      cache,
      report,
      deliver: (name, held) => subscriber.next({ type: "table", name, held }),
      checkDeterminism,
    })
      .pipe(map(last))
      .subscribe(subscriber);
  });
}

/** An event of one request's run, or the error that ended that run. */
export type Live<Request, Event> = (Event | { readonly type: "failed"; readonly error: unknown }) & {
  readonly request: Request;
};

/** Runs each request as it comes. A newer one cancels the one before, and an error ends only its own run. */
export function live<Request, Event extends object>(
  requests: Observable<Request>,
  run: (request: Request) => Observable<Event>,
): Observable<Live<Request, Event>> {
  return requests.pipe(
    switchMap((request) =>
      defer(() => run(request)).pipe(
        catchError((error: unknown) => of({ type: "failed" as const, error })),
        map((event) => ({ ...event, request })),
      ),
    ),
  );
}
