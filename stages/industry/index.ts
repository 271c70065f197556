import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import {
  changeOf,
  deviationOf,
  outcomesOf,
  resultTable,
  withChange,
  withDeviation,
} from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import {
  ENERGY_SECTORS,
  type EnergySector,
  isAmong,
  nemsCode,
  OUTPUT_TOTALS,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import { BASE, dividedBy, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { finalDemandResult } from "../../schemas/tables/demand.js";
import { energyPrices, energyProduction, energyUse } from "../../schemas/tables/energy.js";
import { consumptionResult, productBridge } from "../../schemas/tables/households.js";
import {
  CAUSES,
  type Cause,
  industryBaseline,
  industryCauses,
  industryDetail,
  industryEnergy,
  industryFlows,
  industryPrices,
  industryResult,
} from "../../schemas/tables/industry.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { energyOutputChange, energyQuantities } from "../common/energy-industries.js";
import { withTotals } from "../common/sector-totals.js";
import { refuseNegative } from "../common/soundness.js";
import { baselineDemand } from "./baseline.js";
import { demandByCause } from "./demand.js";
import { outputByCause, type Parts } from "./output.js";
import { priceChanges } from "./prices.js";
import { productDemand } from "./products.js";

const ZERO = overYears(() => 0);
const INDEX = overYears(() => 100);
const MEMBERS = Object.fromEntries(
  SECTORS.map((sector) => [sector, [...INDUSTRIES.keys()].filter((i) => INDUSTRIES[i].sector === sector)]),
);

export default defineStage({
  name: "industry",
  description: "Output and prices by industry, from final demand, energy costs and energy production",
  inputs: {
    demand: finalDemandResult,
    national: nationalResult,
    prices: energyPrices,
    production: energyProduction,
    use: energyUse,
    baseline: industryBaseline,
    flows: industryFlows,
    buyers: industryEnergy,
    bridge: productBridge,
    coefficients: coefficientTable("industry"),
  },
  outputs: {
    industry: industryResult,
    causes: industryCauses,
    prices: industryPrices,
    detail: industryDetail,
    consumption: consumptionResult,
  },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const baseline = pathsOf(inputs.baseline, "value", "sector").get;
    const spending = outcomesOf(inputs.demand, "category").get;
    const national = outcomesOf(inputs.national, "variable").get;
    const use = outcomesOf(inputs.use, "variable");
    const quantities = energyQuantities(outcomesOf(inputs.production, "variable"), use, (product) =>
      c.get("wellhead_value", product),
    );
    const energyChange = (sector: string): Path =>
      energyOutputChange(baseline(sector), quantities[sector as EnergySector]);

    const io = baselineDemand(matrixOf(inputs.flows), c, (category) => spending(category).baseline, baseline);
    const markets = { prices: outcomesOf(inputs.prices, "variable"), use, buyers: matrixOf(inputs.buyers) };
    const prices = priceChanges(io, markets, c.get("world_oil_share"));
    const products = productDemand(io, matrixOf(inputs.bridge), c, {
      spending,
      total: national("real_consumption"),
      markets,
      prices: prices.total,
    });
    const demand = demandByCause(io, c, {
      shifted: products.shifted,
      spending: (category) => changeOf(spending(category)),
      energyOutput: (sector) => scaled(energyChange(sector), 1 / baseline(sector)[BASE]),
      pricesAgainstRivals: prices.againstRivals,
    });
    const [gdp, potential] = [deviationOf(national("real_gdp")), deviationOf(national("real_potential_gdp"))];
    const outputGap = overYears((t) => 100 * (gdp[t] - potential[t]));
    const fractions = outputByCause(io, c, demand, prices.total, outputGap).map((parts, i): Parts => {
      const { sector } = INDUSTRIES[i];
      if (!isAmong(ENERGY_SECTORS, sector)) return parts;
      return { domestic_demand: ZERO, cost_and_trade: ZERO, energy_production: deviationOf(quantities[sector]) };
    });

    // A sector's baseline is divided among its industries as its input-output demand is.
    const ofSector = Object.fromEntries(
      SECTORS.map((sector) => [sector, sumOf(MEMBERS[sector].map((i) => io.output[i]))]),
    );
    const weights = INDUSTRIES.map(({ sector }, i) => dividedBy(io.output[i], ofSector[sector]));
    const meanOf = (sector: Sector, of: (i: number) => Path): Path =>
      sumOf(MEMBERS[sector].map((i) => times(weights[i], of(i))));
    const totals = fractions.map((parts) => sumOf(CAUSES.map((cause) => parts[cause])));
    const detail = INDUSTRIES.map(({ name, sector }, i) => {
      const level = times(baseline(sector), weights[i]);
      const outcome = withChange(level, times(level, totals[i]));
      refuseNegative(`the output of ${name}`, outcome);
      return { industry: name, variable: "output", ...outcome };
    });
    const changeIn = (sector: Sector, of: (i: number) => Path): Path => times(baseline(sector), meanOf(sector, of));
    const output = withTotals("output", SECTORS, OUTPUT_TOTALS, (sector) =>
      withChange(
        baseline(sector),
        isAmong(ENERGY_SECTORS, sector) ? energyChange(sector) : changeIn(sector, (i) => totals[i]),
      ),
    );
    const causes = CAUSES.flatMap((cause: Cause) =>
      withTotals(cause, SECTORS, OUTPUT_TOTALS, (sector) => ({
        baseline: ZERO,
        value: changeIn(sector, (i) => fractions[i][cause]),
      })),
    );
    // The energy table has the prices of the energy sectors.
    const priced = SECTORS.filter((sector) => !isAmong(ENERGY_SECTORS, sector)).map((sector) => ({
      sector,
      variable: "price",
      nems: nemsCode(sector),
      ...withChange(
        INDEX,
        scaled(
          meanOf(sector, (i) => prices.total[i]),
          100,
        ),
      ),
    }));
    return {
      industry: resultTable(industryResult, output),
      causes: resultTable(industryCauses, causes),
      prices: resultTable(industryPrices, priced),
      detail: resultTable(industryDetail, detail),
      consumption: resultTable(
        consumptionResult,
        PRODUCTS.flatMap(({ name: product }, p) => [
          { product, variable: "real_spending", ...products.spending[p] },
          { product, variable: "price", ...withDeviation(INDEX, products.prices[p]) },
        ]),
      ),
    };
  },
});
