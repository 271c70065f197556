// NEMS's lists in AEO2025 and AEO2026, each in its order, with the sectors of ours that stand for them.
import type { JobSector, Sector } from "../../schemas/dimensions/sectors.js";
import type { BuildingType } from "../../schemas/tables/buildings.js";

export const DIVISION_CODES = ["NENG", "MATL", "ENC", "WNC", "SATL", "ESC", "WSC", "MTN", "PAC"] as const;

export interface Shipments {
  readonly sectors: readonly Sector[];
  /** The industries of the input-output model, where it is less than a sector. */
  readonly industries?: readonly string[];
  /** It is only a part of what we model. */
  readonly follows?: boolean;
}

const whole = (...sectors: Sector[]): Shipments => ({ sectors });
const within = (sector: Sector, ...industries: string[]): Shipments => ({ sectors: [sector], industries });
const partOf = (sector: Sector, industry: string): Shipments => ({ ...within(sector, industry), follows: true });

/** By number, from 1. */
export const INDUSTRIES: Readonly<Record<number, Shipments>> = {
  1: whole("food"),
  2: within("food", "grain_milling"),
  3: within("food", "dairy_products"),
  4: within("food", "meat_products"),
  5: within("food", "sugar_confectionery", "other_food"),
  6: whole("beverages_tobacco"),
  7: whole("textiles", "apparel", "leather"),
  8: whole("wood"),
  9: whole("furniture"),
  10: whole("paper"),
  11: within("paper", "pulp_paper_mills", "paperboard_mills"),
  12: partOf("paper", "paper_products"), // Paperboard containers
  13: partOf("paper", "paper_products"), // Other paper
  14: whole("printing"),
  15: whole("inorganic_chemicals"),
  16: whole("organic_chemicals"),
  17: partOf("organic_chemicals", "other_organic_chemicals"), // Ethanol, for which NEMS's own figure is used
  18: whole("resins"),
  19: whole("agricultural_chemicals"),
  20: whole("other_chemicals"),
  21: within("other_chemicals", "drugs"),
  22: partOf("other_chemicals", "paints_other_chemicals"), // Paints
  23: within("other_chemicals", "soaps_toiletries"),
  24: partOf("other_chemicals", "paints_other_chemicals"), // Remaining chemicals
  25: whole("petroleum_refining"),
  26: whole("other_petroleum_coal"),
  27: whole("plastics_rubber"),
  28: whole("glass"),
  29: partOf("glass", "glass"), // Flat glass
  30: whole("cement"),
  31: within("other_nonmetallic_minerals", "lime_gypsum"),
  32: within("other_nonmetallic_minerals", "concrete", "clay_other_minerals"),
  33: whole("iron_steel"),
  34: whole("aluminum"),
  35: whole("other_primary_metals"),
  36: whole("fabricated_metals"),
  37: whole("machinery"),
  38: whole("electronics"),
  39: whole("transportation_equipment"),
  40: whole("electrical_equipment"),
  41: whole("miscellaneous_manufacturing"),
  42: whole("crops"),
  43: within("other_agriculture", "livestock"),
  44: within("other_agriculture", "forestry_fishing"),
  45: whole("coal_mining"),
  46: whole("oil_gas"),
  47: whole("other_mining"),
  48: whole("construction"),
  49: within("organic_chemicals", "petrochemicals"),
  50: within("organic_chemicals", "other_organic_chemicals"),
  51: within("inorganic_chemicals", "industrial_gases"),
  52: within("inorganic_chemicals", "other_inorganic_chemicals"),
  53: partOf("glass", "glass"), // Container glass
  54: partOf("glass", "glass"), // Other glass
  55: partOf("other_nonmetallic_minerals", "lime_gypsum"), // Lime alone
};

/** The industries that are divided whole among others. */
export const INDUSTRY_PARTS: Readonly<Record<number, readonly number[]>> = {
  1: [2, 3, 4, 5],
  10: [11, 12, 13],
  15: [51, 52],
  16: [49, 50],
  20: [21, 22, 23, 24],
  28: [29, 53, 54],
};

export const ETHANOL = { number: 17, within: [16, 50] } as const;

export interface Jobs {
  readonly sectors: readonly JobSector[];
  readonly follows?: boolean;
}

const all = (...sectors: JobSector[]): Jobs => ({ sectors });
const some = (sector: JobSector): Jobs => ({ sectors: [sector], follows: true });

export const JOBS: Readonly<Record<number, Jobs>> = {
  1: all("food"),
  2: all("beverages_tobacco"),
  3: all("textiles", "apparel", "leather"),
  4: all("wood"),
  5: all("furniture"),
  6: all("paper"),
  7: all("printing"),
  8: all("inorganic_chemicals", "organic_chemicals", "resins", "agricultural_chemicals"),
  9: all("other_chemicals"),
  10: all("petroleum_refining", "other_petroleum_coal"),
  11: all("plastics_rubber"),
  12: all("glass", "cement", "other_nonmetallic_minerals"),
  13: all("iron_steel", "aluminum", "other_primary_metals"),
  14: all("fabricated_metals"),
  15: all("machinery"),
  16: all("electronics"),
  17: all("transportation_equipment"),
  18: all("electrical_equipment"),
  19: all("miscellaneous_manufacturing"),
  20: all("crops"),
  21: all("other_agriculture"),
  22: all("coal_mining"),
  23: all("oil_gas"),
  24: all("other_mining"),
  25: some("construction"), // Buildings
  26: some("construction"), // Heavy and civil
  27: some("construction"), // Specialty trades
  28: all("electric_power"),
  29: all("gas_distribution"),
  30: all("water_sewage"),
  31: all("wholesale_trade"),
  32: all("retail_trade"),
  33: all("transportation_warehousing"),
  34: some("other_services"), // Publishing
  35: some("broadcasting_telecom"), // Broadcasting
  36: some("broadcasting_telecom"), // Telecommunications
  37: some("finance_real_estate"), // Finance and insurance
  38: some("finance_real_estate"), // Real estate and leasing
  39: all("other_services", "federal_government", "state_local_government"),
};

export const FARM_JOBS: readonly number[] = [20, 21];

const LAST_INDUSTRIAL_JOBS = 27;

export function jobsName(number: number): string {
  return number <= LAST_INDUSTRIAL_JOBS ? `EMPIND${number}` : `EMPSER${number - LAST_INDUSTRIAL_JOBS}`;
}

export function numbersOf(list: Readonly<Record<number, unknown>>): number[] {
  return Object.keys(list).map(Number);
}

export const FLOORSPACE: Readonly<Record<string, { types: readonly BuildingType[]; follows?: boolean }>> = {
  AMUSE_REL: { types: ["assembly"] },
  EDUC: { types: ["education"] },
  HEALTH: { types: ["health_care"] },
  HOTEL_DORM: { types: ["lodging"] },
  OFFICE: { types: ["large_office", "small_office"] },
  AUTO: { types: ["mercantile_service"], follows: true },
  STORES: { types: ["food_sales", "food_service", "mercantile_service"] },
  WARE: { types: ["warehouse"] },
  PUB_MISCNR: { types: ["other"] },
};

/** MC_REGMAC.CSV's series, as variables of the table `regional`. */
export const ACTIVITY: Readonly<Record<string, string>> = {
  CPI: "cpi",
  YPDR: "real_disposable_income",
  YP: "personal_income",
  HUSMFG: "mobile_starts",
  HUSPS1: "single_family_starts",
  HUSPS2A: "multifamily_starts",
  KHUMFG: "mobile_homes",
  KHUPS1: "single_family_homes",
  KHUPS2A: "multifamily_homes",
  NP: "population",
  NP16A: "population_16_and_over",
};

/** MC_VEHICLES.CSV's classes of light truck, as variables of the table `vehicles`. */
export const TRUCKS: Readonly<Record<string, string>> = {
  TRANC1: "class_1_sales",
  TRANC2: "class_2_sales",
  TRANC3: "class_3_sales",
};
