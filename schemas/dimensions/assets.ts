import type { Category } from "./demand.js";

/** What businesses invest in, under the category of final demand that holds each asset. */
export const ASSET_GROUPS = {
  information_equipment: ["computers_communications", "medical_equipment", "instruments_office"],
  industrial_equipment: ["power_equipment", "metalworking_machinery", "special_machinery", "general_machinery"],
  business_vehicles: ["cars_light_trucks", "heavy_trucks"],
  other_transport_equipment: ["aircraft", "ships_railcars"],
  other_equipment: ["farm_machinery", "construction_machinery", "mining_machinery", "furniture_other"],
  mining_structures: ["mines_wells"],
  other_structures: ["factories", "power_communication", "hospitals_schools", "commercial_other"],
  software: ["software"],
  research_and_originals: ["research_and_originals"],
} as const satisfies Partial<Record<Category, readonly string[]>>;

export type AssetGroup = keyof typeof ASSET_GROUPS;
export type Asset = (typeof ASSET_GROUPS)[AssetGroup][number];

export const ASSETS: readonly { readonly name: Asset; readonly category: AssetGroup }[] = Object.entries(
  ASSET_GROUPS,
).flatMap(([category, names]) => names.map((name) => ({ name, category: category as AssetGroup })));

export function categoryOf(asset: Asset): AssetGroup {
  return ASSETS.find(({ name }) => name === asset)?.category as AssetGroup;
}

/** The things whose building has a pattern of suppliers of its own. */
export const PLANT_KINDS = [
  "wind",
  "solar",
  "battery",
  "gas_plant",
  "nuclear",
  "transmission",
  "lng_terminal",
  "data_center",
  "factory",
  "efficiency",
] as const;
export type PlantKind = (typeof PLANT_KINDS)[number];
