import { coefficientTable } from "../arrow/coefficients.js";
import type { TableSchema } from "../arrow/table.js";
import { activity } from "./activity.js";
import { buildingsBaseline, buildingsResult } from "./buildings.js";
import { demandBaseline, finalDemandResult } from "./demand.js";
import { energyFlows, modelInputs, priceDrivers } from "./drivers.js";
import { employmentAlignment, employmentBaseline, employmentResult } from "./employment.js";
import {
  energyAdditions,
  energyBaseline,
  energyFee,
  energyGeneration,
  energyImplied,
  energyInput,
  energyInvestment,
  energyJobs,
  energyModel,
  energyPrices,
  energyProduction,
  energyResources,
  energyResult,
  energyUse,
  supplyInput,
} from "./energy.js";
import {
  consumptionResult,
  householdShares,
  householdsResult,
  incidenceResult,
  incomeSources,
  productBridge,
} from "./households.js";
import {
  assetBridge,
  capitalFlows,
  industryBaseline,
  industryCauses,
  industryDetail,
  industryEnergy,
  industryFlows,
  industryPrices,
  industryResult,
  investmentResult,
  spendingPatterns,
} from "./industry.js";
import {
  cohortRates,
  demography,
  hoursResult,
  laborForceResult,
  occupationsDetail,
  occupationsResult,
  populationResult,
  staffingDetail,
  staffingGroups,
} from "./labor.js";
import { balanceResult, modelBaseline, modelFit, nationalBaseline, nationalResult } from "./national.js";
import { nemsIndicators } from "./nems-indicators.js";
import { addFactors, balanceInput, carbonFee, energyTaxInput, policyInput } from "./policy.js";
import {
  industryLabor,
  projectFlows,
  projectInput,
  projectOccupations,
  projectOrders,
  projectSites,
  projectSpending,
  projectsResult,
} from "./projects.js";
import {
  divisionInput,
  divisionLevels,
  divisionWeights,
  energyDivisions,
  regionalBaseline,
  regionalIndustryResult,
  regionalResult,
  sectorEnergyCosts,
  sectorShares,
} from "./regional.js";
import { incomesResult, revenueResult } from "./revenue.js";
import {
  stateCohorts,
  stateDistances,
  stateEffects,
  stateEnergy,
  stateInput,
  stateJobs,
  stateShareSources,
  stateShares,
  statesResult,
} from "./states.js";
import { vehiclesResult } from "./vehicles.js";

/** The schema of each table that the built-in stages make, by name. */
export const STAGE_TABLES = {
  projects: projectsResult,
  project_spending: projectSpending,
  project_occupations: projectOccupations,
  project_flows: projectFlows,
  project_orders: projectOrders,
  project_sites: projectSites,
  energy_additions: energyAdditions,
  energy: energyResult,
  energy_prices: energyPrices,
  energy_use: energyUse,
  energy_production: energyProduction,
  energy_jobs: energyJobs,
  energy_fee: energyFee,
  energy_generation: energyGeneration,
  energy_resources: energyResources,
  energy_investment: energyInvestment,
  energy_divisions: energyDivisions,
  drivers: priceDrivers,
  model_inputs: modelInputs,
  energy_flows: energyFlows,
  national: nationalResult,
  final_demand: finalDemandResult,
  industry: industryResult,
  industry_causes: industryCauses,
  industry_prices: industryPrices,
  industry_detail: industryDetail,
  investment: investmentResult,
  employment: employmentResult,
  employment_alignment: employmentAlignment,
  regional: regionalResult,
  regional_industry: regionalIndustryResult,
  buildings: buildingsResult,
  vehicles: vehiclesResult,
  balance: balanceResult,
  revenue: revenueResult,
  incomes: incomesResult,
  consumption: consumptionResult,
  population: populationResult,
  labor_force: laborForceResult,
  demography,
  hours: hoursResult,
  occupations: occupationsResult,
  occupations_detail: occupationsDetail,
  households: householdsResult,
  incidence: incidenceResult,
  states: statesResult,
  state_effects: stateEffects,
  state_energy: stateEnergy,
  state_jobs: stateJobs,
  nems_indicators: nemsIndicators,
} as const;

/** What a run gives unless it asks for other tables. */
export const DEFAULT_TABLES = [
  "energy",
  "national",
  "industry",
  "employment",
  "regional",
  "regional_industry",
  "buildings",
  "vehicles",
  "labor_force",
  "occupations",
  "households",
] as const;

const BASELINES = {
  energy_baseline: energyBaseline,
  national_baseline: nationalBaseline,
  demand_baseline: demandBaseline,
  industry_baseline: industryBaseline,
  employment_baseline: employmentBaseline,
  regional_baseline: regionalBaseline,
  sector_shares: sectorShares,
  buildings_baseline: buildingsBaseline,
} as const;

const CALIBRATED_STAGES = [
  "energy",
  "drivers",
  "national",
  "surface",
  "industry",
  "employment",
  "regional",
  "surface_industry",
  "surface_employment",
  "surface_regional",
  "buildings",
  "vehicles",
  "population",
  "labor_force",
  "hours",
  "households",
  "state_baseline",
  "states",
  "input",
  "projects",
];

export const PACK_TABLES: readonly TableSchema[] = [
  ...Object.values(BASELINES),
  modelBaseline,
  modelFit,
  industryFlows,
  industryEnergy,
  capitalFlows,
  assetBridge,
  spendingPatterns,
  divisionWeights,
  divisionLevels,
  sectorEnergyCosts,
  industryLabor,
  productBridge,
  cohortRates,
  staffingGroups,
  staffingDetail,
  householdShares,
  incomeSources,
  stateShares,
  stateShareSources,
  stateCohorts,
  stateDistances,
  ...CALIBRATED_STAGES.map(coefficientTable),
];

/** What a scenario feeds the graph. */
export const SCENARIO_TABLES = {
  energy_input: energyInput,
  division_input: divisionInput,
  energy_model: energyModel,
  energy_implied: energyImplied,
  supply_input: supplyInput,
  project_input: projectInput,
  carbon_fee: carbonFee,
  energy_tax_input: energyTaxInput,
  policy_input: policyInput,
  add_factors: addFactors,
  balance_input: balanceInput,
  state_input: stateInput,
  activity,
} as const;

export const SCENARIO_TABLE_NAMES = Object.keys(SCENARIO_TABLES) as (keyof typeof SCENARIO_TABLES)[];

/** The built-in tables that a plug-in can read or take over, by name. */
export const TABLES = { ...SCENARIO_TABLES, ...BASELINES, ...STAGE_TABLES } as const;
