import { type Category, DEMAND_CATEGORIES } from "./demand.js";

/** A variable of the national table, `real_NAME`, that is spending on some categories of final demand. */
export interface Spending {
  readonly description: string;
  readonly categories: readonly Category[];
  readonly nems?: string;
}

const of = (description: string, categories: string, nems?: string): Spending => ({
  description,
  categories: categories.split(" ") as Category[],
  nems,
});

/** What the national model divides final demand into, apart from inventories. A group's categories move alike. */
export const SPENDING_GROUPS = {
  motor_vehicles: of("Consumers: motor vehicles and parts", "motor_vehicles vehicle_parts"),
  furnishings: of("Consumers: furnishings and appliances", "furnishings appliances"),
  recreational_goods: of("Consumers: recreational goods and electronics", "consumer_electronics recreational_goods"),
  other_durables: of("Consumers: other durable goods", "other_durables"),
  food_at_home: of("Consumers: food and drink at home", "food_at_home"),
  clothing: of("Consumers: clothing and footwear", "clothing"),
  motor_fuel: of("Consumers: motor fuel", "motor_fuel", "CNEGAOR"),
  heating_oil: of("Consumers: fuel oil and propane", "heating_oil", "CNEFACR"),
  other_nondurables: of("Consumers: other nondurable goods", "pharmaceuticals tobacco other_nondurables"),
  housing_services: of("Consumers: housing and water", "housing water"),
  electricity: of("Consumers: electricity", "electricity", "CSVHOPER"),
  natural_gas: of("Consumers: natural gas", "natural_gas", "CSVHOPGR"),
  health_care: of("Consumers: health care", "health_care"),
  transport_services: of("Consumers: transportation services", "vehicle_services public_transport"),
  recreation: of("Consumers: recreation services", "recreation"),
  food_services: of("Consumers: food services and lodging", "food_services"),
  financial_services: of("Consumers: financial services and insurance", "financial_services"),
  other_services: of("Consumers: other services", "communication education other_consumer_services"),
  nonprofits: of("Nonprofits that serve households", "nonprofits"),
  information_equipment: of("Investment: information processing equipment", "information_equipment"),
  industrial_equipment: of("Investment: industrial equipment", "industrial_equipment"),
  transport_equipment: of("Investment: transportation equipment", "business_vehicles other_transport_equipment"),
  other_equipment: of("Investment: other equipment", "other_equipment"),
  mining_structures: of("Investment: mines and wells", "mining_structures"),
  other_structures: of("Investment: other business structures", "other_structures"),
  software: of("Investment: software", "software"),
  research: of("Investment: research, and artistic originals", "research_and_originals"),
  residential_investment: of("Residential fixed investment", "residential_structures", "MC_IFRER"),
  defense_consumption: of("Defense consumption", "defense_consumption"),
  defense_investment: of("Defense investment", "defense_investment"),
  nondefense_consumption: of("Other federal consumption", "nondefense_consumption"),
  nondefense_investment: of("Other federal investment", "nondefense_investment"),
  state_local_consumption: of("State and local consumption", "state_local_consumption"),
  state_local_investment: of("State and local investment", "state_local_investment"),
  food_exports: of("Exports: foods, feeds and beverages", "food_exports", "MC_XGFFBR"),
  fuel_exports: of("Exports: fuels", "fuel_exports"),
  materials_exports: of("Exports: industrial supplies, less fuels", "materials_exports"),
  capital_goods_exports: of("Exports: capital goods", "capital_goods_exports", "MC_XGKR"),
  vehicle_exports: of("Exports: vehicles and parts", "vehicle_exports", "MC_XGAUTOR"),
  consumer_goods_exports: of("Exports: consumer goods", "consumer_goods_exports", "MC_XGCR"),
  service_exports: of("Exports: services", "service_exports", "MC_XSVTOTR"),
  reexports: of("Exports that were imported", "reexports"),
  food_imports: of("Imports: foods, feeds and beverages", "food_imports", "MC_MGFFBR"),
  fuel_imports: of("Imports: fuels", "fuel_imports"),
  materials_imports: of("Imports: industrial supplies, less fuels", "materials_imports", "MC_MGINAPETR"),
  capital_goods_imports: of("Imports: capital goods", "capital_goods_imports", "MC_MGKR"),
  vehicle_imports: of("Imports: vehicles and parts", "vehicle_imports", "MC_MGAUTOR"),
  consumer_goods_imports: of("Imports: consumer goods", "consumer_goods_imports", "MC_MGCR"),
  service_imports: of("Imports: services", "service_imports", "MC_MSVTOTR"),
  reexported_imports: of("Imports that are exported again", "reexported_imports"),
} satisfies Record<string, Spending>;
export type SpendingGroup = keyof typeof SPENDING_GROUPS;

const GROUP_OF = new Map(
  Object.entries(SPENDING_GROUPS).flatMap(([group, { categories }]) => categories.map((one) => [one, group] as const)),
);

export function groupOf(category: Category): SpendingGroup {
  return GROUP_OF.get(category) as SpendingGroup;
}

const { consumption, business_investment: business, government, exports, imports } = DEMAND_CATEGORIES;
const total = (description: string, categories: readonly Category[], nems?: string): Spending => ({
  description,
  categories,
  nems,
});
const between = (all: readonly Category[], first: Category, last: Category): readonly Category[] =>
  all.slice(all.indexOf(first), all.indexOf(last) + 1);

/** Sums of those groups. */
export const SPENDING_TOTALS = {
  consumption: total("Consumer spending", consumption, "MC_CONSR"),
  durable_goods: total("Consumer durable goods", between(consumption, "motor_vehicles", "other_durables"), "MC_CDR"),
  nondurable_goods: total(
    "Consumer nondurable goods",
    between(consumption, "food_at_home", "other_nondurables"),
    "MC_CNR",
  ),
  consumer_services: total("Consumer services", between(consumption, "housing", "nonprofits"), "MC_CSVR"),
  private_investment: total(
    "Gross private investment",
    [...business, "residential_structures", "inventories"],
    "MC_IRC",
  ),
  fixed_investment: total("Private fixed investment", [...business, "residential_structures"], "MC_IFXR"),
  business_investment: total("Nonresidential fixed investment", business, "MC_IFNRER"),
  business_structures: of("Nonresidential structures", "mining_structures other_structures", "MC_IFNRESR"),
  business_equipment: total(
    "Nonresidential equipment",
    between(business, "information_equipment", "other_equipment"),
    "MC_IFNREER",
  ),
  // The two parts of residential investment move with the whole.
  residential_structures: of("Residential structures", "residential_structures", "MC_IFRESR"),
  residential_equipment: of("Residential equipment", "residential_structures", "MC_IFREER"),
  government: total("Government purchases", government, "MC_GR"),
  defense: of("Defense purchases", "defense_consumption defense_investment", "MC_GFMLR"),
  exports: total("Exports of goods and services", exports, "MC_XR"),
  goods_exports: total(
    "Exports of goods",
    exports.filter((one) => one !== "service_exports"),
    "MC_XGR",
  ),
  industrial_supplies_exports: of("Exports: industrial supplies", "fuel_exports materials_exports", "MC_XGINR"),
  imports: total("Imports of goods and services", imports, "MC_MR"),
} satisfies Record<string, Spending>;

export type SpendingName = SpendingGroup | keyof typeof SPENDING_TOTALS;
