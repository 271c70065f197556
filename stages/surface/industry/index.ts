import * as z from "zod";
import { defineStage } from "../../../pipeline/stage.js";
import {
  type Coefficients,
  coefficientOverrides,
  coefficientsOf,
  coefficientTable,
} from "../../../schemas/arrow/coefficients.js";
import { changeOf, outcomesOf, resultTable, withChange } from "../../../schemas/arrow/outcome.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { followersOf, PURCHASING_CATEGORIES } from "../../../schemas/dimensions/demand.js";
import { ENERGY_SECTORS, isAmong, OUTPUT_TOTALS, SECTORS, type Sector } from "../../../schemas/dimensions/sectors.js";
import { BASE, type Path, projected, scaled, sumOf } from "../../../schemas/dimensions/years.js";
import { finalDemandResult } from "../../../schemas/tables/demand.js";
import { energyProduction, energyUse } from "../../../schemas/tables/energy.js";
import { industryBaseline, industryResult } from "../../../schemas/tables/industry.js";
import { energyOutputChange, energyQuantities } from "../../common/energy-industries.js";
import { withTotals } from "../../common/sector-totals.js";
import { refuseNegative } from "../../common/soundness.js";

/** Changes in what calls on other industries: each category of final demand, and each energy industry's output. */
type Buyers = ReadonlyMap<string, Path>;

export default defineStage({
  name: "industry",
  description: "Output by sector, by fixed multipliers on final demand and energy production",
  inputs: {
    demand: finalDemandResult,
    production: energyProduction,
    use: energyUse,
    baseline: industryBaseline,
    coefficients: coefficientTable("surface_industry"),
  },
  outputs: { industry: industryResult },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const baseline = pathsOf(inputs.baseline, "value", "sector");
    const demand = outcomesOf(inputs.demand, "category");
    const quantities = energyQuantities(
      outcomesOf(inputs.production, "variable"),
      outcomesOf(inputs.use, "variable"),
      c,
    );
    const buyers = new Map<string, Path>([
      ...PURCHASING_CATEGORIES.map((category) => [category, changeOf(demand.get(category))] as const),
      ...ENERGY_SECTORS.map(
        (sector) => [sector, energyOutputChange(baseline.get(sector), quantities[sector])] as const,
      ),
    ]);
    // The multipliers already leave out the imports that each buyer draws in. Imports beyond those displace US output.
    const drawnIn = sumOf([...buyers].map(([buyer, change]) => scaled(change, c.get("import_content", buyer))));
    const imports = sumOf(followersOf("imports").map((category) => changeOf(demand.get(category))));
    buyers.set("import_substitution", sumOf([drawnIn, scaled(imports, -1)]));

    const series = withTotals("output", SECTORS, OUTPUT_TOTALS, (sector) => {
      const change = isAmong(ENERGY_SECTORS, sector) ? (buyers.get(sector) as Path) : outputChange(c, sector, buyers);
      const outcome = withChange(baseline.get(sector), change);
      refuseNegative(`the output of ${sector}`, outcome);
      return outcome;
    });
    return { industry: resultTable(industryResult, series) };
  },
});

/** Δoutput = Σ buyers (α + β t) Δdemand, where β is α times the sector's trend (MAM 1997, B-13). */
function outputChange(c: Coefficients, sector: Sector, buyers: Buyers): Path {
  const atBaseYear = sumOf([...buyers].map(([buyer, change]) => scaled(change, c.get("multiplier", sector, buyer))));
  const trend = c.get("multiplier_trend", sector);
  return projected(0, (t) => atBaseYear[t] * (1 + trend * (t - BASE)));
}
