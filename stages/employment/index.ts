import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import {
  type Coefficients,
  coefficientOverrides,
  coefficientsOf,
  coefficientTable,
} from "../../schemas/arrow/coefficients.js";
import { changeOf, deviationOf, type Outcome, outcomesOf, withDeviation } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import {
  isAmong,
  JOB_SECTORS,
  type JobSector,
  MANUFACTURING,
  NONFARM_SECTORS,
} from "../../schemas/dimensions/sectors.js";
import { dividedBy, type Path, projected, sumOf, times } from "../../schemas/dimensions/years.js";
import { energyFlows } from "../../schemas/tables/drivers.js";
import { employmentAlignment, employmentBaseline, employmentResult } from "../../schemas/tables/employment.js";
import { energyJobs } from "../../schemas/tables/energy.js";
import { industryPrices, industryResult } from "../../schemas/tables/industry.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { projectOrders } from "../../schemas/tables/projects.js";
import { align, givenJobs, type Jobs, jobTables } from "../common/job-alignment.js";
import { type Conditions, hiringConditions } from "./conditions.js";
import { plantStaff, withoutPlants } from "./projects.js";

const OUTSIDE_MANUFACTURING = NONFARM_SECTORS.filter((sector) => !isAmong(MANUFACTURING, sector));

export default defineStage({
  name: "employment",
  description: "Jobs by sector, from output, productivity and relative prices",
  inputs: {
    industry: industryResult,
    prices: industryPrices,
    national: nationalResult,
    flows: energyFlows,
    given: energyJobs,
    projects: projectOrders,
    baseline: employmentBaseline,
    coefficients: coefficientTable("employment"),
  },
  outputs: { employment: employmentResult, alignment: employmentAlignment },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const national = outcomesOf(inputs.national, "variable");
    const given = outcomesOf(inputs.given, "variable");
    const baseline = pathsOf(inputs.baseline, "value", "sector").get;
    const projects = pathsOf(inputs.projects, "value", "industry", "variable");
    const conditions = hiringConditions(c, {
      output: withoutPlants(outcomesOf(inputs.industry, "sector"), projects),
      prices: outcomesOf(inputs.prices, "sector"),
      national,
      surplus: pathsOf(inputs.flows, "change", "variable").get("extraction_surplus"),
    });
    const jobsOf = (sector: JobSector): Outcome => {
      const own = givenJobs(given, sector);
      return withDeviation(baseline(sector), own ? deviationOf(own) : jobsDeviation(c, sector, conditions[sector]));
    };
    const jobs = Object.fromEntries(JOB_SECTORS.map((sector) => [sector, jobsOf(sector)])) as Jobs;

    // First manufacturing meets its own equation. Then the other private sectors meet the national labor market.
    const inManufacturing = align(jobs, MANUFACTURING, factoryJobsChange(c, baseline, conditions));
    for (const [sector, staff] of plantStaff(projects))
      jobs[sector] = { ...jobs[sector], value: sumOf([jobs[sector].value, staff]) };
    const inAll = align(jobs, NONFARM_SECTORS, changeOf(national.get("nonfarm_employment")), OUTSIDE_MANUFACTURING);
    return jobTables(jobs, { manufacturing_alignment: inManufacturing, alignment: inAll });
  },
});

/** The equation for all manufacturing, with its sectors' conditions weighted by their jobs. */
function factoryJobsChange(
  c: Coefficients,
  baseline: (sector: JobSector) => Path,
  conditions: Readonly<Record<JobSector, Conditions>>,
): Path {
  const factories = sumOf(MANUFACTURING.map((sector) => baseline(sector)));
  const byJobs = (part: keyof Conditions): Path =>
    dividedBy(sumOf(MANUFACTURING.map((sector) => times(baseline(sector), conditions[sector][part]))), factories);
  const whole = { output: byJobs("output"), productivity: byJobs("productivity"), wage: byJobs("wage") };
  return times(factories, jobsDeviation(c, "total_manufacturing", whole));
}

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
