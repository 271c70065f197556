import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { type Outcome, outcomesOf, ratioOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { ageLabel, COHORTS } from "../../schemas/dimensions/cohorts.js";
import { FARM_SECTORS, MANUFACTURING } from "../../schemas/dimensions/sectors.js";
import { dividedBy, overYears, type Path, projected, times } from "../../schemas/dimensions/years.js";
import { energyResult } from "../../schemas/tables/energy.js";
import { consumptionResult } from "../../schemas/tables/households.js";
import { industryPrices, industryResult } from "../../schemas/tables/industry.js";
import { populationResult } from "../../schemas/tables/labor.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { type Indicator, nemsIndicators } from "../../schemas/tables/nems-indicators.js";
import { consumerEnergyPrice, relativePrice } from "./prices.js";

// The sectors nearest to BLS's commodity groups.
const METALS = ["iron_steel", "aluminum", "other_primary_metals", "fabricated_metals"];
const FOODS_AND_FUELS = ["food", "beverages_tobacco", "petroleum_refining", "other_petroleum_coal"];
const INDUSTRIAL_GOODS = [...MANUFACTURING.filter((sector) => !FOODS_AND_FUELS.includes(sector)), "other_mining"];

const SENIORS = COHORTS.filter(({ age }) => age >= 65);

export default defineStage({
  name: "nems_indicators",
  description: "The series that NEMS's modules read, and no other stage gives",
  inputs: {
    national: nationalResult,
    energy: energyResult,
    output: industryResult,
    prices: industryPrices,
    products: consumptionResult,
    people: populationResult,
  },
  outputs: { indicators: nemsIndicators },
  parameters: z.strictObject({}),
  run(inputs) {
    const national = outcomesOf(inputs.national, "variable");
    const people = outcomesOf(inputs.people, "sex", "age").get;
    const industry = {
      output: outcomesOf(inputs.output, "sector"),
      prices: outcomesOf(inputs.prices, "sector"),
      products: outcomesOf(inputs.products, "product", "variable"),
    };
    const ratio = (name: string): Path => (national.has(name) ? ratioOf(national.get(name)) : overYears(() => 1));
    const inMoney = (realPrice: Path): Outcome => indexOf(times(ratio("core_pce_price_index"), realPrice));

    const series: Record<Indicator, Outcome> = {
      population_65_and_over: totalOf(SENIORS.map(({ sex, age }) => people(sex, ageLabel(age)))),
      // The number of shares stays at baseline, so their price moves as their worth does.
      share_prices: indexOf(ratio("equity_wealth")),
      ppi_metals: inMoney(relativePrice(METALS, industry)),
      ppi_industrial_less_energy: inMoney(relativePrice(INDUSTRIAL_GOODS, industry)),
      farm_prices: inMoney(relativePrice(FARM_SECTORS, industry)),
      // Assumed: highways keep their share of capital budgets, which buy less as construction gets dearer.
      real_highway_investment: indexOf(
        dividedBy(ratio("real_state_local_investment"), relativePrice(["construction"], industry)),
      ),
      cpi_energy: inMoney(consumerEnergyPrice(outcomesOf(inputs.energy, "variable"))),
    };
    const rows = Object.entries(series).map(([variable, outcome]) => ({ variable, ...outcome }));
    return { indicators: resultTable(nemsIndicators, rows) };
  },
});

function indexOf(ratio: Path): Outcome {
  return { baseline: overYears(() => 100), value: projected(100, (t) => 100 * ratio[t]) };
}
