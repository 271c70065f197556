import { resultTable, withChange, withDeviation } from "../../schemas/arrow/outcome.js";
import { ASSETS } from "../../schemas/dimensions/assets.js";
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
import { overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { consumptionResult } from "../../schemas/tables/households.js";
import {
  CAUSES,
  industryCauses,
  industryDetail,
  industryPrices,
  industryResult,
  investmentResult,
} from "../../schemas/tables/industry.js";
import { withTotals } from "../common/sector-totals.js";
import { inProportion } from "../common/shares.js";
import { refuseNegative } from "../common/soundness.js";
import type { Investment } from "./investment.js";
import type { Parts } from "./output.js";
import { meanBy } from "./paths.js";
import type { ProductDemand } from "./products.js";
import type { Structure } from "./structure.js";

const ZERO = overYears(() => 0);
const INDEX = overYears(() => 100);
const MEMBERS = Object.fromEntries(
  SECTORS.map((sector) => [sector, [...INDUSTRIES.keys()].filter((i) => INDUSTRIES[i].sector === sector)]),
);

/** What the equations give. Lists are by industry. */
export interface Solution {
  readonly output: readonly Parts[];
  readonly prices: readonly Path[];
  readonly products: ProductDemand;
  readonly investment: Investment;
  /** An energy sector's change in output. */
  energyChange(sector: Sector): Path;
}

export function tableMaker({ output: demand, sectorOutput: baseline }: Structure) {
  // A sector's baseline is divided among its industries as its input-output demand is.
  const levels: Path[] = [];
  for (const sector of SECTORS) {
    const parts = inProportion(
      baseline(sector),
      MEMBERS[sector].map((i) => demand[i]),
    );
    for (const [k, i] of MEMBERS[sector].entries()) levels[i] = parts[k];
  }
  const means = Object.fromEntries(SECTORS.map((sector) => [sector, meanBy(MEMBERS[sector].map((i) => demand[i]))]));
  const meanOf = (sector: Sector, of: (i: number) => Path): Path => means[sector](MEMBERS[sector].map(of));
  return (solution: Solution) => industryTables(solution, baseline, levels, meanOf);
}

function industryTables(
  { output: fractions, prices, products, investment, energyChange }: Solution,
  baseline: (sector: Sector) => Path,
  levels: readonly Path[],
  meanOf: (sector: Sector, of: (i: number) => Path) => Path,
) {
  const changeIn = (sector: Sector, of: (i: number) => Path): Path => times(baseline(sector), meanOf(sector, of));
  const totals = fractions.map((parts) => sumOf(CAUSES.map((cause) => parts[cause])));
  const detail = INDUSTRIES.map(({ name }, i) => {
    const outcome = withDeviation(levels[i], totals[i]);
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
    investment: resultTable(
      investmentResult,
      ASSETS.map(({ name }, a) => ({ asset: name, variable: "real_spending", ...investment.spending[a] })),
    ),
  };
}
