import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { outcomesOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { energyFee, energyPrices, energyUse } from "../../schemas/tables/energy.js";
import {
  consumptionResult,
  householdShares,
  householdsResult,
  incidenceResult,
  incomeSources,
} from "../../schemas/tables/households.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { policyInput } from "../../schemas/tables/policy.js";
import { divisionWeights, energyDivisions, regionalResult } from "../../schemas/tables/regional.js";
import { incomesResult, revenueResult } from "../../schemas/tables/revenue.js";
import { outlays } from "./costs.js";
import { byDivision, byQuintile, type Nation } from "./groups.js";
import { finalRound, firstRound } from "./incidence.js";
import { rebatesOf, retainedProfitsOf, sourcesOf } from "./incomes.js";
import { householdsTable, incidenceTable, summed, together } from "./table.js";

export default defineStage({
  name: "households",
  description: "Who bears the cost of energy and policy, by income quintile and by division",
  inputs: {
    products: consumptionResult,
    prices: energyPrices,
    use: energyUse,
    fee: energyFee,
    divisions: energyDivisions,
    policy: policyInput,
    national: nationalResult,
    incomes: incomesResult,
    revenue: revenueResult,
    regional: regionalResult,
    demand: demandBaseline,
    shares: householdShares,
    earned: incomeSources,
    weights: divisionWeights,
    coefficients: coefficientTable("households"),
  },
  outputs: { households: householdsResult, incidence: incidenceResult },
  parameters: z.strictObject({
    rebate_per: z.enum(["person", "household"]).default("person").describe("Who gets an equal part of the rebate"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters, { warn }) {
    const [national, incomes, revenue, prices, use, fee] = (
      ["national", "incomes", "revenue", "prices", "use", "fee"] as const
    ).map((name) => outcomesOf(inputs[name], "variable"));
    const accounts = { national, incomes, revenue };
    const purchases = { prices, use, products: outcomesOf(inputs.products, "product", "variable") };
    const shares = matrixOf(inputs.shares);
    const rebates = rebatesOf(accounts, fee, pathsOf(inputs.policy, "value", "variable"), warn);
    const nation: Nation = {
      national,
      regional: outcomesOf(inputs.regional, "region", "variable"),
      shares,
      households: coefficientsOf(inputs.coefficients, parameters.coefficients).get("households"),
      sources: sourcesOf(accounts, rebates.nominal),
      retainedProfits: retainedProfitsOf(accounts),
      rebates,
      rebateBy: parameters.rebate_per === "person" ? "people" : "households",
      outlaysOf: outlays(purchases, shares),
    };
    const quintiles = byQuintile(nation, matrixOf(inputs.earned));
    const divisions = byDivision(
      nation,
      matrixOf(inputs.weights),
      pathsOf(inputs.divisions, "ratio", "region", "variable"),
    );

    const all = together(quintiles);
    const costs = {
      direct: all.direct_cost.value,
      indirect: all.indirect_cost.value,
      total: summed(all, "total_cost"),
      retainedProfits: all.retained_profits_loss.value,
    };
    const demand = pathsOf(inputs.demand, "value", "variable", "category");
    return {
      households: householdsTable(quintiles, divisions),
      incidence: incidenceTable({ ...firstRound(purchases, demand, costs), ...finalRound(accounts, costs) }),
    };
  },
});
