import * as z from "zod";

const lever = (start: number, description: string) => z.number().min(0).max(1).default(start).describe(description);

/** The simulation rules of MAM 2008, chapter 5, and some of our own. Each is a variable of the equations. */
export const LEVERS = {
  monetary_response: lever(0.9, "1: the Federal Reserve follows its rule; 0: it holds reserves fixed (RMFFLEV)"),
  tax_indexation: lever(1, "1: tax brackets are indexed to the CPI; 0: inflation raises tax rates (TXINFLEV)"),
  foreign_rates: lever(0, "1: foreign long-term rates move with the 10-year Treasury yield (RMGBLMTPLEV)"),
  trade_prices: lever(1, "1: trade responds to relative prices; 0: only to output (TRADEPLEV)"),
  foreign_prices: lever(0, "1: foreign prices move with US prices; 0: only with oil (WPIWLEV)"),
  foreign_gdp: lever(0, "1: foreign GDP moves in proportion to US GDP (JGDPMTPRLEV)"),
  floating_dollar: lever(1, "1: the dollar floats; 0: it stays at baseline, as in NEMS"),
  federal_pay_indexation: lever(1, "1: federal pay moves with prices; 0: it stays at baseline (1 less GFPAYLEV)"),
  benefit_indexation: lever(1, "1: Social Security is indexed to the CPI; 0: its adjustments stay at baseline"),
  state_local_budget: lever(1, "1: states and localities balance their own budgets; 0: federal grants do"),
  budget_response: lever(0.1, "The share of extra debt that personal taxes win back each year; 0: none"),
};

export type Levers = Readonly<Record<keyof typeof LEVERS, number>>;

export const DEFAULT_LEVERS: Levers = z.object(LEVERS).parse({});
