import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { isAmong, PRIVATE_SERVICES, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE, blankPath, dividedBy, overYears, type Path, times, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Deliveries } from "./input-output.js";
import type { Structure } from "./structure.js";

// A step this short is taken along the slope, which leaves an error near its square.
const LAST_STEP = 1e-5;
const MOST_STEPS = 50;
// In logs. It keeps a far first guess from overshooting.
const LONGEST_STEP = 0.2;

interface Seller {
  readonly exports: Path;
  readonly homeSales: Path;
  /** US output's share of the home market. */
  readonly home: number;
  readonly exportElasticity: number;
  readonly substitution: number;
  /** The share of a dollar of sales that is not spent on imports. */
  readonly kept: number;
}

/** Lists are by industry, in billion base-year dollars. */
export interface Trade {
  /** The sales gained abroad and from imports. */
  readonly gained: Path[];
  /** What a little more of net exports would add to those. */
  gainedFrom(netExports: Path): Path[];
}

const ZERO = overYears(() => 0);

/**
 * Buyers at home and abroad turn away from an industry as its price rises against its rivals' (Armington). The national
 * model sets the trade balance, so one real exchange rate moves all prices alike until industries' trade adds up to it.
 */
export function tradeEquations(structure: Structure, c: Coefficients, bulk: boolean) {
  const { output, exports, homeShares, content } = structure;
  const kindOf = (sector: Sector): string => {
    if (bulk && c.has("export_elasticity", sector)) return sector;
    return isAmong([...PRIVATE_SERVICES, "government"], sector) ? "services" : "goods";
  };
  const sellers = INDUSTRIES.map(
    ({ name, sector }, i): Seller => ({
      exports: exports[i],
      homeSales: overYears((t) => Math.max(0, output[i][t] - exports[i][t])),
      home: homeShares[i],
      exportElasticity: c.get("export_elasticity", kindOf(sector)),
      substitution: c.get("import_substitution", kindOf(sector)),
      kept: 1 - content.get(name, "imports"),
    }),
  );
  const speed = c.get("trade_speed");
  return {
    /** The imports that some orders draw in, those of their US suppliers included. */
    importsFor({ domestic, imported }: Deliveries): Path {
      const total = imported.slice();
      for (const [i, { kept }] of sellers.entries())
        for (let t = 0; t < total.length; t++) total[t] += (1 - kept) * domestic[i][t];
      return total;
    },
    /** `netExports` is what the gains must add to the balance, after the imports that they draw in. */
    balance: (prices: readonly Path[], netExports: Path): Trade =>
      balanced(
        sellers,
        prices.map((price) => adjustedTo(price, speed)),
        netExports,
      ),
  };
}
export type TradeEquations = ReturnType<typeof tradeEquations>;

/** The log price that buyers have adjusted to. */
function adjustedTo(price: Path, speed: number): Path {
  const path = ZERO.slice();
  for (let t = BASE + 1; t < path.length; t++) path[t] = path[t - 1] + speed * (Math.log1p(price[t]) - path[t - 1]);
  return path;
}

function balanced(sellers: readonly Seller[], prices: readonly Path[], netExports: Path): Trade {
  const [gained, slopes] = [sellers.map(() => ZERO.slice()), sellers.map(() => ZERO.slice())];
  const netSlope = blankPath().fill(1);
  let dollar = 0;
  for (let t = BASE + 1; t < YEARS.length; t++) {
    for (let steps = 0; ; steps++) {
      const { net, slope } = trade(sellers, prices, t, dollar, gained, slopes);
      const step = (netExports[t] - net) / slope;
      dollar += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
      if (Math.abs(step) < LAST_STEP) {
        for (let i = 0; i < sellers.length; i++) gained[i][t] += step * slopes[i][t];
        netSlope[t] = slope;
        break;
      }
      if (steps === MOST_STEPS)
        throw new InputError(
          `no exchange rate balances industries' trade in ${YEARS[t]}. Make the changes smaller, or put back a changed elasticity.`,
        );
    }
  }
  return {
    gained,
    gainedFrom(more) {
      const step = dividedBy(more, netSlope);
      return slopes.map((slope) => times(slope, step));
    },
  };
}

/** Sets each seller's gain in a year, and its slope in the dollar. Gives the same for net exports. */
function trade(
  sellers: readonly Seller[],
  prices: readonly Path[],
  t: number,
  dollar: number,
  gained: Path[],
  slopes: Path[],
): { net: number; slope: number } {
  let net = 0;
  let slope = 0;
  for (let i = 0; i < sellers.length; i++) {
    const { exports, homeSales, home, exportElasticity, substitution, kept } = sellers[i];
    const abroad = Math.exp(exportElasticity * (prices[i][t] + dollar));
    const appeal = Math.exp(-substitution * (prices[i][t] + dollar));
    const atHome = appeal / (1 + home * (appeal - 1));
    gained[i][t] = exports[t] * (abroad - 1) + homeSales[t] * (atHome - 1);
    slopes[i][t] = exports[t] * abroad * exportElasticity - homeSales[t] * atHome * (1 - home * atHome) * substitution;
    net += kept * gained[i][t];
    slope += kept * slopes[i][t];
  }
  return { net, slope };
}
