import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { energyFlows, modelInputs, priceDrivers } from "../../schemas/tables/drivers.js";
import { energyFee, energyPrices, energyProduction, energyResources, energyUse } from "../../schemas/tables/energy.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { deriveDrivers } from "./drivers.js";

const onOff = (what: string) => z.boolean().default(true).describe(`Whether the economy responds to ${what}`);

export default defineStage({
  name: "drivers",
  description: "Turns energy prices and quantities into the drivers of the national economy",
  inputs: {
    prices: energyPrices,
    use: energyUse,
    production: energyProduction,
    fee: energyFee,
    resources: energyResources,
    national: nationalBaseline,
    demand: demandBaseline,
    coefficients: coefficientTable("drivers"),
  },
  outputs: { drivers: priceDrivers, flows: energyFlows, inputs: modelInputs },
  parameters: z.strictObject({
    wholesale_fuel: onOff("the wholesale fuel index"),
    electricity: onOff("the consumer deflator for electricity"),
    natural_gas: onOff("the consumer deflator for natural gas"),
    heating_oil: onOff("the consumer deflator for heating fuels"),
    gasoline: onOff("the consumer deflator for gasoline"),
    producers: onOff("fuel production and trade, drilling, and the plants and costs of power"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, { coefficients: overrides, ...switches }) {
    const c = coefficientsOf(inputs.coefficients, overrides);
    const markets = {
      prices: outcomesOf(inputs.prices, "variable"),
      use: outcomesOf(inputs.use, "variable"),
      production: outcomesOf(inputs.production, "variable"),
      resources: inputs.resources.numRows > 0 ? outcomesOf(inputs.resources, "variable") : undefined,
    };
    const national = pathsOf(inputs.national, "value", "variable");
    const demand = pathsOf(inputs.demand, "value", "variable", "category");
    const { prices, flows, ratios } = deriveDrivers(
      markets,
      outcomesOf(inputs.fee, "variable"),
      national,
      demand,
      c,
      switches,
    );
    return {
      drivers: tableFromSeries(priceDrivers, prices),
      inputs: tableFromSeries(
        modelInputs,
        Object.entries(ratios).map(([variable, ratio]) => ({ variable, ratio })),
      ),
      flows: tableFromSeries(
        energyFlows,
        Object.entries(flows).map(([variable, change]) => ({ variable, unit: "percent of baseline GDP", change })),
      ),
    };
  },
});
