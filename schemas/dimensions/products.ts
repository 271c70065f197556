import type { DEMAND_CATEGORIES } from "./demand.js";

export type ConsumerCategory = (typeof DEMAND_CATEGORIES)["consumption"][number];

/** Each product's line in NIPA Table 2.4.5, and the item of the household budget by which it is divided among groups. */
const LINES: Readonly<Record<ConsumerCategory, Readonly<Record<string, readonly [number, string]>>>> = {
  motor_vehicles: { new_vehicles: [5, "vehicles"], used_vehicles: [6, "vehicles"] },
  vehicle_parts: { vehicle_parts: [7, "vehicle_repairs"] },
  furnishings: { furniture: [9, "furnishings"], tableware: [11, "furnishings"], tools: [12, "furnishings"] },
  appliances: { appliances: [10, "furnishings"] },
  consumer_electronics: { electronics: [14, "audio_video"] },
  recreational_goods: {
    sporting_goods: [15, "entertainment"],
    recreational_vehicles: [16, "entertainment"],
    books: [17, "reading"],
    musical_instruments: [18, "entertainment"],
  },
  other_durables: {
    jewelry: [20, "apparel"],
    therapeutic_equipment: [21, "health"],
    textbooks: [22, "education"],
    luggage: [23, "apparel"],
    telephones: [24, "telephone"],
  },
  food_at_home: { groceries: [27, "groceries"], alcohol_at_home: [28, "alcohol"], farm_food: [29, "groceries"] },
  clothing: {
    womens_clothing: [32, "apparel"],
    mens_clothing: [33, "apparel"],
    childrens_clothing: [34, "apparel"],
    footwear: [35, "apparel"],
  },
  motor_fuel: { motor_fuel: [37, "gasoline"] },
  heating_oil: { heating_oil: [38, "heating_oil"] },
  pharmaceuticals: { medicines: [40, "people"] },
  tobacco: { tobacco: [44, "tobacco"] },
  other_nondurables: {
    toys_pets_plants: [41, "entertainment"],
    household_supplies: [42, "supplies"],
    toiletries: [43, "personal_care"],
    magazines_stationery: [45, "reading"],
    purchases_abroad: [46, "spending"],
  },
  housing: {
    rent: [51, "rent"],
    owners_rent: [52, "owners_rent"],
    farm_dwellings: [53, "owners_rent"],
    group_housing: [54, "rent"],
  },
  water: { water: [56, "water"] },
  electricity: { electricity: [58, "electricity"] },
  natural_gas: { natural_gas: [59, "natural_gas"] },
  // Insurers and governments pay for most care, so it goes by people and not by what households pay.
  health_care: {
    physicians: [62, "people"],
    dentists: [63, "health"],
    paramedical_care: [64, "people"],
    hospitals: [66, "people"],
    nursing_homes: [67, "people"],
  },
  vehicle_services: { vehicle_repairs: [70, "vehicle_repairs"], leasing_parking: [71, "vehicle_costs"] },
  public_transport: { ground_travel: [73, "fares"], air_travel: [74, "fares"], water_travel: [75, "fares"] },
  recreation: {
    clubs_admissions: [77, "admissions"],
    video_services: [78, "audio_video"],
    gambling: [79, "entertainment"],
    other_recreation: [80, "entertainment"],
  },
  food_services: { restaurants: [83, "restaurants"], employee_meals: [84, "restaurants"], lodging: [85, "lodging"] },
  financial_services: {
    unpriced_banking: [88, "income"],
    financial_fees: [89, "income"],
    life_insurance: [91, "income"],
    home_insurance: [92, "owners_rent"],
    health_insurance: [93, "health"],
    vehicle_insurance: [94, "vehicle_costs"],
  },
  communication: { telephone_service: [97, "telephone"], postage: [98, "supplies"], internet: [99, "telephone"] },
  education: { colleges: [101, "education"], schools: [102, "education"], vocational_schools: [103, "education"] },
  other_consumer_services: {
    professional_services: [104, "spending"],
    personal_services: [105, "personal_care"],
    social_services: [106, "people"],
    household_services: [107, "operations"],
    // Less visitors' spending in the US, which is the next line.
    net_foreign_travel: [109, "lodging"],
  },
  nonprofits: { nonprofits: [111, "people"] },
};

export interface Product {
  readonly name: string;
  readonly category: ConsumerCategory;
  readonly line: number;
  readonly budgetItem: string;
}

export const PRODUCTS: readonly Product[] = Object.entries(LINES).flatMap(([category, products]) =>
  Object.entries(products).map(([name, [line, budgetItem]]) => ({
    name,
    category: category as ConsumerCategory,
    line,
    budgetItem,
  })),
);

export const QUINTILES = ["lowest", "second", "middle", "fourth", "highest"] as const;
