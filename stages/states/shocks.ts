import type { Grid } from "../../schemas/arrow/matrix.js";
import { CONSUMER_MARKETS, type Market } from "../../schemas/dimensions/fuels.js";
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { AREAS, addTo, type ByState, rowsOf, zeros } from "./vectors.js";
import type { Weights } from "./weights.js";

/**
 * By sector and state, as ratios. `production` multiplies output. So does `linked`, but as an indirect effect. `mix`
 * multiplies a seller's appeal.
 */
const RATIOS = ["production", "linked", "mix"] as const;
/**
 * By sector and state. `fuelCost` is a share of output; `cost`, `productivity` and `pay` are logs. The rest are billions,
 * or millions of jobs: purchases from US sellers; output that buys its inputs; output that does not, and its value
 * added; jobs; and their pay.
 */
const BY_SECTOR = [
  "fuelCost",
  "cost",
  "productivity",
  "pay",
  "demand",
  "addedOutput",
  "ownOutput",
  "ownProduct",
  "addedJobs",
  "addedPay",
] as const;
/** By state: the sum of `ownProduct`, four in billions for households, two in billions of spending, and the logs of amenity and of capital's cost. */
const BY_STATE = [
  "plantProduct",
  "householdFuel",
  "windfall",
  "rebates",
  "taxes",
  "investment",
  "government",
  "amenity",
  "capitalTax",
] as const;

/** What moves the states in one year. */
export type Shocks = Readonly<
  Record<(typeof RATIOS)[number] | (typeof BY_SECTOR)[number], ByState[]> & Record<(typeof BY_STATE)[number], ByState>
> & {
  /** By sector: the ratios that the states' output and jobs must meet together. Without them, the nation may grow. */
  nation?: Readonly<Record<"output" | "jobs", Float64Array>>;
  clear(): void;
};

export function noShocks(): Shocks {
  const ratios = new Float64Array(RATIOS.length * SECTORS.length * AREAS);
  const amounts = new Float64Array((BY_SECTOR.length * SECTORS.length + BY_STATE.length) * AREAS);
  const [ones, rest] = [rowsOf(ratios), rowsOf(amounts)];
  return Object.fromEntries([
    ...RATIOS.map((name) => [name, ones.splice(0, SECTORS.length)]),
    ...BY_SECTOR.map((name) => [name, rest.splice(0, SECTORS.length)]),
    ...BY_STATE.map((name) => [name, rest.shift()]),
    [
      "clear",
      () => {
        ratios.fill(1);
        amounts.fill(0);
      },
    ],
  ]);
}

// Beyond this many times the nation's use per dollar, a state's fuel is not its usual buyers' alone: it is the jet fuel of
// planes that pass through, say. The rest falls on all its industries.
const MOST_INTENSITY = 3;
const [usualBill, allOutput, perBill, perOutput] = zeros(4);

/**
 * Charges households or industries with `extra` billions for one fuel. Each sector's part is its output times the nation's
 * use per dollar, which `costs` has. `dearness` is the nation's price over the base year's, and `bills` are the usual ones.
 */
export function chargeFuel(
  shocks: Shocks,
  { spending }: Weights,
  costs: Grid,
  market: Market,
  { extra, bills, dearness }: { readonly extra: ByState; readonly bills: ByState; readonly dearness: number },
): void {
  if (!extra.some(Boolean)) return;
  if (CONSUMER_MARKETS.includes(market)) {
    addTo(shocks.householdFuel, 1, extra);
    return;
  }
  const shares = SECTORS.map((sector) => costs.get(sector, market.name));
  usualBill.fill(0);
  allOutput.fill(0);
  for (let i = 0; i < shares.length; i++) {
    addTo(usualBill, shares[i], spending[i]);
    addTo(allOutput, 1, spending[i]);
  }
  for (let k = 0; k < AREAS; k++) {
    const usual = Math.min(1, (MOST_INTENSITY * dearness * usualBill[k]) / bills[k]) || 0;
    perBill[k] = usual && (usual * extra[k]) / usualBill[k];
    perOutput[k] = ((1 - usual) * extra[k]) / allOutput[k];
  }
  for (let i = 0; i < shares.length; i++) {
    addTo(shocks.fuelCost[i], shares[i], perBill);
    addTo(shocks.fuelCost[i], 1, perOutput);
  }
}
