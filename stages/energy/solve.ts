import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { MARKETS, PETROLEUM_GROUPS, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import type { Path } from "../../schemas/dimensions/years.js";
import { someOf } from "../../schemas/words.js";
import type { Ledger } from "./ledger.js";
import { derivePrices } from "./prices.js";
import { deriveProduction } from "./production.js";
import { deriveUse } from "./use.js";

/** The series that a carbon fee moves, unless they are given. */
const MOVED_BY_FEE = [
  ...MARKETS.flatMap(({ price, use }) => [price, use]),
  ...Object.keys(USE_GROUPS).map((stem) => `${stem}_use`),
  ...Object.keys(PETROLEUM_GROUPS).flatMap((stem) => (stem === "refined_products" ? [] : `${stem}_price`)),
  "electricity_price",
];
const MOST_NAMED = 4;

/** Fills in the ledger. `fee` is in dollars a tonne, and `activity` gives ratios to the baseline. */
export function solveEnergy(
  ledger: Ledger,
  c: Coefficients,
  fee: Path,
  activity: (name: string) => Path,
  warn: (message: string) => void,
): void {
  derivePrices(ledger, c, fee);
  deriveUse(ledger, c, activity, warn);
  deriveProduction(ledger);

  const given = fee.some(Boolean) ? MOVED_BY_FEE.filter((series) => ledger.isGivenSomewhere(series)) : [];
  if (given.length === 0) return;
  warn(
    `the carbon fee is collected, but does not move what is given: ${someOf(given, MOST_NAMED)}. Those must already include its effect.`,
  );
}
