import type { Outcome } from "../../schemas/arrow/outcome.js";
import type { Path } from "../../schemas/dimensions/years.js";

export interface Stock {
  readonly floorspace: Outcome;
  readonly additions: Outcome;
  readonly removals: Outcome;
}

/**
 * Stock adjustment (MAM 2008, ch. 4): each year builders add `speed` times last year's gap to the wanted stock, and can
 * at most stop. Removals keep their baseline rate. `wanted` is a fraction above the baseline. Paths may have any length.
 */
export function adjustStock(stock: Path, built: Path, wanted: Path, speed: number): Stock {
  const lost = stock.map((level, t) => (t === 0 ? 0 : Math.max(0, stock[t - 1] + built[t] - level)));
  // The first year has no year before it, so it takes the second's rate.
  lost[0] = (lost[1] * stock[0]) / stock[1];
  const [floorspace, additions, removals] = [stock.slice(), built.slice(), lost.slice()];
  for (let t = 1; t < stock.length; t++) {
    const above = floorspace[t - 1] - stock[t - 1];
    const moreLost = (above * lost[t]) / stock[t - 1];
    const moreBuilt = Math.max(-built[t], moreLost + speed * (wanted[t - 1] * stock[t - 1] - above));
    removals[t] += moreLost;
    additions[t] += moreBuilt;
    floorspace[t] += above + moreBuilt - moreLost;
  }
  return {
    floorspace: { baseline: stock, value: floorspace },
    additions: { baseline: built, value: additions },
    removals: { baseline: lost, value: removals },
  };
}
