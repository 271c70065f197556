import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { changeOf, deviationOf, type Outcome, outcomesOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { overYears } from "../../schemas/dimensions/years.js";
import { BUILDING_TYPES, buildingsBaseline, buildingsResult, floorspaceCode } from "../../schemas/tables/buildings.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { regionalResult } from "../../schemas/tables/regional.js";
import { refuseNegative } from "../common/soundness.js";
import { adjustStock, type Stock } from "./stock.js";

const VARIABLES: readonly (keyof Stock)[] = ["floorspace", "additions", "removals"];

export default defineStage({
  name: "buildings",
  description: "Commercial floorspace by division and type, from income and real interest rates",
  inputs: {
    regional: regionalResult,
    national: nationalResult,
    baseline: buildingsBaseline,
    coefficients: coefficientTable("buildings"),
  },
  outputs: { buildings: buildingsResult },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const regional = outcomesOf(inputs.regional, "region", "variable").get;
    const baseline = pathsOf(inputs.baseline, "value", "region", "building_type", "variable").get;
    const realRate = changeOf(outcomesOf(inputs.national, "variable").get("real_long_rate"));
    const elasticity = c.get("income_elasticity");

    const stocks = DIVISIONS.map((region) => {
      const [people, income] = ["population", "real_disposable_income"].map((name) =>
        deviationOf(regional(region, name)),
      );
      const need = overYears((t) => (1 - elasticity) * Math.log1p(people[t]) + elasticity * Math.log1p(income[t]));
      return BUILDING_TYPES.map((type) => {
        const perPoint = c.get("real_rate", type);
        const wanted = overYears((t) => Math.expm1(need[t] + perPoint * realRate[t]));
        const stock = adjustStock(
          baseline(region, type, "floorspace"),
          baseline(region, type, "additions"),
          wanted,
          c.get("speed", type),
        );
        refuseNegative(`${type} floorspace in ${region}`, stock.floorspace);
        return stock;
      });
    });

    const series = VARIABLES.flatMap((variable) => {
      const divisions = stocks.map((types) => types.map((stock) => stock[variable]));
      const nation = BUILDING_TYPES.map((_, k) => totalOf(divisions.map((types) => types[k])));
      return [...divisions, nation].flatMap((types: readonly Outcome[], r) =>
        [...types, totalOf(types)].map(({ baseline, value }, k) => {
          const type = BUILDING_TYPES[k] ?? "total";
          const nems = variable === "floorspace" ? floorspaceCode(type) : "";
          return { region: DIVISIONS[r] ?? NATION, building_type: type, variable, nems, baseline, value };
        }),
      );
    });
    return { buildings: resultTable(buildingsResult, series) };
  },
});
