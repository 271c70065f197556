import { type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { nemsCode, type Totals } from "../../schemas/dimensions/sectors.js";

export interface SectorSeries extends Outcome {
  readonly sector: string;
  readonly variable: string;
  readonly nems: string;
}

/** A variable's series for each sector, then for each total (MAM 1997, B-16 to B-23 and B-36 to B-41). */
export function withTotals<S extends string>(
  variable: string,
  sectors: readonly S[],
  totals: Totals,
  outcomeOf: (sector: S) => Outcome,
): SectorSeries[] {
  const outcomes = new Map<string, Outcome>(sectors.map((sector) => [sector, outcomeOf(sector)]));
  for (const [total, members] of Object.entries(totals)) {
    outcomes.set(total, totalOf(members.map((member) => outcomes.get(member) as Outcome)));
  }
  return [...outcomes].map(([sector, { baseline, value }]) => ({
    sector,
    variable,
    nems: nemsCode(sector),
    baseline,
    value,
  }));
}
