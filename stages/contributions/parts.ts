import { changeOf, deviationOf, type Outcome, withChange } from "../../schemas/arrow/outcome.js";
import type { Aggregate } from "../../schemas/dimensions/demand.js";
import { overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

/**
 * A part of spending, in percent of baseline GDP, with imports negative. Its change is weighed by its baseline `share`
 * of GDP at current prices, as GDP's chain index weighs it.
 */
export function contributionOf(part: Aggregate, national: Lookup<Outcome>, share: Path): Outcome {
  const [spending, gdp] = [national.get(`real_${part}`), national.get("real_gdp").baseline];
  // Its baseline may be zero or negative, so it has no percent change.
  if (part === "inventory_change") {
    const change = changeOf(spending);
    return withChange(
      share,
      overYears((t) => (100 * change[t]) / gdp[t]),
    );
  }
  const signed = scaled(share, part === "imports" ? -1 : 1);
  return withChange(signed, times(signed, deviationOf(spending)));
}
