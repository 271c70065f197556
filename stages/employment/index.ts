import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import {
  type Coefficients,
  coefficientOverrides,
  coefficientsOf,
  coefficientTable,
} from "../../schemas/arrow/coefficients.js";
import { changeOf, deviationOf, outcomesOf, ratioOf, totalOf, withDeviation } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import {
  GOVERNMENT_EMPLOYERS,
  isAmong,
  JOB_SECTORS,
  type JobSector,
  MANUFACTURING,
  NONFARM_SECTORS,
} from "../../schemas/dimensions/sectors.js";
import { dividedBy, overYears, type Path, projected, sumOf, times } from "../../schemas/dimensions/years.js";
import { energyFlows } from "../../schemas/tables/drivers.js";
import { employmentAlignment, employmentBaseline, employmentResult } from "../../schemas/tables/employment.js";
import { energyJobs } from "../../schemas/tables/energy.js";
import { industryPrices, industryResult } from "../../schemas/tables/industry.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { align, givenJobs, type Jobs, jobTables } from "../common/job-alignment.js";

/** Governments hire as they spend on running their services. */
const BUDGETS = {
  federal_government: ["real_defense_consumption", "real_nondefense_consumption"],
  state_local_government: ["real_state_local_consumption"],
};
const OUTSIDE_MANUFACTURING = NONFARM_SECTORS.filter((sector) => !isAmong(MANUFACTURING, sector));

const ONE = overYears(() => 1);

/** Ratios to the baseline. */
interface Conditions {
  readonly output: Path;
  readonly productivity: Path;
  /** The wage against the price of the product. */
  readonly wage: Path;
}

export default defineStage({
  name: "employment",
  description: "Jobs by sector, from output, productivity and relative prices",
  inputs: {
    industry: industryResult,
    prices: industryPrices,
    national: nationalResult,
    flows: energyFlows,
    given: energyJobs,
    baseline: employmentBaseline,
    coefficients: coefficientTable("employment"),
  },
  outputs: { employment: employmentResult, alignment: employmentAlignment },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const [output, prices] = [inputs.industry, inputs.prices].map((table) => outcomesOf(table, "sector"));
    const national = outcomesOf(inputs.national, "variable").get;
    const given = outcomesOf(inputs.given, "variable");
    const baseline = pathsOf(inputs.baseline, "value", "sector").get;

    // Potential GDP a worker, less the surplus of extra wells, which makes no other worker more productive.
    const surplus = pathsOf(inputs.flows, "change", "variable").get("extraction_surplus");
    const potential = ratioOf(national("real_potential_gdp")).map((ratio, t) => ratio - surplus[t] / 100);
    const productivity = dividedBy(potential, ratioOf(national("labor_force")));
    // Energy costs are added to prices with wages at baseline, so they alone move the one against the other.
    const conditionsOf = (sector: JobSector): Conditions => {
      if (isAmong(GOVERNMENT_EMPLOYERS, sector))
        return {
          output: ratioOf(totalOf(BUDGETS[sector].map((name) => national(name)))),
          productivity: ONE,
          wage: ONE,
        };
      if (sector === "oil_gas") {
        // Most of its workers drill and service wells, and they come and go with the price.
        const [share, drilling] = [c.get("drilling_share"), ratioOf(national("real_mining_structures"))];
        const work = ratioOf(output.get(sector)).map((ratio, t) => ratio + share * (drilling[t] - ratio));
        return { output: work, productivity: ONE, wage: ONE };
      }
      if (!prices.has(sector)) return { output: ratioOf(output.get(sector)), productivity: ONE, wage: ONE };
      return { output: ratioOf(output.get(sector)), productivity, wage: dividedBy(ONE, ratioOf(prices.get(sector))) };
    };
    const conditions = Object.fromEntries(JOB_SECTORS.map((sector) => [sector, conditionsOf(sector)]));
    const jobs = Object.fromEntries(
      JOB_SECTORS.map((sector) => {
        const own = givenJobs(given, sector);
        return [
          sector,
          withDeviation(baseline(sector), own ? deviationOf(own) : jobsDeviation(c, sector, conditions[sector])),
        ];
      }),
    ) as Jobs;

    // First manufacturing meets its own equation. Then the other private sectors meet the national labor market.
    const factories = sumOf(MANUFACTURING.map((sector) => baseline(sector)));
    const byJobs = (part: keyof Conditions): Path =>
      dividedBy(sumOf(MANUFACTURING.map((sector) => times(baseline(sector), conditions[sector][part]))), factories);
    const whole = { output: byJobs("output"), productivity: byJobs("productivity"), wage: byJobs("wage") };
    const inManufacturing = align(
      jobs,
      MANUFACTURING,
      times(factories, jobsDeviation(c, "total_manufacturing", whole)),
    );
    const inAll = align(jobs, NONFARM_SECTORS, changeOf(national("nonfarm_employment")), OUTSIDE_MANUFACTURING);
    return jobTables(jobs, { manufacturing_alignment: inManufacturing, alignment: inAll });
  },
});

/**
 * Jobs follow this year's output and the two before, with elasticities that add to one, less productivity, and with
 * last year's wage (MAM 2008, ch. 3).
 */
function jobsDeviation(c: Coefficients, sector: string, { output, productivity, wage }: Conditions): Path {
  const [lagged, elasticity] = [c.get("lagged_output", sector), c.get("wage_elasticity", sector)];
  return projected(0, (t) => {
    const before = (output[t - 1] + output[t - 2]) / 2;
    return (output[t] ** (1 - lagged) * before ** lagged * wage[t - 1] ** elasticity) / productivity[t] - 1;
  });
}
