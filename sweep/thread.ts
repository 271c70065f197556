// The entry point of a worker thread.
import { workerData } from "node:worker_threads";
import { tableFromIPC } from "apache-arrow";
import { assembleModel } from "../model/open.js";
import { holdUnread } from "../pipeline/held.js";
import { differingNames } from "../pipeline/recipe.js";
import { InputError, type Place } from "../schemas/errors.js";
import type { Point } from "./designs.js";
import { evaluator } from "./evaluate.js";
import { identityOf } from "./identity.js";
import type { ThreadSetup } from "./order.js";
import type { PointResult } from "./points.js";

/** An error loses its class between threads, so bad input comes back as data. */
export type Reply =
  | { readonly results: readonly PointResult[]; readonly ms: number }
  | { readonly problem: string; readonly place: Place };

async function start({ order, plugins, pack, fixed }: ThreadSetup): Promise<(point: Point) => Promise<PointResult>> {
  const model = await assembleModel(order.scenario, plugins, pack, order.files);
  const changed = differingNames(identityOf(model, order), order.identity);
  if (changed.length > 0) throw new Error(`${changed.join(", ")} changed as the sweep began. Run it again.`);
  const tables = Object.entries(fixed).map(([name, bytes]) => [
    name,
    holdUnread(
      () => ({ hash: "", parts: {} }),
      () => tableFromIPC(bytes),
    ),
  ]);
  return evaluator(model, order, Object.fromEntries(tables));
}

let started: ReturnType<typeof start> | undefined;

export default async function computeBatch(points: readonly Point[]): Promise<Reply> {
  started ??= start(workerData);
  const evaluate = await started;
  const begun = performance.now();
  const results: PointResult[] = [];
  try {
    for (const point of points) results.push(await evaluate(point));
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problem, place: error.place };
    throw error;
  }
  return { results, ms: performance.now() - begun };
}
