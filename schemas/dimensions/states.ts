import type { ConsumerCategory } from "./products.js";
import type { Division } from "./regions.js";

/** Each state's postal code, FIPS code and name. */
const MEMBERS: Readonly<Record<Division, string>> = {
  new_england:
    "CT 09 Connecticut, ME 23 Maine, MA 25 Massachusetts, NH 33 New Hampshire, RI 44 Rhode Island, VT 50 Vermont",
  middle_atlantic: "NJ 34 New Jersey, NY 36 New York, PA 42 Pennsylvania",
  east_north_central: "IL 17 Illinois, IN 18 Indiana, MI 26 Michigan, OH 39 Ohio, WI 55 Wisconsin",
  west_north_central:
    "IA 19 Iowa, KS 20 Kansas, MN 27 Minnesota, MO 29 Missouri, NE 31 Nebraska, ND 38 North Dakota, SD 46 South Dakota",
  south_atlantic:
    "DE 10 Delaware, DC 11 District of Columbia, FL 12 Florida, GA 13 Georgia, MD 24 Maryland, NC 37 North Carolina, SC 45 South Carolina, VA 51 Virginia, WV 54 West Virginia",
  east_south_central: "AL 01 Alabama, KY 21 Kentucky, MS 28 Mississippi, TN 47 Tennessee",
  west_south_central: "AR 05 Arkansas, LA 22 Louisiana, OK 40 Oklahoma, TX 48 Texas",
  mountain:
    "AZ 04 Arizona, CO 08 Colorado, ID 16 Idaho, MT 30 Montana, NV 32 Nevada, NM 35 New Mexico, UT 49 Utah, WY 56 Wyoming",
  pacific: "AK 02 Alaska, CA 06 California, HI 15 Hawaii, OR 41 Oregon, WA 53 Washington",
};

export interface State {
  readonly code: string;
  readonly fips: string;
  readonly name: string;
  readonly division: Division;
}

/** The 50 states and DC, in the order of every list by state. */
export const STATES: readonly State[] = Object.entries(MEMBERS).flatMap(([division, members]) =>
  members.split(", ").map((one) => ({
    code: one.slice(0, 2),
    fips: one.slice(3, 5),
    name: one.slice(6),
    division: division as Division,
  })),
);

export const STATE_CODES: readonly string[] = STATES.map(({ code }) => code);

/** The code of a state that is written by its code or its name, in any case. */
export function stateNamed(text: string): string | undefined {
  const wanted = text.trim().toLowerCase().replaceAll("_", " ");
  return STATES.find(({ code, name }) => wanted === code.toLowerCase() || wanted === name.toLowerCase())?.code;
}

/** Who buys for final use in a state. `fixed` is federal purchases, drilling and stocks, which a state does not move. */
export const FINAL_BUYERS = ["consumers", "business", "housing", "government", "fixed"] as const;
export type FinalBuyer = (typeof FINAL_BUYERS)[number];

const good = (line: number, ...categories: ConsumerCategory[]) => ({ line, categories });

/** What a state's consumers choose among. Each has its line in NIPA Table 2.4.5; fuels go with the nearest. */
export const CONSUMER_GOODS = {
  durables: good(
    3,
    "motor_vehicles",
    "vehicle_parts",
    "furnishings",
    "appliances",
    "consumer_electronics",
    "recreational_goods",
    "other_durables",
  ),
  food: good(26, "food_at_home"),
  other_nondurables: good(
    39,
    "clothing",
    "motor_fuel",
    "heating_oil",
    "pharmaceuticals",
    "tobacco",
    "other_nondurables",
  ),
  housing: good(50, "housing", "water", "electricity", "natural_gas"),
  health_care: good(60, "health_care", "nonprofits"),
  transportation: good(68, "vehicle_services", "public_transport"),
  recreation: good(76, "recreation"),
  food_services: good(81, "food_services"),
  financial_services: good(86, "financial_services"),
  other_services: good(95, "communication", "education", "other_consumer_services"),
};
