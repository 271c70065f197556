import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { isAmong, PRIVATE_SERVICES } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, projected, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { COMPETING_IMPORTS } from "../../schemas/tables/industry.js";
import type { BaselineDemand } from "./baseline.js";

const TOLERANCE = 1e-12;
const MOST_STEPS = 50;
// In logs. It keeps a far first guess from overshooting.
const LONGEST_STEP = 0.2;

/** US output as a share of US purchases of an industry's goods, in the base year. */
export function homeShare({ model, output, exports }: BaselineDemand, i: number): number {
  const atHome = Math.max(0, output[i][BASE] - exports[i][BASE]);
  const imports = model.flows.get(INDUSTRIES[i].name, COMPETING_IMPORTS);
  return imports > 0 ? atHome / (atHome + imports) : 1;
}

/** The imports in a dollar of each industry's output, its suppliers' included. */
export function importContent({ model }: BaselineDemand): number[] {
  const direct = INDUSTRIES.map(({ name }) => [model.flows.get("imports", name) / model.total(name)]);
  return model.embodied(direct).map(([content]) => content);
}

interface Seller {
  readonly exports: Path;
  readonly output: Path;
  readonly home: number;
  readonly exportElasticity: number;
  readonly substitution: number;
  /** The share of a dollar of sales that is not spent on imports. */
  readonly kept: number;
  /** The log price against rivals that buyers have adjusted to. */
  readonly price: Path;
  readonly gained: Path;
}

/**
 * The sales that each industry gains abroad and from imports (Armington). The national model sets the trade balance, so
 * one real exchange rate moves all prices alike until these add `netExports` to it, after the imports that they draw in.
 */
export function salesGained(
  baseline: BaselineDemand,
  c: Coefficients,
  prices: readonly Path[],
  content: readonly number[],
  netExports: Path,
): Path[] {
  const speed = c.get("trade_speed");
  const sellers = INDUSTRIES.map(({ sector }, i): Seller => {
    const broad = isAmong([...PRIVATE_SERVICES, "government"], sector) ? "services" : "goods";
    const kind = c.has("export_elasticity", sector) ? sector : broad;
    return {
      exports: baseline.exports[i],
      output: baseline.output[i],
      home: homeShare(baseline, i),
      exportElasticity: c.get("export_elasticity", kind),
      substitution: c.get("import_substitution", kind),
      kept: 1 - content[i],
      price: projected(0, (t, self) => self[t - 1] + speed * (Math.log1p(prices[i][t]) - self[t - 1])),
      gained: overYears(() => 0),
    };
  });
  let dollar = 0;
  for (let t = BASE + 1; t < YEARS.length; t++) {
    for (let steps = 0; ; steps++) {
      const { net, slope } = trade(sellers, t, dollar);
      const step = (netExports[t] - net) / slope;
      if (Math.abs(step) < TOLERANCE) break;
      if (steps === MOST_STEPS)
        throw new InputError(
          `no exchange rate balances industries' trade in ${YEARS[t]}. Make the changes smaller, or put back a changed elasticity.`,
        );
      dollar += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    }
  }
  return sellers.map(({ gained }) => gained);
}

/** Sets each seller's gain in a year. Gives the net exports that they add, and its slope in the dollar. */
function trade(sellers: readonly Seller[], t: number, dollar: number): { net: number; slope: number } {
  let [net, slope] = [0, 0];
  for (const { exports, output, home, exportElasticity, substitution, kept, price, gained } of sellers) {
    const abroad = Math.exp(exportElasticity * (price[t] + dollar));
    const appeal = Math.exp(-substitution * (price[t] + dollar));
    const atHome = appeal / (1 + home * (appeal - 1));
    const homeSales = Math.max(0, output[t] - exports[t]);
    gained[t] = exports[t] * (abroad - 1) + homeSales * (atHome - 1);
    net += kept * gained[t];
    slope += kept * (exports[t] * abroad * exportElasticity - homeSales * atHome * (1 - home * atHome) * substitution);
  }
  return { net, slope };
}
