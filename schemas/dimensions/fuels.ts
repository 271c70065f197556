import { MMBTU_PER_BARREL, MMBTU_PER_KWH } from "./heat.js";

export const PETROLEUM_PRODUCTS = [
  "gasoline",
  "distillate",
  "jet_fuel",
  "residual_fuel",
  "propane",
  "other_petroleum",
] as const;
export const FUELS = [...PETROLEUM_PRODUCTS, "natural_gas", "coal", "electricity"] as const;
export type Fuel = (typeof FUELS)[number];

/** What each sector buys. Industry's propane stands for all hydrocarbon gas liquids. */
const PURCHASES = {
  residential: ["distillate", "propane", "natural_gas", "electricity"],
  commercial: ["gasoline", "distillate", "residual_fuel", "propane", "natural_gas", "electricity"],
  industrial: [
    "gasoline",
    "distillate",
    "residual_fuel",
    "propane",
    "other_petroleum",
    "natural_gas",
    "coal",
    "electricity",
  ],
  transportation: ["gasoline", "distillate", "jet_fuel", "residual_fuel", "propane", "natural_gas", "electricity"],
  power: ["distillate", "residual_fuel", "natural_gas", "coal"],
} as const satisfies Record<string, readonly Fuel[]>;

export type UserSector = keyof typeof PURCHASES;
export const USER_SECTORS = Object.keys(PURCHASES) as UserSector[];

/** One fuel, bought by one sector. */
export interface Market {
  readonly sector: UserSector;
  readonly fuel: Fuel;
  /** `SECTOR_FUEL`, then the names of its two series. */
  readonly name: string;
  readonly price: string;
  readonly use: string;
}

export const MARKETS: readonly Market[] = USER_SECTORS.flatMap((sector) =>
  PURCHASES[sector].map((fuel) => {
    const name = `${sector}_${fuel}`;
    return { sector, fuel, name, price: `${name}_price`, use: `${name}_use` };
  }),
);

export const POWER_MARKETS: readonly Market[] = MARKETS.filter(({ sector }) => sector === "power");
export const FINAL_MARKETS: readonly Market[] = MARKETS.filter(({ sector }) => sector !== "power");

export function isPetroleum(fuel: Fuel): boolean {
  return (PETROLEUM_PRODUCTS as readonly Fuel[]).includes(fuel);
}

/** The markets behind each sum, by the stem of its series' names. Narrow sums come before the broad one. */
export const PETROLEUM_GROUPS: Readonly<Record<string, readonly Market[]>> = Object.fromEntries([
  ...USER_SECTORS.map((sector) => [
    `${sector}_refined_products`,
    MARKETS.filter((market) => market.sector === sector && isPetroleum(market.fuel)),
  ]),
  ["refined_products", MARKETS.filter(({ fuel }) => isPetroleum(fuel))],
]);

export const USE_GROUPS: Readonly<Record<string, readonly Market[]>> = {
  ...Object.fromEntries(FUELS.map((fuel) => [fuel, MARKETS.filter((market) => market.fuel === fuel)])),
  ...PETROLEUM_GROUPS,
};

export const PRODUCED_FUELS = [
  "crude_oil",
  "natural_gas_liquids",
  "natural_gas",
  "coal",
  "refined_products",
  "electricity",
] as const;

/** Those that have a supply curve. */
export const PRIMARY_FUELS = ["crude_oil", "natural_gas", "coal"] as const;
export type PrimaryFuel = (typeof PRIMARY_FUELS)[number];

/** Turns a price series into dollars a million Btu, which is also billion dollars a quad. */
export function toDollarsPerMMBtu(priceSeries: string): number {
  if (priceSeries === "crude_oil_price") return 1 / MMBTU_PER_BARREL.crude_oil;
  return priceSeries.endsWith("electricity_price") ? 0.01 / MMBTU_PER_KWH : 1;
}

/** The markets behind each of the four consumer deflators (MAM 1997, eq. 10). */
export const CONSUMER_FUELS = {
  electricity: ["residential_electricity"],
  natural_gas: ["residential_natural_gas"],
  heating_oil: ["residential_distillate", "residential_propane"],
  gasoline: ["transportation_gasoline"],
} as const;
export type ConsumerFuel = keyof typeof CONSUMER_FUELS;

export function consumerMarkets(fuel: ConsumerFuel): Market[] {
  return MARKETS.filter(({ name }) => (CONSUMER_FUELS[fuel] as readonly string[]).includes(name));
}

/** Every final market that is not a consumer's. */
export const BUSINESS_MARKETS: readonly Market[] = FINAL_MARKETS.filter(
  ({ name }) => !(Object.values(CONSUMER_FUELS).flat() as string[]).includes(name),
);

/** The same, by the four fuels that the national model tells apart. */
export const BUSINESS_FUELS = {
  petroleum: BUSINESS_MARKETS.filter(({ fuel }) => isPetroleum(fuel)),
  gas: BUSINESS_MARKETS.filter(({ fuel }) => fuel === "natural_gas"),
  coal: BUSINESS_MARKETS.filter(({ fuel }) => fuel === "coal"),
  power: BUSINESS_MARKETS.filter(({ fuel }) => fuel === "electricity"),
} as const;

export const CONSUMER_MARKETS: readonly Market[] = FINAL_MARKETS.filter((market) => !BUSINESS_MARKETS.includes(market));

export const ELECTRICITY_MARKETS: readonly Market[] = MARKETS.filter(({ fuel }) => fuel === "electricity");
