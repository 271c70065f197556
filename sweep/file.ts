import { isAbsolute, join } from "node:path";
import { type Document, documentOf } from "../io/read/document.js";
import { type LoadedScenario, loadScenario, rebased, type Settings, scenarioOf } from "../io/read/scenario.js";
import { tidySweep } from "../io/read/tidy.js";
import { InputError } from "../schemas/errors.js";
import { parseInput } from "../schemas/files/parse.js";
import { MOST_POINTS, MOST_RESULTS, type ResolvedSweep, type Sweep, sweepSchema } from "../schemas/files/sweep.js";
import { type Design, designOf, type Factor } from "./designs.js";

export interface LoadedSweep {
  readonly sweep: ResolvedSweep;
  readonly design: Design;
  readonly base: LoadedScenario;
  locate(error: unknown): unknown;
}

export function loadSweep(source: string | Sweep, settings: Settings | undefined): LoadedSweep {
  const document = documentOf(source);
  try {
    const sweep = parseInput(sweepSchema, tidySweep(document.value));
    const base = baseScenario(sweep, document, settings);
    const factors = Object.entries(sweep.factors).map(([path, distribution]): Factor => {
      if (path !== "energy.file" || !distribution.values) return { path, distribution };
      // A scenario's paths are relative to its own file.
      const values = rebased(distribution.values, document.directory, base.pathTo(".")) as string[];
      return { path, distribution: { values } };
    });
    const design = designOf(sweep.design, factors, sweep.seed, sweep.samples);
    const most = Math.min(
      MOST_POINTS,
      Math.floor(MOST_RESULTS / sweep.outputs.flatMap(({ year }) => [year].flat()).length),
    );
    if (design.size > most) {
      const path = [sweep.samples === undefined ? "factors" : "samples"];
      throw new InputError(
        `this design has ${design.size} points, and the limit with these outputs is ${most}. Use fewer samples or factors.`,
        { path },
      );
    }
    return { sweep, design, base, locate: document.locate };
  } catch (error) {
    throw document.locate(error);
  }
}

function baseScenario(
  { scenario = {} }: ResolvedSweep,
  { directory, locate }: Document,
  settings: Settings | undefined,
): LoadedScenario {
  if (typeof scenario === "string")
    return loadScenario(isAbsolute(scenario) ? scenario : join(directory, scenario), settings);
  const inSweep = (error: unknown): unknown =>
    locate(
      error instanceof InputError && !error.place.file && error.place.path
        ? new InputError(error.problem, { path: ["scenario", ...error.place.path] })
        : error,
    );
  return scenarioOf({ value: scenario, directory, locate: inSweep }, settings);
}
