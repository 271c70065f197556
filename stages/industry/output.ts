import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { FIXED_INDUSTRIES, INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, isAmong } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Cause } from "../../schemas/tables/industry.js";
import { logRatio, meanBy } from "./paths.js";
import type { Structure } from "./structure.js";

/** Fractions of baseline output. */
export type Parts = Readonly<Record<Cause, Path>>;

const ZERO = overYears(() => 0);

/**
 * log(output / demand) = b cycle + c log(relative price) + trend (MAM 2008, ch. 3), for each industry. The trend is in the
 * baseline. GDP is the national model's, so both terms are centered to add no value in all.
 */
export function outputEquations({ model, output, exports, homeShares }: Structure, c: Coefficients) {
  const terms = INDUSTRIES.map(({ name, sector }, i) => {
    const isFree = !(name in FIXED_INDUSTRIES || isAmong(ENERGY_SECTORS, sector));
    // Trade has its own elasticities, so this one covers only sales that meet no foreign rival.
    const sheltered = homeShares[i] * Math.max(0, 1 - exports[i][BASE] / output[i][BASE]);
    return {
      isFree,
      valueAdded: scaled(output[i], isFree ? model.flows.get("value_added", name) / model.total(name) : 0),
      cycle: isFree ? c.get("cycle", sector) : 0,
      elasticity: isFree ? sheltered * c.get("price_elasticity") : 0,
    };
  });
  const meanCycle = meanBy(terms.map(({ valueAdded }) => valueAdded))(terms.map(({ cycle }) => overYears(() => cycle)));
  const cycles = terms.map(({ isFree, cycle }) => (isFree ? overYears((t) => cycle - meanCycle[t]) : ZERO));
  const meanOfPrices = meanBy(terms.map(({ valueAdded, elasticity }) => scaled(valueAdded, elasticity)));

  /** `outputGap` is in points from the baseline. */
  return (demand: Readonly<Record<Cause, readonly Path[]>>, prices: readonly Path[], outputGap: Path): Parts[] => {
    const logPrices = prices.map(logRatio);
    const meanPrice = meanOfPrices(logPrices);
    return terms.map(({ elasticity }, i) => {
      const parts = { domestic_demand: ZERO.slice(), cost_and_trade: ZERO.slice(), energy_production: ZERO.slice() };
      for (let t = BASE + 1; t < outputGap.length; t++) {
        const home = demand.domestic_demand[i][t] / output[i][t];
        const trade = demand.cost_and_trade[i][t] / output[i][t];
        const energy = demand.energy_production[i][t] / output[i][t];
        const byCycle = cycles[i][t] * outputGap[t];
        const byPrice = elasticity * (logPrices[i][t] - meanPrice[t]);
        // The two terms multiply demand. What they add is shared between them by their logs.
        const both = byCycle + byPrice;
        const perLog = (1 + home + trade + energy) * (both === 0 ? 1 : Math.expm1(both) / both);
        parts.domestic_demand[t] = home + perLog * byCycle;
        parts.cost_and_trade[t] = trade + perLog * byPrice;
        parts.energy_production[t] = energy;
      }
      return parts;
    });
  };
}
