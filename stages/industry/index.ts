import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { changeOf, deviationOf, type Outcome, outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, type EnergySector, isAmong } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import { finalDemandResult } from "../../schemas/tables/demand.js";
import { energyPrices, energyProduction, energyUse } from "../../schemas/tables/energy.js";
import { consumptionResult, productBridge } from "../../schemas/tables/households.js";
import {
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
import { baselineDemand } from "./baseline.js";
import { demandByCause } from "./demand.js";
import { outputByCause, type Parts } from "./output.js";
import { priceChanges } from "./prices.js";
import { productDemand } from "./products.js";
import { industryTables } from "./tables.js";

const ZERO = overYears(() => 0);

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
    const quantities = energyQuantities(outcomesOf(inputs.production, "variable"), use, c);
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
    const output = outputByCause(io, c, demand, prices.total, outputGap(national)).map((parts, i): Parts => {
      const { sector } = INDUSTRIES[i];
      if (!isAmong(ENERGY_SECTORS, sector)) return parts;
      return { domestic_demand: ZERO, cost_and_trade: ZERO, energy_production: deviationOf(quantities[sector]) };
    });
    return industryTables(baseline, { demand: io.output, output, prices: prices.total, products, energyChange });
  },
});

/** In points from the baseline. */
function outputGap(national: (variable: string) => Outcome): Path {
  const [gdp, potential] = [deviationOf(national("real_gdp")), deviationOf(national("real_potential_gdp"))];
  return overYears((t) => 100 * (gdp[t] - potential[t]));
}
