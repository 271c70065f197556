import { deviationOf, totalOf } from "../../schemas/arrow/outcome.js";
import type { Market } from "../../schemas/dimensions/fuels.js";
import { projected, sumOf, times, YEARS } from "../../schemas/dimensions/years.js";
import type { Ledger } from "./ledger.js";

// Totals can overlap (gasoline, and all of transportation's petroleum), so they are met in turn until they settle.
const MOST_ROUNDS = 200;
const SETTLED = 1e-12;
const WORTH_A_WARNING = 1e-3;

/** Scales the derived parts of each given total until they add up to it, then sums the totals that are not given. */
export function meetGivenTotals(
  ledger: Ledger,
  groups: Readonly<Record<string, readonly Market[]>>,
  warn: (message: string) => void,
): void {
  const all = Object.entries(groups).map(([stem, markets]) => ({
    total: `${stem}_use`,
    parts: markets.map(({ use }) => use),
  }));
  const given = all.filter(({ total }) => ledger.isGiven(total));
  const partsDeviation = (parts: readonly string[]) => deviationOf(totalOf(parts.map((part) => ledger.outcome(part))));

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const moves = given.map(({ total, parts }) => scaleFreeParts(ledger, total, parts));
    if (moves.every((move) => move < SETTLED)) break;
  }
  for (const { total, parts } of given) {
    const [wanted, got] = [ledger.deviation(total), partsDeviation(parts)];
    const t = got.findIndex((deviation, year) => Math.abs(deviation - wanted[year]) > WORTH_A_WARNING);
    if (t >= 0)
      warn(`${total} and its parts are both given, and from ${YEARS[t]} they do not add up. Both are kept as given.`);
  }
  for (const { total, parts } of all) ledger.deriveDeviation(total, partsDeviation(parts));
}

/** Returns the largest relative move. */
function scaleFreeParts(ledger: Ledger, total: string, parts: readonly string[]): number {
  const free = parts.filter((part) => !ledger.isGiven(part));
  const sum = totalOf(parts.map((part) => ledger.outcome(part)));
  const freeSum = sumOf(free.map((part) => ledger.value(part)));
  const wanted = ledger.deviation(total);
  const factor = projected(1, (t) => {
    const missing = sum.baseline[t] * (1 + wanted[t]) - sum.value[t];
    return freeSum[t] > 0 ? Math.max(0, 1 + missing / freeSum[t]) : 1;
  });
  for (const part of free) ledger.derive(part, times(ledger.value(part), factor));
  return Math.max(...factor.map((one) => Math.abs(one - 1)));
}
