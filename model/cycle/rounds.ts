import type { Table } from "apache-arrow";
import type { Host } from "../../cache/host.js";
import type { Graph } from "../../pipeline/graph.js";
import { type HeldTable, hold } from "../../pipeline/held.js";
import type { ParametersByStage } from "../../pipeline/parameters.js";
import type { Step } from "../../pipeline/stage.js";
import { computeAll, holdAll } from "../../pipeline/uncached.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { labelColumn } from "../../schemas/arrow/columns.js";
import { tableFromRows } from "../../schemas/arrow/encode.js";
import { outcomesOf, ratioOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { TableOf, TableSchema } from "../../schemas/arrow/table.js";
import { PRICE_SERIES, USE_SERIES } from "../../schemas/dimensions/energy-series.js";
import { type Path, YEARS } from "../../schemas/dimensions/years.js";
import type { Cycle } from "../../schemas/files/scenario.js";
import { activity, activityIn, convergence } from "../../schemas/tables/activity.js";
import { energyModel, energyResult } from "../../schemas/tables/energy.js";
import { industryResult } from "../../schemas/tables/industry.js";
import { nationalResult } from "../../schemas/tables/national.js";

/** Ratios to the baseline, by series. */
export type Ratios = ReadonlyMap<string, Path>;
export type Reader = <S extends TableSchema>(schema: S) => TableOf<S>;

/** An energy model outside OpenMAM. */
export interface ExternalModel {
  /** A digest of each of its files. */
  readonly digests: Readonly<Record<string, string>>;
  /** Those of its files that have changed since. */
  editedFiles(): readonly string[];
  /** The tables that `answer` reads. */
  readonly reads: readonly string[];
  answer(economy: Ratios, table: Reader, warn: (message: string) => void): Promise<Ratios>;
}

interface Loop {
  readonly graph: Graph;
  readonly steps: readonly Step[];
  readonly parameters: ParametersByStage;
  readonly cycle: Cycle;
  readonly external: ExternalModel | undefined;
  readonly host: Host;
  warn(message: string): void;
}

/**
 * The NEMS cycle (MAM 2008, chapter 5). In each round the energy model answers a guess of the economy, and the economy
 * answers it. The guess then moves part of the way to that answer.
 */
export async function iterate(loop: Loop, sources: Readonly<Record<string, Table>>): Promise<Record<string, Table>> {
  const { graph, steps, parameters, cycle, external } = loop;
  const tables = holdAll(graph, sources);
  const read: Reader = (schema) => (tables.get(schema.name) as HeldTable).table();
  let guess = ratiosIn(read(activity));
  let lastEnergy: Readonly<Record<string, Ratios>> | undefined;
  const report: (Move & { round: number; measure: string })[] = [];

  for (let round = 1; round <= cycle.max_rounds; round++) {
    const warnings: string[] = [];
    const answer = await external?.answer(guess, read, (message) => warnings.push(message));
    const settled = {
      activity: ratioTable(activity, guess),
      ...(answer && { energyModel: ratioTable(energyModel, answer) }),
    };
    tables.set(activity.name, hold(activity, settled.activity));
    if (settled.energyModel) tables.set(energyModel.name, hold(energyModel, settled.energyModel));
    await computeAll(steps, tables, parameters, loop.host);

    const economy = activityIn(
      outcomesOf(read(nationalResult), "variable"),
      outcomesOf(read(industryResult), "sector"),
    );
    const energy = { prices: energyRatios(read, PRICE_SERIES), use: energyRatios(read, USE_SERIES) };
    const moves = [
      ...Object.entries(energy).map(([measure, now]) => ({
        round,
        measure,
        ...largestMove(now, lastEnergy?.[measure]),
      })),
      { round, measure: "activity", ...largestMove(economy, guess) },
    ];
    report.push(...moves);
    if (moves.every((move) => move.largest_change <= cycle.tolerance)) {
      warnings.forEach(loop.warn);
      return { ...settled, convergence: tableFromRows(convergence, report) };
    }
    guess = relaxed(guess, economy, cycle.relaxation);
    lastEnergy = energy;
  }
  const worst = report
    .filter(({ round }) => round === cycle.max_rounds)
    .reduce((a, b) => (b.largest_change > a.largest_change ? b : a));
  throw new Error(
    `no convergence in ${cycle.max_rounds} rounds: ${worst.variable} in ${worst.in_year} still moves by ${worst.largest_change.toPrecision(2)}%. Lower cycle.relaxation, or raise cycle.max_rounds.`,
  );
}

function ratiosIn(table: TableOf<typeof activity>): Ratios {
  const paths = pathsOf(table, "ratio", "variable");
  return new Map(labelColumn(table, "variable").labels.map((name) => [name, paths.get(name)]));
}

function ratioTable(schema: typeof activity, ratios: Ratios): Table {
  return tableFromSeries(
    schema,
    [...ratios.keys()].sort().map((variable) => ({ variable, ratio: ratios.get(variable) as Path })),
  );
}

function energyRatios(read: Reader, series: object): Ratios {
  const { get, has } = outcomesOf(read(energyResult), "variable");
  const names = Object.keys(series).filter((name) => has(name));
  return new Map(names.map((name) => [name, ratioOf(get(name))]));
}

interface Move {
  readonly variable: string;
  readonly in_year: number;
  /** In percent of the baseline. */
  readonly largest_change: number;
}

/** With nothing `before`, it is the move from the baseline. */
function largestMove(now: Ratios, before: Ratios | undefined): Move {
  let largest: Move = { variable: "", in_year: YEARS[0], largest_change: -1 };
  for (const [variable, path] of now) {
    const earlier = before?.get(variable);
    for (const [t, ratio] of path.entries()) {
      const change = 100 * Math.abs(ratio - (earlier?.[t] ?? 1));
      if (change > largest.largest_change) largest = { variable, in_year: YEARS[t], largest_change: change };
    }
  }
  return largest;
}

function relaxed(guess: Ratios, answer: Ratios, share: number): Ratios {
  return new Map(
    [...guess].map(([name, path]) => [
      name,
      path.map((ratio, t) => ratio + share * ((answer.get(name) as Path)[t] - ratio)),
    ]),
  );
}
