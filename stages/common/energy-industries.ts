import { deviationOf, type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import type { EnergySector } from "../../schemas/dimensions/sectors.js";
import { type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { WELL_PRODUCTS } from "./wellhead.js";

const GAS_CUSTOMERS = ["residential", "commercial", "industrial"];

/**
 * The quantity that each energy industry's output grows with (MAM 1997, B-24 to B-33).
 * Gas utilities follow their customers' use, since much of production is now exported.
 */
export function energyQuantities(
  production: Lookup<Outcome>,
  use: Lookup<Outcome>,
  wellheadValue: (product: string) => number,
): Record<EnergySector, Outcome> {
  const wells = Object.keys(WELL_PRODUCTS).map((product) => {
    const { baseline, value } = production.get(product);
    return { baseline: scaled(baseline, wellheadValue(product)), value: scaled(value, wellheadValue(product)) };
  });
  return {
    petroleum_refining: production.get("refined_products_production"),
    coal_mining: production.get("coal_production"),
    oil_gas: totalOf(wells),
    electric_power: production.get("electricity_production"),
    gas_distribution: totalOf(GAS_CUSTOMERS.map((sector) => use.get(`${sector}_natural_gas_use`))),
  };
}

/** Growing at the quantity's rate from a shared base year is the same as keeping its ratio to baseline. */
export function energyOutputChange(baselineOutput: Path, quantity: Outcome): Path {
  return deviationOf(quantity).map((deviation, t) => deviation * baselineOutput[t]);
}
