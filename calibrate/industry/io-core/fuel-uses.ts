import { sumBy } from "../../../numerics/sum.js";
import { BASE_YEAR } from "../../../schemas/dimensions/years.js";
import type { DataFolder } from "../../data/folder.js";
import { seds } from "../../data/series.js";
import { SEDS_LAST_YEAR } from "../../energy/use.js";

/** A part of a market whose use EIA reports. */
export interface KnownUse {
  readonly trillionBtu: number;
  /** They share it by their purchases in the input-output table. Without any, it goes to all that run vehicles of their own. */
  readonly buyers?: readonly string[];
}

const CASE = "High Oil and Gas Supply";
const DIESEL = "Distillate Fuel Oil";

/**
 * For each market, the rows of AEO2023 Table 36 by who runs the mode. Proxy: all freight trucks are under `trucking`, so
 * the fuel of shippers' own fleets reaches them as freight charges do.
 */
const MODES: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  transportation_distillate: {
    trucking: [`Freight Trucks: ${DIESEL}`],
    railroads: [`Freight Rail: ${DIESEL}`, "Rail: Intercity Rail: Diesel"],
    water_transport: [`Domestic Shipping: ${DIESEL}`, `International Shipping: ${DIESEL}`],
    transit: [`Bus: Intercity Bus: ${DIESEL}`, "Rail: Commuter Rail: Diesel"],
    government_enterprises: [`Bus: Transit Bus: ${DIESEL}`],
    state_local_agencies: [`Bus: School Bus: ${DIESEL}`],
    federal_agencies: [`Military: ${DIESEL}`],
    fleets: [`Light-Duty Vehicle: ${DIESEL}`, `Commercial Light Trucks: ${DIESEL}`, `Recreation Boats: ${DIESEL}`],
  },
  transportation_jet_fuel: { air_transport: ["Air: Jet Fuel"], federal_agencies: ["Military: Jet Fuel"] },
  transportation_residual_fuel: {
    water_transport: ["Domestic Shipping: Residual Oil", "International Shipping: Residual Oil"],
  },
  transportation_propane: {
    trucking: ["Freight Trucks: Propane"],
    government_enterprises: ["Bus: Transit Bus: Propane"],
    state_local_agencies: ["Bus: School Bus: Propane"],
    fleets: ["Light-Duty Vehicle: Propane", "Commercial Light Trucks: Propane"],
  },
  transportation_natural_gas: {
    pipelines: ["Pipeline Fuel Natural Gas", "Natural Gas for Liquefaction"],
    trucking: ["Freight Trucks: Natural Gas"],
    government_enterprises: ["Bus: Transit Bus: Natural Gas"],
  },
  // The baseline's series leaves out cars, which charge at homes and businesses.
  transportation_electricity: {
    railroads: ["Rail: Intercity Rail: Electricity"],
    transit: ["Rail: Commuter Rail: Electricity"],
    government_enterprises: ["Rail: Transit Rail: Electricity"],
  },
};

/** By market: all of transportation, by mode. */
export function transportUses(data: DataFolder): Record<string, KnownUse[]> {
  const table = data.browserTable("aeo/fuel-users/aeo2023_table36_transport_by_mode.csv");
  const used = (row: string): number => table(`Transportation Energy Use: ${row}: ${CASE}`)(BASE_YEAR);
  return Object.fromEntries(
    Object.entries(MODES).map(([market, modes]) => [
      market,
      Object.entries(modes).map(([operator, rows]) => ({
        trillionBtu: sumBy(rows, used),
        buyers: operator === "fleets" ? undefined : [operator],
      })),
    ]),
  );
}

const CRACKERS = ["petrochemicals"];
const DOWNSTREAM = ["other_organic_chemicals", "plastic_resins", "synthetic_rubber_fibers"];
// The last year in which NEMS's input has fertilizers.
const FEEDSTOCK_YEAR = 2023;

/** By market: feedstocks, which the manufacturing survey leaves out, and the fuels that wells and refineries make for themselves. */
export function industrialUses(data: DataFolder): Record<string, KnownUse[]> {
  const nems = (column: string): number =>
    data.long("aeo/fuel-users/nems_feedstock.csv", [], column, "Year")()(FEEDSTOCK_YEAR);
  const chemicals = data.browserTable("aeo/fuel-users/aeo2023_table27_bulk_chemicals.csv");
  const feedstock = (fuel: string): number =>
    chemicals(`Bulk Chemical: Energy Use: Feedstock: ${fuel}: ${CASE}`)(FEEDSTOCK_YEAR);
  const latest = (...codes: string[]): number => sumBy(codes, (code) => seds(data, code)(SEDS_LAST_YEAR) / 1000);
  const [ammonia, methanol] = [nems("H2_feedstock_for_fertilizers"), nems("Natural_gas_feedstock")];
  const [ethane, propylene] = [nems("Eth_feedstock"), nems("Propylene_feedstock")];
  return {
    industrial_natural_gas: [
      { trillionBtu: ammonia, buyers: ["fertilizers"] },
      { trillionBtu: methanol, buyers: ["other_organic_chemicals"] },
      // Proxy: the rest of EIA's total makes hydrogen and synthesis gas, at the plants that buy gas.
      {
        trillionBtu: feedstock("Natural Gas") - ammonia - methanol,
        buyers: ["fertilizers", "industrial_gases", ...CRACKERS, ...DOWNSTREAM],
      },
      { trillionBtu: latest("NGLPB"), buyers: ["oil_gas_extraction"] },
    ],
    industrial_propane: [
      { trillionBtu: ethane, buyers: CRACKERS },
      { trillionBtu: propylene, buyers: DOWNSTREAM },
      { trillionBtu: nems("LPG_feedstock") - ethane - propylene, buyers: [...CRACKERS, ...DOWNSTREAM] },
    ],
    industrial_other_petroleum: [
      { trillionBtu: latest("FNICB", "FOICB"), buyers: CRACKERS },
      { trillionBtu: latest("SGICB", "PCICB"), buyers: ["petroleum_refining"] },
      { trillionBtu: latest("ARICB"), buyers: ["asphalt_products", "other_construction"] },
    ],
  };
}
