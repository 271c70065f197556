import * as z from "zod";
import { defineStage, type TablesOf } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { deviationOf, type Outcome, outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, type EnergySector, isAmong } from "../../schemas/dimensions/sectors.js";
import { BASE, dividedBy, overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { finalDemandResult } from "../../schemas/tables/demand.js";
import { energyFlows } from "../../schemas/tables/drivers.js";
import {
  energyInvestment,
  energyPrices,
  energyProduction,
  energyResources,
  energyUse,
} from "../../schemas/tables/energy.js";
import { consumptionResult } from "../../schemas/tables/households.js";
import {
  CAUSES,
  industryCauses,
  industryDetail,
  industryPrices,
  industryResult,
  investmentResult,
} from "../../schemas/tables/industry.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { projectFlows, projectOrders } from "../../schemas/tables/projects.js";
import { divisionWeights, energyDivisions } from "../../schemas/tables/regional.js";
import { weighedByValue } from "../common/division-output.js";
import { energyOutputChange, energyQuantities } from "../common/energy-industries.js";
import { type Demand, demandByCause } from "./demand.js";
import { type Equations, equationsOf } from "./equations.js";
import type { Parts } from "./output.js";
import { type AddedDemand, energyPlants } from "./plants.js";
import { projectDemand, withOwnOutput } from "./projects.js";
import { spendingOf } from "./spending.js";
import { FIXED_INPUTS, type Structure } from "./structure.js";

const ZERO = overYears(() => 0);

/** What is built beyond the national model's own investment. */
const ADDED_INPUTS = {
  plants: energyInvestment,
  resources: energyResources,
  added: energyFlows,
  projects: projectFlows,
  orders: projectOrders,
};

export default defineStage({
  name: "industry",
  description: "Output and prices by industry, from final demand, energy costs and energy production",
  inputs: {
    demand: finalDemandResult,
    national: nationalResult,
    prices: energyPrices,
    production: energyProduction,
    use: energyUse,
    divisions: energyDivisions,
    weights: divisionWeights,
    ...ADDED_INPUTS,
    ...FIXED_INPUTS,
  },
  outputs: {
    industry: industryResult,
    causes: industryCauses,
    prices: industryPrices,
    detail: industryDetail,
    consumption: consumptionResult,
    investment: investmentResult,
  },
  parameters: z.strictObject({
    bulk_trade: z
      .boolean()
      .default(true)
      .describe("Whether chemicals, metals, minerals and paper have trade elasticities of their own"),
    capital_flows: z.boolean().default(true).describe("Whether industries' output moves investment among assets"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const { structure, patterns, ...equations } = equationsOf(inputs, c, parameters);
    const [final, national] = [outcomesOf(inputs.demand, "category"), outcomesOf(inputs.national, "variable")];
    const markets = { prices: outcomesOf(inputs.prices, "variable"), use: outcomesOf(inputs.use, "variable") };
    const production = outcomesOf(inputs.production, "variable");
    const quantities = weighedByValue(energyQuantities(production, markets.use, c), {
      prices: markets.prices,
      production,
      local: pathsOf(inputs.divisions, "ratio", "region", "variable"),
      weights: matrixOf(inputs.weights),
    });
    const energyChange = (sector: string): Path =>
      energyOutputChange(structure.sectorOutput(sector), quantities[sector as EnergySector]);
    const orders = pathsOf(inputs.orders, "value", "industry", "variable");
    const added = addedDemand(inputs, patterns);
    const spending = spendingOf(structure, final, national, added);

    const prices = equations.prices(markets);
    const products = equations.products({
      spending: final.get,
      total: national.get("real_consumption"),
      markets,
      prices: prices.total,
    });
    const demand = demandByCause(structure.model, equations.trade, {
      spending: spending.bridged,
      orders: [{ cause: "domestic_demand", orders: products.shifted }, ...added],
      energyOutput: (sector) => scaled(energyChange(sector), 1 / structure.sectorOutput(sector)[BASE]),
      pricesAgainstRivals: prices.againstRivals,
    });
    const investment = equations.investment({
      spending: final.get,
      added: spending.added,
      output: parameters.capital_flows ? deviations(structure, demand) : INDUSTRIES.map(() => ZERO),
    });
    const invested = demand.addedBy(investment.shifted);
    const home = demand.byCause.domestic_demand.map((path, i) => sumOf([path, invested[i]]));
    const output = equations.output({ ...demand.byCause, domestic_demand: home }, prices.total, outputGap(national));
    return equations.tables({
      output: withQuantities(withOwnOutput(output, orders, structure), quantities),
      prices: prices.total,
      products,
      investment,
      energyChange,
    });
  },
});

function addedDemand(
  inputs: TablesOf<typeof ADDED_INPUTS & { national: typeof nationalResult }>,
  patterns: Equations["patterns"],
): AddedDemand[] {
  return [
    ...energyPlants(patterns, {
      power: outcomesOf(inputs.plants, "variable"),
      resources: outcomesOf(inputs.resources, "variable"),
      flows: pathsOf(inputs.added, "change", "variable"),
    }),
    ...projectDemand(
      pathsOf(inputs.projects, "value", "variable"),
      pathsOf(inputs.orders, "value", "industry", "variable"),
      pathsOf(inputs.national, "baseline", "variable"),
    ),
  ];
}

/** By industry, as fractions of the baseline. */
function deviations({ output }: Structure, { byCause }: Demand): Path[] {
  return output.map((baseline, i) => dividedBy(sumOf(CAUSES.map((cause) => byCause[cause][i])), baseline));
}

/** In points from the baseline. */
function outputGap(national: Lookup<Outcome>): Path {
  const [gdp, potential] = [deviationOf(national.get("real_gdp")), deviationOf(national.get("real_potential_gdp"))];
  return overYears((t) => 100 * (gdp[t] - potential[t]));
}

/** The industries of the energy sectors follow their quantities, whatever the demand. */
function withQuantities(output: readonly Parts[], quantities: Readonly<Record<EnergySector, Outcome>>): Parts[] {
  return INDUSTRIES.map(({ sector }, i) =>
    isAmong(ENERGY_SECTORS, sector)
      ? { domestic_demand: ZERO, cost_and_trade: ZERO, energy_production: deviationOf(quantities[sector]) }
      : output[i],
  );
}
