import { kernelOf, sharesOf } from "../../numerics/gravity.js";
import { type Sparse, sparseFrom } from "../../numerics/sparse.js";
import { sumBy } from "../../numerics/sum.js";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { OCCUPATION_GROUPS } from "../../schemas/dimensions/occupations.js";
import {
  ENERGY_SECTORS,
  employersOf,
  isAmong,
  type JobSector,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import { FINAL_BUYERS } from "../../schemas/dimensions/states.js";
import { byState } from "./baseline/accounts.js";
import { AREAS, total } from "./baseline/demography.js";

/** A value for each state. */
export type ByState = Float64Array;

/** One sector in the base year. Money is in billions and jobs are in millions. */
export interface SectorBase {
  readonly name: Sector;
  /** An energy sector's output is given, or follows its state's size. The rest compete for markets. */
  readonly trades: boolean;
  readonly output: ByState;
  readonly exports: ByState;
  readonly jobs: ByState;
  /** Each state's share of each market, market by market. */
  readonly shares: Float64Array;
  readonly importShare: number;
  /** The elasticity of substitution among sellers, less one. */
  readonly rivalry: number;
  /** Per dollar of output. */
  readonly valueAdded: number;
  readonly labor: number;
  readonly fuel: number;
  /** The nation's pay for a job. */
  readonly payPerJob: number;
}

/** The base year's economy, whose proportions the model holds. */
export interface Structure {
  readonly sectors: readonly SectorBase[];
  /** By final buyer. */
  readonly finalDemand: readonly ByState[];
  /** Sector by buyer, per dollar. The buyers are the sectors, and then the final ones. */
  readonly purchases: Sparse;
  readonly suppliers: Sparse;
  /** Sector by group of occupations, and the same turned over. */
  readonly staffing: Sparse;
  readonly employers: Sparse;
  /** For each state of residence, the weights of those where its commuters work. */
  readonly workplaces: Float64Array;
  readonly own: Readonly<Record<(typeof OWN)[number], ByState>>;
}

/** Columns of `state_shares`: parts of personal income, and then jobs a head. */
const OWN = ["earnings", "proprietors", "residence", "property", "transfers", "taxes", "jobs_per_head"] as const;

export type Sources = Readonly<Record<"states" | "sectors" | "shares" | "distances" | "staffing" | "costs", Grid>>;

export function structureOf(from: Sources, c: Coefficients, nationalJobs: (sector: JobSector) => number): Structure {
  const sectors = SECTORS.map((name): SectorBase => {
    const [output, exports, origins] = ["output", "exports", "origin"].map((measure) =>
      byState(from.states, `${measure}.${name}`),
    );
    const parts = employersOf(name).map((one) =>
      byState(from.shares, `jobs.${one}`).map((share) => share * nationalJobs(one)),
    );
    const jobs = output.map((_, k) => sumBy(parts, (part) => part[k]));
    const [valueAdded, distance, homeBias, importShare] = ["value_added", "distance", "home_bias", "import_share"].map(
      (column) => from.sectors.get(name, column),
    );
    const labor = valueAdded * c.get("labor_share", name);
    const trades = !isAmong(ENERGY_SECTORS, name);
    return {
      name,
      trades,
      output,
      exports,
      jobs,
      shares: sharesOf(kernelOf(from.distances.cells, distance, homeBias), origins),
      importShare,
      rivalry: trades ? c.get("substitution", name) - 1 : 0,
      valueAdded,
      labor,
      fuel: sumBy(from.costs.columns, (market) => from.costs.get(name, market)),
      payPerJob: (labor * total(output)) / total(jobs),
    };
  });
  const finals = FINAL_BUYERS.map((buyer) => `final.${buyer}`);
  const [rows, columns] = [
    SECTORS.map(from.sectors.rowAt),
    [...SECTORS.map((name) => `output.${name}`), ...finals].map(from.sectors.columnAt),
  ];
  const groups = Object.values(OCCUPATION_GROUPS).map((group) => from.staffing.rowAt(`${group}.payroll`));
  const hirers = SECTORS.map((name) => from.staffing.columnAt(employersOf(name).at(-1) as string));
  const own = Object.fromEntries(OWN.map((name) => [name, byState(from.shares, name)])) as Structure["own"];
  // Proxy: commuters into a state are its net outflow of earnings, and they come mostly from nearby.
  const income = byState(from.shares, "personal_income");
  const outflows = own.residence.map((share, k) => Math.max(0, -share) * income[k]);
  return {
    sectors,
    finalDemand: finals.map((column) => byState(from.states, column)),
    purchases: sparseFrom(from.sectors.cells, rows, columns),
    suppliers: sparseFrom(from.sectors.cells, columns, rows),
    staffing: sparseFrom(from.staffing.cells, hirers, groups),
    employers: sparseFrom(from.staffing.cells, groups, hirers),
    workplaces: sharesOf(kernelOf(from.distances.cells, c.get("commuting_distance"), 1), outflows),
    own,
  };
}

export const filled = (value: number): ByState => new Float64Array(AREAS).fill(value);

/** out[i] = Σ matrix[i, j] × lists[j], in every state. */
export function combine({ starts, columns, values }: Sparse, lists: readonly ByState[], out: readonly ByState[]): void {
  for (let i = 0; i < out.length; i++) {
    const sum = out[i].fill(0);
    let cell = starts[i];
    for (; cell + 3 < starts[i + 1]; cell += 4) addFour(sum, lists, columns, values, cell);
    for (; cell < starts[i + 1]; cell++) {
      const list = lists[columns[cell]];
      for (let k = 0; k < sum.length; k++) sum[k] += values[cell] * list[k];
    }
  }
}

// Four terms for each store to memory: this loop is a third of a solve.
function addFour(sum: ByState, lists: readonly ByState[], columns: Int32Array, values: Float64Array, at: number): void {
  const a = lists[columns[at]];
  const b = lists[columns[at + 1]];
  const c = lists[columns[at + 2]];
  const d = lists[columns[at + 3]];
  const ofA = values[at];
  const ofB = values[at + 1];
  const ofC = values[at + 2];
  const ofD = values[at + 3];
  for (let k = 0; k < sum.length; k++) sum[k] += ofA * a[k] + ofB * b[k] + ofC * c[k] + ofD * d[k];
}

/** Each value less the mean of all, by `weights`. */
export function againstNation(values: ByState, weights: ByState): ByState {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k] * weights[k];
  const mean = sum / total(weights);
  for (let k = 0; k < values.length; k++) values[k] -= mean;
  return values;
}
