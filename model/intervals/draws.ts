import type { Table } from "apache-arrow";
import type { Host } from "../../cache/host.js";
import { type Distribution, quantile } from "../../numerics/distributions.js";
import { latinHypercube, streamOf } from "../../numerics/sampling.js";
import { percentile } from "../../numerics/sensitivity.js";
import type { Graph } from "../../pipeline/graph.js";
import type { HeldTable } from "../../pipeline/held.js";
import type { ParametersByStage } from "../../pipeline/parameters.js";
import type { Step } from "../../pipeline/stage.js";
import { computeAll, holdAll } from "../../pipeline/uncached.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientInput } from "../../schemas/arrow/coefficients.js";
import { changeOf, type Outcome, outcomesOf } from "../../schemas/arrow/outcome.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { overYears, type Path } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Intervals } from "../../schemas/files/scenario.js";
import { HEADLINE_VARIABLES, intervalsResult, nationalResult } from "../../schemas/tables/national.js";
import { assumedRange } from "./ranges.js";

interface Experiment {
  readonly graph: Graph;
  readonly steps: readonly Step[];
  readonly parameters: ParametersByStage;
  readonly settings: Intervals;
  readonly host: Host;
  warn(message: string): void;
}

interface Drawn {
  readonly path: string;
  readonly distribution: Distribution;
  readonly stage: string;
  readonly name: string;
}

const QUANTILES = { low: 0.05, median: 0.5, high: 0.95 };
// A lag's weight of 1 or more would never let a shock fade.
const PERSISTENCE = /\.(ar1|inertia|momentum)$/;
const MOST_PERSISTENT = 0.99;

/** Estimates are normal around their values, and assumptions and borrowed elasticities uniform over their ranges. Those that the scenario sets stay. */
function uncertain({ stage }: Step, sources: Readonly<Record<string, Table>>, set: object): Drawn[] {
  const schema = coefficientInput(stage.inputs);
  const rows: { name: string; unit: string; provenance: string; value: number; standard_error: number | null }[] =
    (schema && sources[schema.name]?.toArray()) ?? [];
  return rows.flatMap(({ name, unit, provenance, value, standard_error: error }): Drawn[] => {
    const path = `${stage.name}.${name}`;
    if (name in set) return [];
    if (error) return [{ stage: stage.name, name, path, distribution: { normal: [value, error] } }];
    const isDoubtful = provenance === "assumed" || (provenance === "published" && unit === "elasticity");
    return isDoubtful && value !== 0
      ? [{ stage: stage.name, name, path, distribution: { uniform: assumedRange(value) } }]
      : [];
  });
}

export async function drawIntervals(
  { graph, steps, parameters, settings, host, warn }: Experiment,
  sources: Readonly<Record<string, Table>>,
): Promise<Table> {
  const tables = holdAll(graph, sources);
  const setIn = (stage: string): object => parameters[stage].coefficients ?? {};
  const factors = steps.flatMap((step) =>
    step.stage.parameters.shape.coefficients ? uncertain(step, sources, setIn(step.stage.name)) : [],
  );
  const solved = async (values: readonly unknown[]): Promise<Outcome[]> => {
    const drawn = Object.fromEntries(
      steps.map(({ stage }) => [stage.name, { ...setIn(stage.name) } as Record<string, number>]),
    );
    for (const [j, value] of (values as number[]).entries()) {
      const { stage, name } = factors[j];
      drawn[stage][name] = PERSISTENCE.test(name) ? Math.min(MOST_PERSISTENT, value) : value;
    }
    const given = Object.entries(parameters).map(([stage, own]) => [
      stage,
      own.coefficients ? { ...own, coefficients: drawn[stage] } : own,
    ]);
    await computeAll(steps, tables, Object.fromEntries(given), host);
    const { get } = outcomesOf(
      (tables.get(nationalResult.name) as HeldTable).table() as TableOf<typeof nationalResult>,
      "variable",
    );
    return HEADLINE_VARIABLES.map((variable) => get(variable));
  };

  const central = await solved([]);
  const draws: Path[][] = [];
  const streams = factors.map(({ path }) => streamOf(host.digest(`${settings.seed} ${path}`)));
  for (const fractions of latinHypercube(streams, settings.draws)) {
    const point = factors.map(({ distribution }, j) => quantile(distribution, fractions[j]));
    try {
      draws.push((await solved(point)).map(changeOf));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const failed = settings.draws - draws.length;
  if (failed > settings.draws / 2)
    throw new InputError(`${failed} of ${settings.draws} draws have no solution. Make the changes smaller.`, {
      path: ["intervals"],
      fromTop: true,
    });
  if (failed > 0)
    warn(`${failed} of ${settings.draws} draws have no solution, and are left out. So the intervals are too narrow.`);

  return tableFromSeries(
    intervalsResult,
    HEADLINE_VARIABLES.map((variable, v) => {
      const sorted = central[v].value.map((_, t) => Float64Array.from(draws, (draw) => draw[v][t]).sort());
      const [low, median, high] = Object.values(QUANTILES).map((p) => overYears((t) => percentile(sorted[t], p)));
      return {
        variable,
        unit: nationalResult.variables[variable].unit,
        baseline: central[v].baseline,
        change: changeOf(central[v]),
        low,
        median,
        high,
      };
    }),
  );
}
