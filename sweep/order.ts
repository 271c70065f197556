import { tableToIPC } from "apache-arrow";
import { firstValueFrom } from "rxjs";
import type { Cache } from "../cache/cache.js";
import type { Model } from "../model/open.js";
import type { CompiledPlugin } from "../model/plugins/compile.js";
import type { ProgressEvent } from "../pipeline/operator.js";
import { runPipeline } from "../pipeline/runner.js";
import type { Point } from "./designs.js";
import { scenarioAt, type Task } from "./evaluate.js";

import { reachOf } from "./reach.js";

/** A task with the input that it reads and the code that it expects. It holds no code, and crosses machines as JSON. */
export interface Order extends Task {
  /** The energy files, by their paths in the scenario. */
  readonly files: Model["files"];
  /** Relative to the working folder. */
  readonly plugins: readonly { readonly path: string; readonly hash: string }[];
  readonly identity: Readonly<Record<string, string>>;
  /** A point whose choice of files is sound, for the stages that run once. */
  readonly firstPoint: Point;
}

/** All that a thread needs to compute an order's points. */
export interface ThreadSetup {
  readonly order: Order;
  readonly plugins: readonly CompiledPlugin[];
  readonly pack: string | undefined;
  /** The tables that no factor reaches, as Arrow bytes. */
  readonly fixed: Readonly<Record<string, Uint8Array>>;
}

/** Runs the stages that no factor reaches, once and through the cache. */
export async function threadSetup(
  model: Model,
  order: Order,
  pack: string | undefined,
  cache: Cache,
  report: (event: ProgressEvent) => void,
): Promise<ThreadSetup> {
  const wanted = reachOf(model.graph, order.factors, order.outputs).fixedTables;
  const scenario = scenarioAt(order, order.firstPoint);
  const tables = await firstValueFrom(
    runPipeline({ ...model.inputsFor(scenario), graph: model.graph, wanted, cache, report }),
  );
  return {
    order,
    plugins: model.plugins,
    pack,
    fixed: Object.fromEntries(wanted.map((name) => [name, tableToIPC(tables[name].table())])),
  };
}
