import type { ConsumerFuel } from "./fuels.js";

/** The categories of final demand, under the spending aggregates of the national table. */
export const DEMAND_CATEGORIES = {
  consumption: [
    "motor_vehicles",
    "vehicle_parts",
    "furnishings",
    "appliances",
    "consumer_electronics",
    "recreational_goods",
    "other_durables",
    "food_at_home",
    "clothing",
    "motor_fuel",
    "heating_oil",
    "pharmaceuticals",
    "tobacco",
    "other_nondurables",
    "housing",
    "water",
    "electricity",
    "natural_gas",
    "health_care",
    "vehicle_services",
    "public_transport",
    "recreation",
    "food_services",
    "financial_services",
    "communication",
    "education",
    "other_consumer_services",
    "nonprofits",
  ],
  business_investment: [
    "information_equipment",
    "industrial_equipment",
    "business_vehicles",
    "other_transport_equipment",
    "other_equipment",
    "mining_structures",
    "other_structures",
    "software",
    "research_and_originals",
  ],
  residential_investment: ["residential_structures"],
  inventory_change: ["inventories"],
  government: [
    "defense_consumption",
    "defense_investment",
    "nondefense_consumption",
    "nondefense_investment",
    "state_local_consumption",
    "state_local_investment",
  ],
  exports: [
    "food_exports",
    "fuel_exports",
    "materials_exports",
    "capital_goods_exports",
    "vehicle_exports",
    "consumer_goods_exports",
    "service_exports",
    "reexports",
  ],
  imports: [
    "food_imports",
    "fuel_imports",
    "materials_imports",
    "capital_goods_imports",
    "vehicle_imports",
    "consumer_goods_imports",
    "service_imports",
    "reexported_imports",
  ],
} as const;

export type Aggregate = keyof typeof DEMAND_CATEGORIES;
export type Category = (typeof DEMAND_CATEGORIES)[Aggregate][number];
export const AGGREGATES = Object.keys(DEMAND_CATEGORIES) as Aggregate[];

export const CONSUMER_FUEL_CATEGORIES: Readonly<Partial<Record<Category, ConsumerFuel>>> = {
  motor_fuel: "gasoline",
  heating_oil: "heating_oil",
  electricity: "electricity",
  natural_gas: "natural_gas",
};

/** Set by energy production, use and prices. The table `energy_flows` has them under the same names. */
const PRODUCER_CATEGORIES = ["mining_structures", "fuel_exports", "fuel_imports"] as const;

/** Trade that the national accounts count and the input-output tables net out. It stays at baseline. */
export const PASS_THROUGH_TRADE = ["reexports", "reexported_imports"] as const;

/** The categories that move with their aggregate, rather than with energy. */
export function followersOf(aggregate: Aggregate): Category[] {
  const apart: readonly string[] = [
    ...Object.keys(CONSUMER_FUEL_CATEGORIES),
    ...PRODUCER_CATEGORIES,
    ...PASS_THROUGH_TRADE,
  ];
  return DEMAND_CATEGORIES[aggregate].filter((category) => !apart.includes(category));
}

/** The categories that buy from US industries. */
export const PURCHASING_CATEGORIES: readonly Category[] = AGGREGATES.filter((aggregate) => aggregate !== "imports")
  .flatMap((aggregate): readonly Category[] => DEMAND_CATEGORIES[aggregate])
  .filter((category) => category !== "reexports");
