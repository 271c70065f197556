import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { FIXED_INDUSTRIES, INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, isAmong } from "../../schemas/dimensions/sectors.js";
import { BASE, blankPath, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Cause } from "../../schemas/tables/industry.js";
import type { BaselineDemand } from "./baseline.js";
import { homeShare } from "./trade.js";

/** Fractions of baseline output. */
export type Parts = Readonly<Record<Cause, Path>>;

/**
 * log(output / demand) = b cycle + c log(relative price) + trend (MAM 2008, ch. 3), for each industry. The trend is in the
 * baseline. `outputGap` is in points from the baseline. GDP is the national model's, so both terms are centered to add no
 * value in all.
 */
export function outputByCause(
  baseline: BaselineDemand,
  c: Coefficients,
  demand: Readonly<Record<Cause, readonly Path[]>>,
  prices: readonly Path[],
  outputGap: Path,
): Parts[] {
  const { model, output, exports } = baseline;
  const terms = INDUSTRIES.map(({ name, sector }, i) => {
    const isFree = !(name in FIXED_INDUSTRIES || isAmong(ENERGY_SECTORS, sector));
    // Trade has its own elasticities, so this one covers only sales that meet no foreign rival.
    const sheltered = homeShare(baseline, i) * Math.max(0, 1 - exports[i][BASE] / output[i][BASE]);
    return {
      valueAdded: scaled(output[i], isFree ? model.flows.get("value_added", name) / model.total(name) : 0),
      cycle: isFree ? c.get("cycle", sector) : undefined,
      elasticity: isFree ? sheltered * c.get("price_elasticity") : 0,
      price: prices[i].map(Math.log1p),
    };
  });
  const meanCycle = mean(terms.map(({ valueAdded, cycle = 0 }) => [valueAdded, scaled(valueAdded, cycle)]));
  const meanPrice = mean(
    terms.map(({ valueAdded, elasticity, price }) => {
      const weight = scaled(valueAdded, elasticity);
      return [weight, times(weight, price)];
    }),
  );

  return terms.map(({ cycle, elasticity, price }, i) => {
    const parts = { domestic_demand: blankPath(), cost_and_trade: blankPath(), energy_production: blankPath() };
    for (let t = 0; t < outputGap.length; t++) {
      const home = demand.domestic_demand[i][t] / output[i][t];
      const trade = demand.cost_and_trade[i][t] / output[i][t];
      const energy = demand.energy_production[i][t] / output[i][t];
      const byCycle = cycle === undefined ? 0 : (cycle - meanCycle[t]) * outputGap[t];
      const byPrice = elasticity * (price[t] - meanPrice[t]);
      // The two terms multiply demand. What they add is shared between them by their logs.
      const both = byCycle + byPrice;
      const perLog = (1 + home + trade + energy) * (both === 0 ? 1 : Math.expm1(both) / both);
      parts.domestic_demand[t] = home + perLog * byCycle;
      parts.cost_and_trade[t] = trade + perLog * byPrice;
      parts.energy_production[t] = energy;
    }
    return parts;
  });
}

function mean(items: readonly (readonly [weight: Path, weighted: Path])[]): Path {
  const weights = sumOf(items.map(([weight]) => weight));
  return sumOf(items.map(([, weighted]) => weighted)).map((sum, t) => (weights[t] === 0 ? 0 : sum / weights[t]));
}
