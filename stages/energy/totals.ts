import { deviationOf, totalOf } from "../../schemas/arrow/outcome.js";
import { type Market, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { YEARS } from "../../schemas/dimensions/years.js";
import type { Rule, Series } from "./ledger.js";
import type { Setting } from "./setting.js";

// Totals can overlap (gasoline, and all of transportation's petroleum), so they are met in turn until they settle.
const MOST_ROUNDS = 200;
const SETTLED = 1e-13;
const LONGEST_STEP = 5;
const WORTH_A_WARNING = 1e-3;

/** How much a market takes of a change in its total, for each quad that it uses. 0 leaves it alone. */
export type Responsiveness = (market: Market, t: number) => number;

interface Part {
  readonly market: Market;
  readonly use: Series;
}

/** Moves the derived parts of each given total, among `stems`, until they add up to it. */
export function givenTotals({ ledger }: Setting, stems: readonly string[], responsiveness: Responsiveness): Rule {
  const given = stems
    .filter((stem) => ledger.isGiven(`${stem}_use`))
    .map((stem) => ({
      total: ledger.series(`${stem}_use`),
      parts: USE_GROUPS[stem].map((market) => ({ market, use: ledger.series(market.use) })),
    }));
  return (t) => {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let largest = 0;
      for (const { total, parts } of given)
        largest = Math.max(largest, moveFreeParts(t, total.ratio(t), parts, responsiveness));
      if (largest < SETTLED) return;
    }
  };
}

/** One of Newton's steps in the shadow price that would bring the total about. Returns how far the parts were off. */
function moveFreeParts(t: number, ratio: number, parts: readonly Part[], responsiveness: Responsiveness): number {
  const weights = parts.map(({ market, use }) => (use.isGiven ? 0 : responsiveness(market, t)));
  let [missing, free, weighted] = [0, 0, 0];
  for (const [i, { use }] of parts.entries()) {
    missing += use.baseline[t] * ratio - use.value[t];
    if (weights[i] > 0) free += use.value[t];
    weighted += weights[i] * use.value[t];
  }
  if (weighted === 0 || Math.abs(missing) < SETTLED * free) return 0;
  const step = (Math.log(Math.max(0, 1 + missing / free)) * free) / weighted;
  const limited = Math.min(step, LONGEST_STEP / Math.max(...weights));
  for (const [i, { use }] of parts.entries())
    if (weights[i] > 0) use.set(t, use.value[t] * Math.exp(weights[i] * limited));
  return Math.abs(missing / free);
}

/** Sums the totals that are not given, and warns of those that their given parts contradict. */
export function sumTotals({ ledger, warn }: Setting): void {
  for (const [stem, markets] of Object.entries(USE_GROUPS)) {
    const total = `${stem}_use`;
    const ofParts = deviationOf(totalOf(markets.map(({ use }) => ledger.series(use))));
    ledger.deriveDeviation(total, ofParts);
    const t = ledger.deviation(total).findIndex((wanted, year) => Math.abs(ofParts[year] - wanted) > WORTH_A_WARNING);
    if (t >= 0)
      warn(`${total} and its parts are both given, and from ${YEARS[t]} they do not add up. Both are kept as given.`);
  }
}
