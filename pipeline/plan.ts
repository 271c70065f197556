import type { Content } from "../cache/content.js";
import { SAME_RECIPE } from "../schemas/files/run-record.js";
import { readEntry, readLastRecipe } from "./entries.js";
import { stepsFor } from "./graph.js";
import { keyOf, ownChanges, reasonToRun, recipeOf } from "./recipe.js";
import type { Job } from "./runner.js";
import { tableNames } from "./stage.js";

export interface PlannedStage {
  readonly name: string;
  /** `may-run`: it reads a table that would be computed again, and reruns only if that comes out different. */
  readonly status: "cached" | "would-run" | "may-run";
  readonly reason: string;
}

/** What a run would do, from the cache alone: no stage is called. */
export async function planPipeline({
  graph,
  wanted,
  parameters,
  cache,
  source,
}: Omit<Job, "report">): Promise<PlannedStage[]> {
  const { digest } = cache.host;
  const known = new Map<string, Content>();
  const planned: PlannedStage[] = [];
  for (const step of stepsFor(graph, wanted)) {
    const { stage, uncached } = step;
    const { name } = stage;
    if (uncached) {
      planned.push({ name, status: "would-run", reason: uncached });
      continue;
    }
    const tables = tableNames(stage.inputs);
    for (const table of tables) if (!graph.tables.get(table)?.maker) known.set(table, source(table).content(digest));
    const pending = tables.filter((table) => !known.has(table));
    const inputs = Object.fromEntries([...known].filter(([table]) => tables.includes(table)));
    const recipe = recipeOf(step, parameters[name], inputs);
    const last = await readLastRecipe(cache, name);

    if (pending.length > 0) {
      const own = last ? ownChanges(recipe, last).join("; ") : reasonToRun(recipe, last, cache, false);
      planned.push(
        own
          ? { name, status: "would-run", reason: own }
          : { name, status: "may-run", reason: `if ${pending.join(" or ")} changes` },
      );
      continue;
    }
    const { result, damaged } = await readEntry(cache, keyOf(recipe, digest));
    for (const [table, { content }] of result?.tables ?? []) known.set(table, content(digest));
    planned.push(
      result
        ? { name, status: "cached", reason: SAME_RECIPE }
        : { name, status: "would-run", reason: reasonToRun(recipe, last, cache, damaged) },
    );
  }
  return planned;
}
