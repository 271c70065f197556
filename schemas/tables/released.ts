/**
 * The tables that a plug-in must write if it replaces their stage. The list is that of format 1, and never grows:
 * any other table that a replacement leaves out reaches its readers empty, which they take as no change.
 */
export const OWED_TABLES: readonly string[] = [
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
