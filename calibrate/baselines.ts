import type { JobSector, Sector } from "../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../schemas/dimensions/years.js";
import type { Growth } from "../schemas/files/pack.js";
import type { Sourced } from "./common/entries.js";
import type { DataFolder } from "./data/folder.js";
import { jobsHistory } from "./employment/history.js";
import { employmentBaseline } from "./employment/index.js";
import { energyBaseline } from "./energy/index.js";
import { type DemandBaseline, demandBaseline } from "./final_demand/baseline.js";
import { type DemandHistory, demandHistory } from "./final_demand/history.js";
import { ioHistory, rowTrends, type TrendedHistory } from "./industry/equations.js";
import { type Industries, industries, industryBaseline } from "./industry/index.js";
import { balancedFlows } from "./industry/io-core/flows.js";
import { nationalDetail } from "./national/detail.js";
import { type NationalBaseline, nationalBaseline } from "./national/outlook.js";
import { industrialBaseline } from "./national/production.js";

/** History, which all growth cases share. */
export interface SharedInputs {
  readonly demand: DemandHistory;
  readonly industries: Industries;
  readonly jobs: Record<JobSector, Sourced>;
}

export interface Baselines {
  readonly national: NationalBaseline;
  /** Every variable of the national table. */
  readonly detail: Record<string, Sourced>;
  readonly energy: Record<string, Sourced>;
  readonly demand: DemandBaseline;
  /** The input-output table and its row trends. They rest on history alone. */
  readonly io: TrendedHistory;
  readonly output: Record<Sector, Sourced>;
  readonly jobs: Record<JobSector, Sourced>;
}

export function sharedInputs(data: DataFolder): SharedInputs {
  return { demand: demandHistory(data), industries: industries(data), jobs: jobsHistory(data) };
}

/** One growth case, each block built on those before it. */
export function baselines(data: DataFolder, shared: SharedInputs, growth: Growth): Baselines {
  const national = nationalBaseline(data, growth);
  const energy = energyBaseline(data, { growth, outlook: "reference" });
  const demand = demandBaseline(data, growth, shared.demand, national, energy);
  const past = ioHistory(
    data,
    balancedFlows(shared.industries.unbalanced, (category) => demand[category].value(BASE_YEAR)),
    demand,
  );
  const io = { ...past, trends: rowTrends(past) };
  const output = industryBaseline(data, shared.industries, national.variables.real_gdp.series, demand, energy, io);
  return {
    national,
    detail: { ...nationalDetail(data, { national, demand, energy }), ...industrialBaseline(data, output) },
    energy,
    demand,
    io,
    output,
    jobs: employmentBaseline(data, shared.jobs, output, national.variables.nonfarm_employment.series, demand),
  };
}

/** The same economy, with other energy, and so other industries and jobs. */
export function withoutPowerPlantRule(
  data: DataFolder,
  shared: SharedInputs,
  growth: Growth,
  withRule: Baselines,
): Baselines {
  const { national, demand, io } = withRule;
  const energy = energyBaseline(data, { growth, outlook: "alternative_electricity" });
  const output = industryBaseline(data, shared.industries, national.variables.real_gdp.series, demand, energy, io);
  const jobs = employmentBaseline(data, shared.jobs, output, national.variables.nonfarm_employment.series, demand);
  return { ...withRule, energy, output, jobs };
}
