import type { EstimateOptions, EstimateResult } from "./api/estimate.js";
import type { SolveOptions, SolveResult } from "./api/solve.js";
import type { ModelSource } from "./io/read/equation-model.js";
import type { PackManifest } from "./schemas/files/pack.js";
import type { Sweep } from "./schemas/files/sweep.js";
import type { SweepOptions, SweepResult } from "./sweep/index.js";
import type { WorkerOptions } from "./sweep/queue/worker.js";

export { graph, list } from "./api/catalog.js";
export { init } from "./api/init.js";
export { type LiveEvent, runLive } from "./api/live.js";
export { plan } from "./api/plan.js";
export { observeRun, type RunEvent, type RunOptions, type RunResult, run } from "./api/run.js";
export { createCache, type SharedCache } from "./cache/options.js";
export { cacheStats, pruneCache, verifyCache } from "./cache/upkeep.js";
export { type Comparison, check, diff } from "./compare/index.js";
export * from "./model/plugins/api.js";
export { StageError } from "./schemas/errors.js";
export type { RunRecord } from "./schemas/files/run-record.js";
export type { Scenario } from "./schemas/files/scenario.js";

export type { EstimateOptions, EstimateResult, SolveOptions, SolveResult, Sweep, SweepOptions, SweepResult };

// These load on demand: their libraries would slow the start of every program.

/** Runs a sweep, given as a file's path or as an object. */
export async function sweep(source: string | Sweep, options?: SweepOptions): Promise<SweepResult> {
  return (await import("./sweep/index.js")).sweep(source, options);
}

/** Computes sweeps' points from a queue until it is closed. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  return (await import("./sweep/queue/worker.js")).startWorker(options);
}

/** Computes a pack from the folder of public data, and writes it to `out`. */
export async function calibrate({ data, out }: { readonly data: string; readonly out: string }): Promise<PackManifest> {
  return (await import("./calibrate/index.js")).calibratePack(data, out);
}

/** Compares the model with others and with history. Gives the page in Markdown, and writes it with its charts to `out`. */
export async function validate({ data, out }: { readonly data: string; readonly out?: string }): Promise<string> {
  return (await import("./validate/index.js")).validatePack(data, out);
}

/** Solves a model in the equation language, given as a file's path, as `{ text }`, or as a list of these. */
export async function solve(model: ModelSource, options: SolveOptions): Promise<SolveResult> {
  return (await import("./api/solve.js")).solve(model, options);
}

/** Estimates the coefficients of a model in the equation language. */
export async function estimate(model: ModelSource, options: EstimateOptions): Promise<EstimateResult> {
  return (await import("./api/estimate.js")).estimate(model, options);
}
