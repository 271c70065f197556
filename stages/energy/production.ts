import { changeOf } from "../../schemas/arrow/outcome.js";
import { projected } from "../../schemas/dimensions/years.js";
import type { Ledger } from "./ledger.js";

/** Crude oil and gas stay at baseline, since trade takes up a change in their use. The rest is forced by use. */
export function deriveProduction(ledger: Ledger): void {
  const unchanged = projected(0, () => 0);
  ledger.deriveDeviation("crude_oil_production", unchanged);
  ledger.deriveDeviation("natural_gas_production", unchanged);
  ledger.deriveDeviation("natural_gas_liquids_production", ledger.deviation("natural_gas_production"));
  ledger.deriveDeviation("electricity_production", ledger.deviation("electricity_use"));
  for (const fuel of ["coal", "refined_products"]) {
    const use = changeOf(ledger.outcome(`${fuel}_use`));
    ledger.derive(
      `${fuel}_production`,
      ledger.baseline(`${fuel}_production`).map((quads, t) => Math.max(0, quads + use[t])),
    );
  }
}
