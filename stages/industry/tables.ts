import { resultTable, withChange, withDeviation } from "../../schemas/arrow/outcome.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import {
  ENERGY_SECTORS,
  isAmong,
  nemsCode,
  OUTPUT_TOTALS,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import { dividedBy, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { consumptionResult } from "../../schemas/tables/households.js";
import {
  CAUSES,
  industryCauses,
  industryDetail,
  industryPrices,
  industryResult,
} from "../../schemas/tables/industry.js";
import { withTotals } from "../common/sector-totals.js";
import { refuseNegative } from "../common/soundness.js";
import type { Parts } from "./output.js";
import type { ProductDemand } from "./products.js";

const ZERO = overYears(() => 0);
const INDEX = overYears(() => 100);
const MEMBERS = Object.fromEntries(
  SECTORS.map((sector) => [sector, [...INDUSTRIES.keys()].filter((i) => INDUSTRIES[i].sector === sector)]),
);

/** What the equations give. Lists are by industry. */
export interface Solution {
  /** Input-output demand on the baseline. */
  readonly demand: readonly Path[];
  readonly output: readonly Parts[];
  readonly prices: readonly Path[];
  readonly products: ProductDemand;
  /** An energy sector's change in output. */
  energyChange(sector: Sector): Path;
}

export function industryTables(baseline: (sector: Sector) => Path, solution: Solution) {
  const { demand, output: fractions, prices, products, energyChange } = solution;
  // A sector's baseline is divided among its industries as its input-output demand is.
  const ofSector = Object.fromEntries(SECTORS.map((sector) => [sector, sumOf(MEMBERS[sector].map((i) => demand[i]))]));
  const weights = INDUSTRIES.map(({ sector }, i) => dividedBy(demand[i], ofSector[sector]));
  const meanOf = (sector: Sector, of: (i: number) => Path): Path =>
    sumOf(MEMBERS[sector].map((i) => times(weights[i], of(i))));
  const changeIn = (sector: Sector, of: (i: number) => Path): Path => times(baseline(sector), meanOf(sector, of));

  const totals = fractions.map((parts) => sumOf(CAUSES.map((cause) => parts[cause])));
  const detail = INDUSTRIES.map(({ name, sector }, i) => {
    const level = times(baseline(sector), weights[i]);
    const outcome = withChange(level, times(level, totals[i]));
    refuseNegative(`the output of ${name}`, outcome);
    return { industry: name, variable: "output", ...outcome };
  });
  const output = withTotals("output", SECTORS, OUTPUT_TOTALS, (sector) =>
    withChange(
      baseline(sector),
      isAmong(ENERGY_SECTORS, sector) ? energyChange(sector) : changeIn(sector, (i) => totals[i]),
    ),
  );
  const causes = CAUSES.flatMap((cause) =>
    withTotals(cause, SECTORS, OUTPUT_TOTALS, (sector) => ({
      baseline: ZERO,
      value: changeIn(sector, (i) => fractions[i][cause]),
    })),
  );
  // The energy table has the prices of the energy sectors.
  const priced = SECTORS.filter((sector) => !isAmong(ENERGY_SECTORS, sector)).map((sector) => {
    const change = meanOf(sector, (i) => prices[i]);
    return { sector, variable: "price", nems: nemsCode(sector), ...withChange(INDEX, scaled(change, 100)) };
  });
  const consumption = PRODUCTS.flatMap(({ name: product }, p) => [
    { product, variable: "real_spending", ...products.spending[p] },
    { product, variable: "price", ...withDeviation(INDEX, products.prices[p]) },
  ]);
  return {
    industry: resultTable(industryResult, output),
    causes: resultTable(industryCauses, causes),
    prices: resultTable(industryPrices, priced),
    detail: resultTable(industryDetail, detail),
    consumption: resultTable(consumptionResult, consumption),
  };
}
