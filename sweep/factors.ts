import type { Model } from "../model/open.js";
import { levelsOf } from "../numerics/distributions.js";
import { inParametersOf } from "../pipeline/parameters.js";
import { type CoefficientSchema, coefficientInput, coefficientsOf } from "../schemas/arrow/coefficients.js";
import type { TableOf } from "../schemas/arrow/table.js";
import { InputError } from "../schemas/errors.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import type { Factor, Point } from "./designs.js";
import { scenarioAt } from "./evaluate.js";
import { choosesFiles } from "./identity.js";

const SWEEPABLE = /^(growth$|outlook$|energy\.|policy\.|parameters\.)/;

/** Throws unless the scenario's inputs can be read, and every coefficient that it overrides exists. */
export function checkInputs({ graph, inputsFor }: Model, scenario: ResolvedScenario): void {
  const { parameters, source } = inputsFor(scenario);
  for (const { stage } of graph.steps) {
    const overrides = (parameters[stage.name].coefficients ?? {}) as Record<string, number>;
    const table = coefficientInput(stage.inputs);
    if (!table || Object.keys(overrides).length === 0) continue;
    try {
      coefficientsOf(source(table.name).table() as TableOf<CoefficientSchema>, overrides);
    } catch (error) {
      throw inParametersOf(stage, error);
    }
  }
}

/**
 * Refuses a factor that no value of its own can satisfy, as a misspelt one cannot.
 * One that fails at some values only is swept, and those points are recorded as failed.
 */
export function checkFactors(model: Model, scenario: ResolvedScenario, factors: readonly Factor[]): void {
  const paths = factors.map(({ path }) => path);
  // A case needs a file, so the factors that choose files are tried together.
  const others = firstChoiceOfFiles(factors);
  for (const j of [...factors.keys()].sort((a, b) => Number(choosesFiles(paths[b])) - Number(choosesFiles(paths[a])))) {
    const { path, distribution } = factors[j];
    const fault = (problem: string): InputError => new InputError(problem, { path: ["factors", path] });
    if (!SWEEPABLE.test(path))
      throw fault(
        "a factor is growth, or outlook, or a path that starts with energy., policy. or parameters. To sweep another engine, add --set engine=NAME.",
      );
    const inside = paths.find((other) => path.startsWith(`${other}.`));
    if (inside) throw fault(`it lies inside the factor ${inside}. Keep one.`);
    const errors = levelsOf(distribution, 3).map((value) => {
      try {
        return void checkInputs(model, scenarioAt({ scenario, factors: paths }, others.with(j, value)));
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    });
    const [first] = errors.filter((error) => error !== undefined);
    if (first && (choosesFiles(path) || !errors.includes(undefined)))
      throw first.place.file ? first : fault(first.problem);
  }
}

/** The point where each factor that chooses files is at its first level, and the others are left to the scenario. */
export function firstChoiceOfFiles(factors: readonly Factor[]): Point {
  return factors.map(({ path, distribution }) => (choosesFiles(path) ? levelsOf(distribution, 3)[0] : undefined));
}
