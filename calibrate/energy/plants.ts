import { sumBy } from "../../numerics/sum.js";
import { MMBTU_PER_KWH } from "../../schemas/dimensions/heat.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { assumed, type Coefficient, computed } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { cbo } from "../data/series.js";
import { table8 } from "./cases.js";
import { heatRate } from "./generation.js";

/** The middle of the projections. */
const YEAR = 2035;
const ATB = `NREL's Annual Technology Baseline 2024, moderate, ${YEAR}`;
const ATB_DOLLARS = 2022;
const AEO_DOLLARS = 2025;
const PLANTS = {
  gas: "NG 2-on-1 Combined Cycle (H-Frame)",
  coal: "Coal-new",
  nuclear: "Nuclear - Large",
  wind: "Land-Based Wind - Class 8 - Technology 2",
  solar: "Utility PV - Class 5",
  battery: "Utility-Scale Battery Storage - 4Hr",
} as const;
type Plant = keyof typeof PLANTS;

const HOURS = 8760;
const LIFE = 30;
const GAS_CAPACITY_FACTOR = 0.55;
const GRID_CAPITAL_SHARE = 0.5;
const PER_KWH = `${BASE_YEAR} $/kWh`;
const PER_YEARLY_KWH = `${BASE_YEAR} $ for a kWh a year`;

/** NREL's 2024 Standard Scenarios. */
export function nrel(data: DataFolder, scenario: string, series: string, year: number): number {
  return data.long("power/nrel_standard_scenarios_2024.csv", ["scenario", "series"], "value")(scenario, series)(year);
}

/** What plants cost to build and run. */
export function plantCoefficients(data: DataFolder): Coefficient[] {
  const prices = cbo(data, "gdp_price_index");
  const atb = (plant: Plant, parameter: string): number =>
    data.long("power/nrel_atb_2024_moderate.csv", ["technology", "parameter"], "value")(PLANTS[plant], parameter)(YEAR);
  const dollars = (plant: Plant, parameter: string): number =>
    (atb(plant, parameter) * prices(BASE_YEAR)) / prices(ATB_DOLLARS);
  const hours = (plant: Plant): number =>
    HOURS * (plant === "gas" ? GAS_CAPACITY_FACTOR : atb(plant, "capacity factor"));
  const capital = (plant: Plant): number => dollars(plant, "capex") / hours(plant);
  const recovery = (plant: Plant): number => atb(plant, "WACC real") / (1 - (1 + atb(plant, "WACC real")) ** -LIFE);
  const upkeep = (plant: Plant): number => dollars(plant, "fixed O&M") / hours(plant);
  const variable = (plant: Plant): number => dollars(plant, "variable O&M") / 1000;
  const reactor =
    upkeep("nuclear") + variable("nuclear") + (atb("nuclear", "heat rate") * dollars("nuclear", "fuel cost")) / 1000;

  // What NREL's model builds for more load, in MWh and MW.
  const more = (...series: string[]): number =>
    sumBy(
      series,
      (one) => nrel(data, "High_Demand_Growth", one, LAST_YEAR) - nrel(data, "Low_Demand_Growth", one, LAST_YEAR),
    );
  const [wind, solar] = [more("Onshore wind generation"), more("Utility-scale PV generation")];
  const batteries = more("4-hour battery capacity") + 2 * more("8-hour battery capacity");
  const mixed = `${ATB}, for a renewable kWh at the mix by which NREL's high and low demand scenarios differ in ${LAST_YEAR}`;

  const eia = (row: string): number => table8(data, row)(YEAR);
  const wires = sumBy(["Transmission", "Distribution"], (part) => eia(`Prices by Service Category: ${part}`)) / 100;
  const gasPlant = `${ATB}; a combined cycle that is assumed to run ${Math.round(100 * GAS_CAPACITY_FACTOR)}% of the year`;
  return [
    computed("heat_rate.natural_gas", heatRate(data, "natural_gas")(YEAR), "MMBtu/kWh", `AEO2026, ${YEAR}`),
    computed("heat_rate.coal", heatRate(data, "coal")(YEAR), "MMBtu/kWh", `EIA's history, ${BASE_YEAR}`),
    computed("variable_cost.natural_gas", variable("gas"), PER_KWH, ATB),
    computed("variable_cost.coal", variable("coal"), PER_KWH, ATB),
    assumed("gas_fixed_cost", capital("gas") * recovery("gas") + upkeep("gas"), PER_KWH, gasPlant),
    computed("nuclear_cost.new", capital("nuclear") * recovery("nuclear") + reactor, PER_KWH, ATB),
    assumed("nuclear_cost.existing", reactor, PER_KWH, `Proxy: a new reactor's running cost in ${ATB}`),
    assumed("capital_cost.gas_plant", capital("gas"), PER_YEARLY_KWH, gasPlant),
    computed("capital_cost.nuclear", capital("nuclear"), PER_YEARLY_KWH, ATB),
    computed("capital_cost.wind", (capital("wind") * wind) / (wind + solar), PER_YEARLY_KWH, mixed),
    computed("capital_cost.solar", (capital("solar") * solar) / (wind + solar), PER_YEARLY_KWH, mixed),
    computed("capital_cost.battery", (dollars("battery", "capex") * batteries) / (wind + solar), PER_YEARLY_KWH, mixed),
    assumed(
      "capital_cost.transmission",
      (GRID_CAPITAL_SHARE * wires * prices(BASE_YEAR)) / prices(AEO_DOLLARS) / recovery("gas") / MMBTU_PER_KWH,
      `${BASE_YEAR} $ for an MMBtu of sales a year`,
      `Half of AEO2026's price of transmission and distribution in ${YEAR} is taken to pay for capital`,
    ),
    assumed("plant_wear", 1 / LIFE, "share a year", `Plants, lines and terminals last about ${LIFE} years`),
    assumed(
      "structures_share",
      0.6,
      "share of investment",
      "The national accounts count wind and solar farms and lines as structures",
    ),
    assumed(
      "coal_headroom",
      0.5,
      "share of baseline",
      "Coal plants run about half the year, and could run three quarters",
    ),
    computed(
      "gas_floor",
      eia("Electric Power Sector: Combined Heat and Power: Natural Gas") + eia("End-Use Generation: Natural Gas"),
      "billion kWh",
      `Gas plants that also supply heat or their owner's site, AEO2026, ${YEAR}`,
    ),
  ];
}
