import { defer, type Observable } from "rxjs";
import { withMemory } from "../cache/options.js";
import { type Live, live } from "../model/live.js";
import type { Scenario } from "../schemas/files/scenario.js";
import { type DefaultTable, observeRun, type RunEvent, type RunOptions } from "./run.js";

/** An event of a run, or `failed` with its error. `request` is the scenario as it was given. */
export type LiveEvent<Name extends string = DefaultTable> = Live<string | Scenario, RunEvent<Name>>;

/**
 * Runs each scenario as it comes, and gives a `finished` or a `failed` for each that a newer one does not cancel.
 * It ends when the scenarios and the last run have ended.
 */
export function runLive<const Name extends string = DefaultTable>(
  scenarios: Observable<string | Scenario>,
  options: RunOptions<Name> = {},
): Observable<LiveEvent<Name>> {
  return defer(() => {
    const shared = { ...options, cache: withMemory(options.cache) };
    return live(scenarios, (scenario) => observeRun(scenario, shared));
  });
}
