import type { Category } from "../../schemas/dimensions/demand.js";
import type { ConsumerCategory } from "../../schemas/dimensions/products.js";
import { EQUIPMENT_COLUMN } from "./equipment.js";

/** The first line of a category in BEA's summary and detail consumption bridges, and its price index in FRED-QD. */
type BridgeStart = readonly [category: ConsumerCategory, summaryLine: number, detailLine: number, price: string];

/** Each row runs to the next. Where a price index covers several categories, it is a proxy for each. */
export const CONSUMPTION_LINES: readonly BridgeStart[] = [
  ["motor_vehicles", 5, 7, "DMOT"],
  ["vehicle_parts", 7, 21, "DMOT"],
  ["furnishings", 9, 25, "DFDH"],
  ["appliances", 10, 30, "DFDH"],
  ["furnishings", 11, 33, "DFDH"],
  ["consumer_electronics", 14, 41, "DREQ"],
  ["recreational_goods", 15, 52, "DREQ"],
  ["other_durables", 20, 64, "DODG"],
  ["food_at_home", 27, 77, "DFXA"],
  ["clothing", 32, 106, "DCLO"],
  ["motor_fuel", 37, 115, "DGOE"],
  ["heating_oil", 38, 118, "DGOE"],
  ["pharmaceuticals", 40, 122, "DONG"],
  ["other_nondurables", 41, 127, "DONG"],
  ["tobacco", 44, 141, "DONG"],
  ["other_nondurables", 45, 143, "DONG"],
  ["housing", 51, 155, "DHUT"],
  ["water", 56, 167, "DHUT"],
  ["electricity", 58, 170, "DHUT"],
  ["natural_gas", 59, 171, "DHUT"],
  ["health_care", 62, 174, "DHLC"],
  ["vehicle_services", 70, 192, "DTRS"],
  ["public_transport", 73, 201, "DTRS"],
  ["recreation", 77, 211, "DRCA"],
  ["food_services", 83, 239, "DFSA"],
  ["financial_services", 88, 255, "DIFS"],
  ["communication", 97, 283, "DOTS"],
  ["education", 101, 292, "DOTS"],
  ["other_consumer_services", 104, 299, "DOTS"],
  ["nonprofits", 111, 342, "DOTS"],
];

export function consumerCategory(bridge: "summary" | "detail", line: number): ConsumerCategory {
  const row = CONSUMPTION_LINES.findLast(([, summary, detail]) => line >= (bridge === "summary" ? summary : detail));
  if (!row) throw new Error(`line ${line} of the ${bridge} consumption bridge has no category`);
  return row[0];
}

/** One column of BEA's final uses, divided among categories by summary commodity. */
export interface FinalUse {
  readonly column: string;
  /** Each category's commodities. They also share the column's trade and freight margins. The equipment bridge divides one that several have. */
  readonly byCommodity?: Readonly<Partial<Record<Category, string>>>;
  /** Takes every other commodity. */
  readonly rest: Category;
}

export const MARGINS: readonly string[] = ["42", "441", "445", "452", "4A0", "482", "484", "486"];

const trade = (side: "exports" | "imports"): FinalUse["byCommodity"] => ({
  [`food_${side}`]: "111CA 113FF 311FT",
  [`fuel_${side}`]: "211 324 22",
  [`materials_${side}`]: "212 313TT 321 322 323 325 326 327 331 332",
  [`capital_goods_${side}`]: "333 334 335 3364OT",
  [`vehicle_${side}`]: "3361MV",
  [`consumer_goods_${side}`]: "315AL 337 339 Used",
});

export const IMPORTS_COLUMN = "F050";

/** A proxy for the end-use categories of the national accounts, whose bridges are not published each year. */
export const FINAL_USES: readonly FinalUse[] = [
  {
    column: EQUIPMENT_COLUMN,
    byCommodity: {
      information_equipment: "333 334 335 339 513 5415",
      industrial_equipment: "332 333 335",
      business_vehicles: "3361MV Used",
      other_transport_equipment: "3364OT",
      other_equipment: "333 335 337 339",
    },
    rest: "other_equipment",
  },
  { column: "F02S", byCommodity: { mining_structures: "213" }, rest: "other_structures" },
  { column: "F02N", byCommodity: { software: "511 514 5415" }, rest: "research_and_originals" },
  { column: "F02R", rest: "residential_structures" },
  { column: "F06C", rest: "defense_consumption" },
  { column: "F07C", rest: "nondefense_consumption" },
  { column: "F10C", rest: "state_local_consumption" },
  ...["S", "E", "N"].flatMap((asset): FinalUse[] => [
    { column: `F06${asset}`, rest: "defense_investment" },
    { column: `F07${asset}`, rest: "nondefense_investment" },
    { column: `F10${asset}`, rest: "state_local_investment" },
  ]),
  { column: "F040", byCommodity: trade("exports"), rest: "service_exports" },
  { column: IMPORTS_COLUMN, byCommodity: trade("imports"), rest: "service_imports" },
];
