import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { resultTable } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { JOB_SERIES, PRICE_SERIES, PRODUCTION_SERIES, USE_SERIES } from "../../schemas/dimensions/energy-series.js";
import { activity } from "../../schemas/tables/activity.js";
import {
  energyBaseline,
  energyFee,
  energyGeneration,
  energyInput,
  energyInvestment,
  energyJobs,
  energyModel,
  energyPrices,
  energyProduction,
  energyResources,
  energyResult,
  energyUse,
} from "../../schemas/tables/energy.js";
import { carbonFee } from "../../schemas/tables/policy.js";
import { divisionInput, divisionWeights, energyDivisions } from "../../schemas/tables/regional.js";
import { carbonAccounts } from "./carbon.js";
import { divisionsIn } from "./divisions.js";
import { Ledger } from "./ledger.js";
import { solveEnergy } from "./solve.js";

export default defineStage({
  name: "energy",
  description: "Fills in the energy series that the scenario does not give",
  inputs: {
    given: energyInput,
    byDivision: divisionInput,
    modelled: energyModel,
    fee: carbonFee,
    activity,
    baseline: energyBaseline,
    weights: divisionWeights,
    coefficients: coefficientTable("energy"),
  },
  outputs: {
    all: energyResult,
    prices: energyPrices,
    use: energyUse,
    production: energyProduction,
    jobs: energyJobs,
    fee: energyFee,
    generation: energyGeneration,
    resources: energyResources,
    investment: energyInvestment,
    divisions: energyDivisions,
  },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters, { warn }) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const [given, modelled] = [inputs.given, inputs.modelled].map((table) => pathsOf(table, "ratio", "variable"));
    const byDivision = divisionsIn(pathsOf(inputs.byDivision, "ratio", "region", "variable"), matrixOf(inputs.weights));
    const ledger = new Ledger(
      pathsOf(inputs.baseline, "value", "variable"),
      {
        has: (series) => given.has(series) || modelled.has(series),
        get: (series) => (given.has(series) ? given : modelled).get(series),
      },
      byDivision,
    );
    const fee = pathsOf(inputs.fee, "value", "variable").get("carbon_price");
    solveEnergy(ledger, c, fee, pathsOf(inputs.activity, "ratio", "variable").get, warn);
    const carbon = Object.entries(carbonAccounts(ledger, c, fee)).map(([variable, outcome]) => ({
      variable,
      origin: variable === "carbon_price" && fee.some(Boolean) ? "given" : "derived",
      ...outcome,
    }));

    const seriesOf = (variable: string) => ({
      variable,
      origin: ledger.isGiven(variable) ? "given" : "derived",
      ...ledger.outcome(variable),
    });
    const prices = Object.keys(PRICE_SERIES).map(seriesOf);
    const use = Object.keys(USE_SERIES).map(seriesOf);
    const production = Object.keys(PRODUCTION_SERIES).map(seriesOf);
    const jobs = Object.keys(JOB_SERIES)
      .filter((variable) => ledger.isGiven(variable))
      .map(seriesOf);
    return {
      all: resultTable(energyResult, [...prices, ...use, ...production, ...jobs, ...carbon]),
      prices: resultTable(energyPrices, prices),
      use: resultTable(energyUse, use),
      production: resultTable(energyProduction, production),
      generation: resultTable(energyGeneration, []),
      resources: resultTable(energyResources, []),
      investment: resultTable(energyInvestment, []),
      jobs: resultTable(energyJobs, jobs),
      divisions: tableFromSeries(
        energyDivisions,
        [...byDivision].flatMap(([series, one]) => one.all(ledger.deviation(series))),
      ),
      fee: resultTable(
        energyFee,
        carbon.filter(({ variable }) => variable in energyFee.variables),
      ),
    };
  },
});
