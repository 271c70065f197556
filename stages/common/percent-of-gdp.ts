import { BASE, overYears, type Path } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

/** Billions of base-year dollars, in percent of GDP. `national` is the baseline. */
export function percentOfGdp(baseYearDollars: Path, national: Lookup<Path>): Path {
  const [gdp, price] = [national.get("nominal_gdp"), national.get("gdp_price_index")];
  return overYears((t) => (100 * baseYearDollars[t] * price[t]) / (price[BASE] * gdp[t]));
}
