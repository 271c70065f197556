import { kernelOf, sharesOf } from "../../numerics/gravity.js";
import { type Sparse, sparseFrom } from "../../numerics/sparse.js";
import { sumBy } from "../../numerics/sum.js";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { OCCUPATION_GROUPS } from "../../schemas/dimensions/occupations.js";
import { ENERGY_SECTORS, employersOf, isAmong, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { CONSUMER_GOODS, FINAL_BUYERS } from "../../schemas/dimensions/states.js";
import { type ByState, byState, total } from "./vectors.js";

/** One sector's technology and trade in the base year. */
export interface SectorTerms {
  readonly name: Sector;
  /** An energy sector's output is given, or follows its state's size. The rest compete for markets. */
  readonly trades: boolean;
  /** The nation's output, in billions. */
  readonly size: number;
  /** Each state's share of each market, market by market. */
  readonly shares: Float64Array;
  readonly importShare: number;
  readonly exportShare: number;
  /** The elasticity of substitution among sellers, less one. */
  readonly rivalry: number;
  /** The elasticity of its buyers' productivity to the varieties within their reach. */
  readonly variety: number;
  /** Per dollar of output. */
  readonly valueAdded: number;
  readonly labor: number;
  readonly fuel: number;
}

/** A group of consumer products, with its share of spending and its elasticities. */
export type Good = Readonly<Record<"weight" | "toSpending" | "toPrice", number>>;

/** Buyers are the sectors, then the consumer goods, and then the other final buyers. These are their positions. */
export const FIRST_GOOD = SECTORS.length;
export const GOODS = Object.keys(CONSUMER_GOODS);
export const [BUSINESS, HOUSING, GOVERNMENT, FIXED] = [0, 1, 2, 3].map((f) => FIRST_GOOD + GOODS.length + f);
const BUYERS = [
  ...SECTORS.map((name) => `output.${name}`),
  ...GOODS.map((good) => `consumption.${good}`),
  ...FINAL_BUYERS.slice(1).map((buyer) => `final.${buyer}`),
];
export const BUYER_COUNT = BUYERS.length;

/** What holds in every year. */
export interface Structure {
  readonly sectors: readonly SectorTerms[];
  readonly goods: readonly Good[];
  /** By buyer, in the base year, in billions. */
  readonly spending: readonly ByState[];
  /** Sector by buyer, per dollar, and the same turned over. */
  readonly purchases: Sparse;
  readonly suppliers: Sparse;
  /** `purchases` for the buyers from `first` to `last` alone. */
  purchasesOf(first: number, last: number): Sparse;
  /** Sector by group of occupations, and the same turned over. */
  readonly staffing: Sparse;
  readonly employers: Sparse;
  /** For each state of residence, the weights of those where its commuters work. */
  readonly workplaces: Float64Array;
  /** For each state of work, the weights of those where its workers live. */
  readonly residences: Float64Array;
  readonly own: Readonly<Record<(typeof OWN)[number], ByState>>;
}

/** Columns of `state_shares`: parts of personal income, and then jobs a head. */
const OWN = ["earnings", "proprietors", "residence", "property", "transfers", "taxes", "jobs_per_head"] as const;

export type Sources = Readonly<Record<"states" | "sectors" | "shares" | "distances" | "staffing" | "costs", Grid>>;

/** `uniformAccess` replaces each sector's own gain from variety. */
export function structureOf(from: Sources, c: Coefficients, uniformAccess?: number): Structure {
  const spending = BUYERS.map((column) => byState(from.states, column));
  const [rows, columns] = [SECTORS.map(from.sectors.rowAt), BUYERS.map(from.sectors.columnAt)];
  const groups = Object.values(OCCUPATION_GROUPS).map((group) => from.staffing.rowAt(`${group}.payroll`));
  const hirers = SECTORS.map((name) => from.staffing.columnAt(employersOf(name).at(-1) as string));
  const own = Object.fromEntries(OWN.map((name) => [name, byState(from.shares, name)])) as Structure["own"];
  const consumption = total(byState(from.states, "final.consumers"));
  return {
    sectors: SECTORS.map((name) => termsOf(name, from, c, uniformAccess)),
    goods: GOODS.map((good, g) => ({
      weight: total(spending[FIRST_GOOD + g]) / consumption,
      toSpending: c.get("spending_elasticity", good),
      toPrice: c.get("price_elasticity", good),
    })),
    spending,
    purchases: sparseFrom(from.sectors.cells, rows, columns),
    suppliers: sparseFrom(from.sectors.cells, columns, rows),
    purchasesOf: (first, last) => sparseFrom(from.sectors.cells, rows, columns.slice(first, last + 1)),
    staffing: sparseFrom(from.staffing.cells, hirers, groups),
    employers: sparseFrom(from.staffing.cells, groups, hirers),
    ...commuting(from, own, c.get("commuting_distance")),
    own,
  };
}

function termsOf(name: Sector, from: Sources, c: Coefficients, uniformAccess?: number): SectorTerms {
  const [output, exports, origins] = ["output", "exports", "origin"].map((measure) =>
    byState(from.states, `${measure}.${name}`),
  );
  const [valueAdded, distance, homeBias, importShare] = ["value_added", "distance", "home_bias", "import_share"].map(
    (column) => from.sectors.get(name, column),
  );
  const trades = !isAmong(ENERGY_SECTORS, name);
  return {
    name,
    trades,
    size: total(output),
    shares: trades ? sharesOf(kernelOf(from.distances.cells, distance, homeBias), origins) : new Float64Array(),
    importShare,
    exportShare: total(exports) / total(output),
    rivalry: trades ? c.get("substitution", name) - 1 : 0,
    // Trade falls with distance by the cost of distance times (σ - 1), and variety is worth 1 / (σ - 1) (1-3).
    variety: uniformAccess ?? (distance > 0 ? (c.get("new_varieties") * c.get("cost_of_distance")) / distance : 0),
    valueAdded,
    labor: valueAdded * c.get("labor_share", name),
    fuel: sumBy(from.costs.columns, (market) => from.costs.get(name, market)),
  };
}

/** Proxy: commuters into a state are its net outflow of earnings, and they come mostly from nearby. */
function commuting(
  { shares, distances }: Sources,
  { residence, earnings }: Structure["own"],
  decay: number,
): Pick<Structure, "workplaces" | "residences"> {
  const [income, kernel] = [byState(shares, "personal_income"), kernelOf(distances.cells, decay, 1)];
  const [outflows, inflows] = [-1, 1].map((sign) => residence.map((share, k) => Math.max(0, sign * share) * income[k]));
  const residences = sharesOf(kernel, inflows);
  for (let k = 0; k < income.length; k++) {
    const commuters = outflows[k] / (earnings[k] * income[k]);
    for (let l = 0; l < income.length; l++)
      residences[k * income.length + l] = commuters * residences[k * income.length + l] + (l === k ? 1 - commuters : 0);
  }
  return { workplaces: sharesOf(kernel, outflows), residences };
}
