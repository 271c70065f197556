import type { EnergySector, Sector } from "./sectors.js";

/**
 * The industries of the input-output model, by sector. Each has the starts of its codes in BEA's detailed tables, where
 * the longest match wins. The Postal Service is in government because its workers are counted as federal.
 */
const CODES: Readonly<Record<Sector, Readonly<Record<string, string>>>> = {
  food: {
    grain_milling: "3112",
    sugar_confectionery: "3113",
    dairy_products: "3115",
    meat_products: "3116",
    other_food: "311",
  },
  beverages_tobacco: { beverages: "3121", tobacco_products: "3122" },
  textiles: { textile_mills: "313", textile_products: "314" },
  apparel: { apparel: "315" },
  wood: { sawmills: "3211", wood_products: "321" },
  furniture: { furniture: "337" },
  paper: { pulp_paper_mills: "32211 32212", paperboard_mills: "32213", paper_products: "322" },
  printing: { printing: "323" },
  inorganic_chemicals: { industrial_gases: "32512", other_inorganic_chemicals: "3251" },
  organic_chemicals: { petrochemicals: "32511", other_organic_chemicals: "32519" },
  resins: { plastic_resins: "325211", synthetic_rubber_fibers: "3252" },
  agricultural_chemicals: { fertilizers: "32531", pesticides: "3253" },
  other_chemicals: { drugs: "3254", soaps_toiletries: "3256", paints_other_chemicals: "325" },
  petroleum_refining: { petroleum_refining: "32411" },
  other_petroleum_coal: { asphalt_products: "32412", lubricants_coke: "324" },
  plastics_rubber: { plastic_products: "3261", rubber_products: "326" },
  leather: { leather: "316" },
  glass: { glass: "3272" },
  cement: { cement: "32731" },
  other_nonmetallic_minerals: { concrete: "3273", lime_gypsum: "3274", clay_other_minerals: "327" },
  iron_steel: { steel_mills: "3311", steel_products: "3312" },
  aluminum: { primary_aluminum: "331313", aluminum_products: "3313" },
  other_primary_metals: { nonferrous_metals: "3314", foundries: "331" },
  fabricated_metals: { structural_metals: "3323 3324", other_metal_products: "332" },
  machinery: { farm_mining_machinery: "3331", engines_turbines: "3336", other_machinery: "333" },
  electronics: { computers_communications: "3341 3342 3343", semiconductors: "3344", instruments: "334" },
  transportation_equipment: {
    vehicle_assembly: "3361 3362",
    vehicle_components: "3363",
    aerospace: "3364",
    ships_railcars: "336",
  },
  electrical_equipment: { electrical_equipment: "335" },
  miscellaneous_manufacturing: { medical_supplies: "3391", other_manufacturing: "339" },
  crops: { grains_oilseeds: "1111", other_crops: "111" },
  other_agriculture: { livestock: "112", forestry_fishing: "11" },
  coal_mining: { coal_mining: "2121" },
  oil_gas: { oil_gas_extraction: "211", drilling_support: "213" },
  other_mining: { metal_mining: "2122", quarrying: "212" },
  construction: { residential_construction: "2334 230302", other_construction: "23" },
  transportation_warehousing: {
    air_transport: "481",
    railroads: "482",
    water_transport: "483",
    trucking: "484",
    transit: "485",
    pipelines: "486",
    couriers_support: "48A 492",
    warehousing: "493",
  },
  broadcasting_telecom: { broadcasting: "515", telecommunications: "517" },
  electric_power: { electric_power: "2211" },
  gas_distribution: { gas_distribution: "2212" },
  water_sewage: { water_sewage: "2213" },
  wholesale_trade: { wholesale_trade: "42" },
  retail_trade: { vehicle_dealers: "441", food_stores: "445", other_retail: "44 45 4B" },
  finance_real_estate: {
    banking: "52",
    securities_funds: "523 525",
    insurance: "524",
    housing_rents: "531H",
    other_real_estate: "531",
    leasing: "53",
  },
  other_services: {
    publishing_film: "511 512",
    data_services: "518 519",
    computer_services: "5415",
    professional_services: "541",
    management: "55",
    administrative_services: "561",
    waste_management: "562",
    private_education: "61",
    ambulatory_care: "621",
    hospitals_nursing: "622 623",
    social_assistance: "624",
    arts_recreation: "71",
    lodging: "721",
    restaurants: "722",
    personal_services: "81",
  },
  government: {
    federal_agencies: "S005 S006",
    state_local_agencies: "GSLG",
    government_utilities: "S00101 S00202",
    government_enterprises: "S00 491",
  },
};

export interface Industry {
  readonly name: string;
  readonly sector: Sector;
  readonly codes: string;
}

export const INDUSTRIES: readonly Industry[] = Object.entries(CODES).flatMap(([sector, industries]) =>
  Object.entries(industries).map(([name, codes]) => ({ name, sector: sector as Sector, codes })),
);

/** The industries whose output is fixed by an energy sector's quantity. */
export const FIXED_INDUSTRIES: Readonly<Record<string, EnergySector>> = {
  petroleum_refining: "petroleum_refining",
  coal_mining: "coal_mining",
  oil_gas_extraction: "oil_gas",
  electric_power: "electric_power",
  government_utilities: "electric_power",
  gas_distribution: "gas_distribution",
};
