import { Labelled } from "../../../numerics/labelled.js";
import { sumBy } from "../../../numerics/sum.js";
import { BUSINESS_MARKETS, type Market } from "../../../schemas/dimensions/fuels.js";
import { FIXED_INDUSTRIES, INDUSTRIES, type Industry } from "../../../schemas/dimensions/industries.js";
import { isAmong, MANUFACTURING, nemsCode } from "../../../schemas/dimensions/sectors.js";
import type { DataFolder } from "../../data/folder.js";
import { seds } from "../../data/series.js";
import { SEDS_LAST_YEAR, sedsCode } from "../../energy/use.js";
import { ENERGY_CODES } from "./concordance.js";
import { industrialUses, transportUses } from "./fuel-uses.js";

const MECS = "industry/energy/mecs_2018_fuel_consumption.csv";
const MECS_COLUMNS: Readonly<Record<string, readonly string[]>> = {
  electricity: ["net_electricity"],
  natural_gas: ["natural_gas"],
  coal: ["coal", "coke_and_breeze"],
};

/** The survey's rows that are finer than three digits. An industry that has none shares what is left of its three. */
const MECS_ROWS: Readonly<Record<string, string>> = {
  grain_milling: "3112",
  dairy_products: "3115",
  meat_products: "3116",
  pulp_paper_mills: "322110 322121 322122",
  paperboard_mills: "322130",
  petroleum_refining: "324110",
  asphalt_products: "324121 324122",
  petrochemicals: "325110",
  industrial_gases: "325120",
  other_inorganic_chemicals: "325180",
  other_organic_chemicals: "325193 325194 325199",
  plastic_resins: "325211",
  synthetic_rubber_fibers: "325212 325220",
  fertilizers: "325311 325312",
  drugs: "3254",
  glass: "327211 327212 327213 327215",
  cement: "327310",
  lime_gypsum: "327410 327420",
  steel_mills: "331110",
  steel_products: "3312",
  foundries: "3315",
  nonferrous_metals: "3314",
  semiconductors: "334413",
};

const COMMODITIES: Readonly<Record<string, string>> = {
  electricity: ENERGY_CODES.electric_power,
  natural_gas: ENERGY_CODES.gas_distribution,
  coal: ENERGY_CODES.coal_mining,
};

/** An industry's purchases of a fuel's commodity, in billions. */
type Bought = (fuel: string, industry: Industry) => number;

/**
 * Industry by market: who buys businesses' energy. Transportation goes by mode and feedstocks by chemical, as EIA has
 * them. Factories' electricity, gas and coal are from its manufacturing survey, since the input-output table prices them
 * alike for all. The rest goes by `purchases`, commodity by industry.
 */
export function energyBuyers(data: DataFolder, purchases: Labelled): Labelled {
  const bought: Bought = (fuel, { name }) =>
    Math.max(0, purchases.get(COMMODITIES[fuel] ?? ENERGY_CODES.petroleum_refining, name));
  const known = { ...transportUses(data), ...industrialUses(data) };
  const inFactory = factoryUse(data, bought);
  const latest = (code: string): number => seds(data, code)(SEDS_LAST_YEAR);

  const ofKnown = ({ name, fuel }: Market, industry: Industry): number =>
    sumBy(known[name] ?? [], ({ trillionBtu, buyers }) => {
      const users = INDUSTRIES.filter((one) => (buyers ? buyers.includes(one.name) : runsFleet(one)));
      if (!users.includes(industry)) return 0;
      return users.length === 1
        ? trillionBtu
        : (trillionBtu * bought(fuel, industry)) / sumBy(users, (one) => bought(fuel, one));
    });
  /** In trillion Btu where some of the market is known, and otherwise in any unit. */
  const ofRest = (market: Market, industry: Industry): number => {
    const { sector, fuel, name } = market;
    const isIndustrial = nemsCode(industry.sector).startsWith("IND");
    if (sector === "transportation" || isIndustrial !== (sector === "industrial")) return 0;
    if (sector === "commercial") {
      if (fuel === "gasoline") return runsFleet(industry) ? bought(fuel, industry) : 0;
      // Proxy: oil and propane heat the kinds of building that gas does.
      return industry.name in FIXED_INDUSTRIES ? 0 : bought(fuel === "electricity" ? fuel : "natural_gas", industry);
    }
    const isFactory = isAmong(MANUFACTURING, industry.sector);
    // Gas liquids are nearly all feedstock. Lubricants, waxes and the like are too small to place.
    if (name in known && fuel !== "natural_gas") return 0;
    if (!(fuel in MECS_COLUMNS)) return isFactory && fuel !== "residual_fuel" ? 0 : bought(fuel, industry);
    if (isFactory) return inFactory(fuel, industry);
    if (fuel === "coal" || (fuel === "natural_gas" && industry.name === "oil_gas_extraction")) return 0;
    return (1000 * bought(fuel, industry)) / latest(`${sedsCode(market)}D`);
  };
  const find = <T extends { name: string }>(all: readonly T[], name: string): T =>
    all.find((one) => one.name === name) as T;
  const claims = Labelled.from(
    INDUSTRIES.map(({ name }) => name),
    BUSINESS_MARKETS.map(({ name }) => name),
    (row, column) => {
      const [market, industry] = [find(BUSINESS_MARKETS, column), find(INDUSTRIES, row)];
      return ofKnown(market, industry) + ofRest(market, industry);
    },
  );
  return claims.perUnitOf(claims.columnSums());
}

/** Services and governments, apart from carriers. */
function runsFleet({ name, sector }: Industry): boolean {
  return !nemsCode(sector).startsWith("IND") && sector !== "transportation_warehousing" && !(name in FIXED_INDUSTRIES);
}

/** A factory's use of a fuel for heat and power, in trillion Btu. */
function factoryUse(data: DataFolder, bought: Bought): (fuel: string, industry: Industry) => number {
  const survey = data.records(MECS, "region", "naics").filter(({ region }) => region === "Total United States");
  /** Trillion Btu. Withheld and tiny cells count as none. */
  const surveyed = (fuel: string, codes = ""): number =>
    sumBy(survey, (row) =>
      row.naics && codes.split(" ").includes(row.naics)
        ? sumBy(MECS_COLUMNS[fuel], (column) => Number(row[column]) || 0)
        : 0,
    );
  return (fuel, industry) => {
    if (industry.name in MECS_ROWS) return surveyed(fuel, MECS_ROWS[industry.name]);
    const group = industry.codes.slice(0, 3);
    const kin = INDUSTRIES.filter(({ codes }) => codes.startsWith(group));
    const left = surveyed(fuel, group) - sumBy(kin, ({ name }) => surveyed(fuel, MECS_ROWS[name]));
    const claims = sumBy(kin, (one) => (one.name in MECS_ROWS ? 0 : bought(fuel, one)));
    return claims > 0 ? (Math.max(0, left) * bought(fuel, industry)) / claims : 0;
  };
}
