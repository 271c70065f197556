/**
 * The tables that a plug-in must write if it replaces their stage. The list is that of format 1, and never grows:
 * any other table that a replacement leaves out reaches its readers empty, which they take as no change.
 */
const OWED_TABLES: readonly string[] = [
  "energy",
  "energy_prices",
  "energy_use",
  "energy_production",
  "energy_fee",
  "model_inputs",
  "energy_flows",
  "national",
  "final_demand",
  "industry",
  "employment",
  "regional",
  "regional_industry",
  "buildings",
  "vehicles",
  "labor_force",
  "occupations",
  "households",
];

/** It must write each of these too, where the stage named beside it reads it. */
const OWED_TO: Readonly<Record<string, readonly string[] | undefined>> = {
  population: ["labor_force"],
  demography: ["national", "regional"],
  energy_jobs: ["employment"],
  energy_divisions: ["regional", "households", "states"],
  industry_prices: ["employment"],
  consumption: ["households"],
  state_accounts: ["states"],
  sector_accounts: ["states"],
  state_people: ["states"],
};

/** Whether a replacement must write a table that these built-in stages read. */
export function isOwed(table: string, readers: readonly string[]): boolean {
  return OWED_TABLES.includes(table) || readers.some((reader) => OWED_TO[table]?.includes(reader));
}

const words = (text: string): string[] => text.trim().split(/\s+/);

/** All the names of format 1. Any other may be that of a released plug-in's own table or stage. */
export const RELEASED_TABLES: readonly string[] = [
  ...OWED_TABLES,
  ...words(`
    energy_input division_input carbon_fee policy_input add_factors balance_input state_input activity energy_model
    energy_baseline national_baseline demand_baseline industry_baseline employment_baseline regional_baseline
    sector_shares buildings_baseline model_baseline model_fit industry_flows industry_energy division_weights
    division_levels sector_energy_costs product_bridge cohort_rates staffing_groups staffing_detail household_shares
    state_shares state_cohorts state_distances energy_coefficients drivers_coefficients national_coefficients
    surface_coefficients industry_coefficients employment_coefficients regional_coefficients
    surface_industry_coefficients surface_employment_coefficients surface_regional_coefficients buildings_coefficients
    vehicles_coefficients population_coefficients labor_force_coefficients hours_coefficients households_coefficients
    state_baseline_coefficients states_coefficients input_coefficients population demography energy_jobs
    energy_divisions drivers balance industry_causes industry_prices industry_detail consumption employment_alignment
    hours occupations_detail state_accounts sector_accounts state_people states state_effects MC_NATIONAL
    MC_INDUSTRIAL MC_EMPLOYMENT MC_VEHICLES MC_REGIONAL MC_REGMAC MC_COMMFLR MC_REGEMP MC_REGIO MC_COMMON MC_ENERGY
    convergence intervals`),
];
export const RELEASED_STAGES: readonly string[] = words(`
  population labor_force energy drivers national final_demand industry employment regional buildings vehicles hours
  occupations occupations_detail households state_baseline states nems no_feedback`);

/** A later built-in table or stage goes by this prefix where a plug-in has its name. */
export const BUILT_IN = "built_in_";

export function withoutPrefix(name: string): string {
  return name.startsWith(BUILT_IN) ? name.slice(BUILT_IN.length) : name;
}
