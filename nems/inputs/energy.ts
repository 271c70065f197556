import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { overYears, type Path, scaled, YEARS } from "../../schemas/dimensions/years.js";
import type { Scenario } from "../../schemas/files/scenario.js";
import type { Lookup } from "../../schemas/lookup.js";
import { type DivisionPrice, divisionColumn } from "../layout/columns.js";
import { byYear, type Comparison, compared, differenceOf } from "./comparison.js";
import {
  ADDED_QUADS,
  DIVISION_MARKETS,
  FUEL_EXPORTS,
  type Level,
  OTHER_QUANTITIES,
  POWER_INVESTMENT,
  PRICES,
  QUADS,
  WITH_MARKETS,
} from "./series.js";

/** A quantity that is near zero in the reference, as power plants' coal is, can reach ratios that mean nothing. */
const LARGEST_PLAIN_RATIO = 3;

/** A scenario's key `energy`. `baseline` is ours, and `weights` are the divisions' shares of each market. */
export function energyChanges(comparison: Comparison, baseline: Lookup<Path>, weights: Cells): Scenario["energy"] {
  const each = (levels: Readonly<Record<string, Level>>, ratio: (series: string, level: Level) => Path) =>
    Object.entries(levels).map(([series, level]) => [series, ratio(series, level)] as const);
  const national = new Map([
    ...each(PRICES, (series, level) => ratioOf(comparison, series, level)),
    ...each(OTHER_QUANTITIES, (series, level) => ratioOf(comparison, series, level)),
    ...each(QUADS, (series, level) => quadsRatio(comparison, level, baseline.get(series))),
    ...each(ADDED_QUADS, (series, level) => addedRatio(comparison, level, baseline.get(series))),
  ]);
  const local = divisionRatios(comparison, national, weights);
  const inPercent = (ratios: Iterable<readonly [string, Path]>) =>
    Object.fromEntries([...ratios].map(([series, ratio]) => [series, percentsOf(comparison, ratio)]));
  return {
    change: inPercent(national),
    divisions: Object.fromEntries(
      DIVISIONS.map((division, d) => [division, inPercent(local.map(([series, ratios]) => [series, ratios[d]]))]),
    ),
  };
}

function percentsOf({ firstYear }: Comparison, ratio: Path): Record<number, number> {
  return byYear(
    ratio.map((one) => 100 * (one - 1)),
    firstYear,
  );
}

/** Adds NEMS's figures for what our markets would otherwise work out. `inflation` is from its dollars to ours. */
export function withMarkets(energy: Scenario["energy"], comparison: Comparison, inflation: number): Scenario["energy"] {
  const percents = (series: string, level: Level) => percentsOf(comparison, ratioOf(comparison, series, level));
  const change = Object.entries(WITH_MARKETS).map(([series, level]) => [series, percents(series, level)]);
  // NEMS's figure leaves out distribution and upkeep, and swings from year to year, so a ratio to it would mislead.
  const invested = (level: Level) => byYear(scaled(differenceOf(comparison, level), inflation), comparison.firstYear);
  return {
    ...energy,
    change: { ...energy?.change, ...Object.fromEntries(change) },
    // NEMS gives no price at the mine. This takes it from output, along the curve, and not from our guess of exports.
    supply: { coal: 0 },
    fuel_exports: percents("fuel_exports", FUEL_EXPORTS),
    power_investment: { plants: invested(POWER_INVESTMENT.plants), grid: invested(POWER_INVESTMENT.grid) },
  };
}

/** A series stays at baseline in a year with no ratio to take. */
export function ratioOf(comparison: Comparison, series: string, level: Level): Path {
  const skipped: number[] = [];
  const ratio = compared(comparison, level, 1, (now, then, t) => {
    if (then > 0 && (now > 0 || !series.endsWith("_price"))) return Math.max(0, now) / then;
    if (now !== then) skipped.push(YEARS[t]);
    return 1;
  });
  if (skipped.length > 0)
    comparison.warn(
      `${series} stays at baseline in ${skipped.length === 1 ? skipped[0] : `${skipped.length} years from ${skipped[0]}`}, where NEMS's figure or its reference is not above zero.`,
    );
  return ratio;
}

const withAdded = (ours: number, quads: number): number => (ours > 0 ? Math.max(0, 1 + quads / ours) : 1);

function addedRatio(comparison: Comparison, level: Level, ours: Path): Path {
  return compared(comparison, level, 1, (now, then, t) => withAdded(ours[t], now - then));
}

/** Past the largest plain one, a ratio goes only as far as adds NEMS's own quads to our baseline. */
function quadsRatio(comparison: Comparison, level: Level, ours: Path): Path {
  return compared(comparison, level, 1, (now, then, t) => {
    const added = withAdded(ours[t], now - then);
    return then > 0 ? Math.min(Math.max(0, now) / then, Math.max(LARGEST_PLAIN_RATIO, added)) : added;
  });
}

/** NEMS's prices by division average several markets. They give how each market's national ratio is spread. */
function divisionRatios(
  comparison: Comparison,
  national: ReadonlyMap<string, Path>,
  weights: Cells,
): (readonly [series: string, byDivision: Path[]])[] {
  return Object.entries(DIVISION_MARKETS).flatMap(([code, markets]) => {
    // A price of zero marks a division with no market.
    const local = DIVISIONS.map((_, d) =>
      compared(
        comparison,
        (figure) => figure(divisionColumn(code as DivisionPrice, d)),
        1,
        (now, then) => (now > 0 && then > 0 ? now / then : Number.NaN),
      ),
    );
    return markets.map((market) => {
      const series = `${market}_price`;
      const ratio = national.get(series) ?? (national.get("residential_refined_products_price") as Path);
      const weight = (d: number): number => weights.get(DIVISIONS[d], series);
      const mean = overYears((t) => {
        const priced = [...DIVISIONS.keys()].filter((d) => local[d][t] > 0);
        return sumBy(priced, (d) => weight(d) * local[d][t]) / sumBy(priced, weight);
      });
      return [series, local.map((own) => overYears((t) => ratio[t] * (own[t] / mean[t] || 1)))] as const;
    });
  });
}
