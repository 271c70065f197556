import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { overYears, times } from "../../schemas/dimensions/years.js";
import { energyFee, energyPrices, energyUse } from "../../schemas/tables/energy.js";
import { consumptionResult, householdShares, householdsResult } from "../../schemas/tables/households.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { policyInput } from "../../schemas/tables/policy.js";
import { divisionWeights, energyDivisions, regionalResult } from "../../schemas/tables/regional.js";
import { outlays } from "./costs.js";
import { byDivision, byQuintile, type Nation } from "./groups.js";
import { householdsTable } from "./table.js";

export default defineStage({
  name: "households",
  description: "Who bears the cost of energy, by income quintile and by division",
  inputs: {
    products: consumptionResult,
    prices: energyPrices,
    use: energyUse,
    fee: energyFee,
    divisions: energyDivisions,
    policy: policyInput,
    national: nationalResult,
    regional: regionalResult,
    shares: householdShares,
    weights: divisionWeights,
    coefficients: coefficientTable("households"),
  },
  outputs: { households: householdsResult },
  parameters: z.strictObject({
    rebate_per: z.enum(["person", "household"]).default("person").describe("Who gets an equal part of the rebate"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters) {
    const shares = matrixOf(inputs.shares);
    const policy = pathsOf(inputs.policy, "value", "variable");
    const revenue = outcomesOf(inputs.fee, "variable").get("carbon_fee_revenue").value;
    const purchases = {
      prices: outcomesOf(inputs.prices, "variable"),
      use: outcomesOf(inputs.use, "variable"),
      products: outcomesOf(inputs.products, "product", "variable"),
    };
    const nation: Nation = {
      national: outcomesOf(inputs.national, "variable"),
      regional: outcomesOf(inputs.regional, "region", "variable"),
      shares,
      households: coefficientsOf(inputs.coefficients, parameters.coefficients).get("households"),
      rebates: times(revenue, policy.has("household_share") ? policy.get("household_share") : overYears(() => 0)),
      rebateBy: parameters.rebate_per === "person" ? "people" : "households",
      outlaysOf: outlays(purchases, shares),
    };
    const local = pathsOf(inputs.divisions, "ratio", "region", "variable");
    return { households: householdsTable(byQuintile(nation), byDivision(nation, matrixOf(inputs.weights), local)) };
  },
});
