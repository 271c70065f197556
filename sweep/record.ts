import { VERSION } from "../io/version.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { type DesignName, type ResolvedSweep, SWEEP_FORMAT } from "../schemas/files/sweep.js";
import { type Summary, summaryOf } from "./findings.js";
import type { Output } from "./outputs.js";
import type { PreparedSweep } from "./prepare.js";
import { reachOf } from "./reach.js";
import type { Counts, Tally } from "./tally.js";

/** What `sweep.json` keeps. */
export interface SweepRecord {
  readonly format: typeof SWEEP_FORMAT;
  readonly design: DesignName;
  readonly samples: number;
  readonly seed: number;
  readonly factors: ResolvedSweep["factors"];
  readonly outputs: readonly (Output & Summary)[];
  readonly scenario: ResolvedScenario;
  readonly package: { readonly name: string; readonly version: string };
  readonly pack: { readonly name: string; readonly version: string };
  readonly points: Counts;
  readonly stages: readonly { readonly name: string; readonly runs: "once" | "each point" | "never" }[];
  readonly warnings: readonly string[];
}

export function recordOf(
  { sweep, design, order, model: { graph, pack } }: PreparedSweep,
  tally: Tally,
  warnings: readonly string[],
): SweepRecord {
  const { needed, varying } = reachOf(graph, order.factors, order.outputs);
  return {
    format: SWEEP_FORMAT,
    design: design.name,
    samples: design.samples,
    seed: sweep.seed,
    factors: sweep.factors,
    outputs: order.outputs.map((output, i) => ({ ...output, ...summaryOf(tally.values[i]) })),
    scenario: order.scenario,
    package: { name: "openmam", version: VERSION },
    pack: { name: pack.manifest.name, version: pack.manifest.version },
    points: tally.counts,
    stages: graph.steps.map((step) => ({
      name: step.stage.name,
      runs: varying.includes(step) ? "each point" : needed.includes(step) ? "once" : "never",
    })),
    warnings,
  };
}
