import { type Annual, add } from "../calibrate/common/annual.js";
import type { DataFolder } from "../calibrate/data/folder.js";
import { type CaseId, type CaseName, powerFuel, table1, table8 } from "../calibrate/energy/cases.js";
import { marketCoefficients } from "../calibrate/energy/coefficients.js";
import { nrel } from "../calibrate/energy/plants.js";
import { inBaseYearDollarsOf } from "../calibrate/energy/prices.js";
import { sumBy } from "../numerics/sum.js";
import { signed, titleOf } from "../report/words.js";
import { BASE_YEAR, LAST_YEAR, yearsFrom } from "../schemas/dimensions/years.js";
import {
  type Pair,
  PROJECTION,
  pairChart,
  percentOver,
  type Results,
  resultsOf,
  type Section,
  shifted,
} from "./section.js";

const SIDES = ["high", "low"] as const;

/** A pair, with the largest gap that passes, given the other model's change. */
export interface Check extends Pair {
  readonly limit?: { readonly words: string; of(theirs: number): number };
}

const A_THIRD = { words: "a third", of: (theirs: number) => Math.abs(theirs) / 3 };
const THREE_POINTS = { words: "3 points", of: () => 3 };

export function passes({ ours, theirs, limit }: Check, year: number): boolean {
  return !limit || Math.abs(ours(year) - theirs(year)) <= limit.of(theirs(year));
}

function checkTable(
  other: string,
  checks: readonly Check[],
  years: readonly number[],
  judged: readonly number[],
): string[][] {
  const verdict = (check: Check): string => {
    if (!check.limit) return "";
    const missed = judged.filter((year) => !passes(check, year));
    return missed.length === 0
      ? `Within ${check.limit.words}`
      : `**Not within ${check.limit.words} in ${missed.join(" and ")}**`;
  };
  const cell = ({ ours, theirs, unit }: Check, year: number): string =>
    [ours, theirs].map((side) => signed(side(year), unit === "billion kWh" ? 0 : unit === "%" ? 1 : 2)).join(" / ");
  return [
    [`OpenMAM / ${other}`, ...years.map(String), `In ${judged.join(" and ")}`],
    ...checks.map((check) => [
      `${check.name}, ${check.unit}`,
      ...years.map((year) => cell(check, year)),
      verdict(check),
    ]),
  ];
}

/** A run from one series alone, with coefficients that were fitted without some cases. */
function blindTo(data: DataFolder, leftOut: readonly CaseId[], series: string, percent: Annual): Promise<Results> {
  const coefficients = Object.fromEntries(marketCoefficients(data, leftOut).map(({ name, value }) => [name, value]));
  return resultsOf({ energy: { change: { [series]: shifted(percent) } }, parameters: { energy: { coefficients } } }, [
    "energy",
  ]);
}

export const OIL_YEARS = [2030, 2040];

export async function oilChecks(data: DataFolder): Promise<Check[]> {
  const checks: Check[] = [];
  for (const side of SIDES) {
    const name = `${side}_oil_price` as const;
    const theirs = (row: string): Annual => percentOver(table1(data, row, name), table1(data, row));
    const results = await blindTo(data, [`AEO2025 ${name}`], "crude_oil_price", theirs("Real Prices: Brent"));
    const check = (what: string, series: string, row: string, limit?: Check["limit"]): Check => ({
      name: `${titleOf(side)} oil price: ${what}`,
      unit: "%",
      ours: results.percent("energy", series),
      theirs: theirs(row),
      limit,
    });
    checks.push(
      check("crude output", "crude_oil_production", "Production: Crude Oil and Lease Condensate", A_THIRD),
      check("liquids use", "refined_products_use", "Use: Liquid Fuels", THREE_POINTS),
      check("gas output", "natural_gas_production", "Production: Dry Natural Gas"),
      check("Henry Hub", "natural_gas_price", "Real Prices: Gas Price at Henry Hub"),
    );
  }
  return checks;
}

export async function oilMarket(data: DataFolder): Promise<Section> {
  const checks = await oilChecks(data);
  return {
    title: "Oil supply and demand, from Brent alone (AEO2025)",
    method: "We give each case's price of Brent, and nothing else.",
    fitted:
      "Each case is left out of the fit that computes it. The curve's form and its speed are assumed, and were chosen with both cases in view.",
    tables: [checkTable("EIA", checks, [...OIL_YEARS, LAST_YEAR], OIL_YEARS)],
    charts: checks.filter(({ limit }) => limit === A_THIRD).map((check) => pairChart("EIA", check, PROJECTION)),
    reading:
      "EIA's output rises faster than it falls, and its gain fades as the best sites are drilled. One curve with one speed has neither. The gas rows rest on the one remaining case, so they are the least certain.",
  };
}

export const POWER_YEARS = [2040, LAST_YEAR];
const HIGH_SUPPLY: CaseName = "high_oil_gas_supply";

export async function powerChecks(
  data: DataFolder,
  leftOut: readonly CaseId[] = [`AEO2026 ${HIGH_SUPPLY}`],
): Promise<Check[]> {
  const gasPrice = (name: CaseName): Annual => powerFuel(data, "gas price, electric power", name);
  const results = await blindTo(
    data,
    leftOut,
    "power_natural_gas_price",
    percentOver(gasPrice(HIGH_SUPPLY), gasPrice("reference")),
  );
  const theirs =
    (row: string): Annual =>
    (year) =>
      table8(data, row, HIGH_SUPPLY)(year) - table8(data, row)(year);
  const generation = (source: string, row: string, limit?: Check["limit"]): Check => ({
    name: `${titleOf(source)} generation`,
    unit: "billion kWh",
    ours: results.change("energy", `${source}_generation`),
    theirs: theirs(`Total Electricity Generation by Fuel: ${row}`),
    limit,
  });
  return [
    generation("natural_gas", "Natural Gas", A_THIRD),
    generation("renewable", "Renewable Sources", A_THIRD),
    generation("coal", "Coal"),
    {
      name: "Price of electricity",
      unit: `${BASE_YEAR} cents/kWh`,
      ours: results.change("energy", "electricity_price"),
      theirs: inBaseYearDollarsOf(data, BASE_YEAR + 1, theirs("End-Use Prices: All Sectors Average")),
      limit: A_THIRD,
    },
  ];
}

export async function powerMarket(data: DataFolder): Promise<Section> {
  const checks = await powerChecks(data);
  const stricter = await powerChecks(data, [`AEO2026 ${HIGH_SUPPLY}`, `AEO2025 ${HIGH_SUPPLY}`]);
  const years = [2030, ...POWER_YEARS];
  return {
    title: "Power, from the price of gas alone (AEO2026's high supply case)",
    method: "We give the case's percent change in the price of gas to power plants, and nothing else.",
    fitted:
      "The case is left out of the fit. The second table also leaves out AEO2025's high supply case, so that no case of cheap gas remains. The equations' forms were chosen with all the cases in view.",
    tables: [
      checkTable("EIA", checks, years, POWER_YEARS),
      checkTable("EIA, both left out", stricter, years, POWER_YEARS),
    ],
    charts: checks.filter(({ limit }) => limit).map((check) => pairChart("EIA", check, PROJECTION)),
  };
}

/** NREL solves every third year. */
const NREL_YEARS = yearsFrom(2026, LAST_YEAR).filter((year) => (LAST_YEAR - year) % 3 === 0);
const NREL_SOURCES = {
  natural_gas: [
    "Natural gas combined cycle",
    "Natural gas combined cycle with CCS",
    "Natural gas combustion turbine",
    "Oil-gas-steam",
  ],
  renewable: [
    "Onshore wind",
    "Offshore wind",
    "Utility-scale PV",
    "Behind-the-meter PV",
    "Hydropower",
    "Geothermal",
    "Bioenergy",
  ],
};

export async function loadCases(data: DataFolder): Promise<Section> {
  const shown = [2035, 2041, LAST_YEAR];
  const rows = [["OpenMAM / NREL", ...shown.map(String)]];
  for (const side of SIDES) {
    const scenario = `${titleOf(side)}_Demand_Growth`;
    const more =
      (series: string): Annual =>
      (year) =>
        (nrel(data, scenario, series, year) - nrel(data, "Mid_Case", series, year)) / 1e6;
    const load = NREL_YEARS.map((year) => [
      year,
      (1e8 * more("Enduse load")(year)) / nrel(data, "Mid_Case", "Enduse load", year),
    ]);
    const results = await resultsOf({ energy: { change: { electricity_use: Object.fromEntries(load) } } }, ["energy"]);
    for (const [source, plants] of Object.entries(NREL_SOURCES)) {
      const sides = [
        results.change("energy", `${source}_generation`),
        add(...plants.map((plant) => more(`${plant} generation`))),
      ];
      rows.push([
        `${titleOf(side)} demand: ${source.replace("_", " ")}, billion kWh`,
        ...shown.map((year) => sides.map((one) => signed(one(year), 0)).join(" / ")),
      ]);
    }
  }
  return {
    title: "More and less load (NREL's 2024 Standard Scenarios)",
    method: "We give each scenario's percent change in load from the mid case.",
    fitted:
      "No response was fitted to them. They set only how renewable investment divides among wind, solar and batteries.",
    tables: [rows],
    reading:
      "NREL's mid case has less than half of our baseline's gas generation by 2050, and keeps the tax credits of 2022. So more of its change falls on wind and solar. We divide a change in load as the baseline divides its generation, once plants have been built.",
  };
}

export async function marketChecks(): Promise<Section> {
  const lng = await resultsOf({ energy: { lng_exports: { 2027: 0, 2035: 10 } } }, ["energy"]);
  const start = 2027;
  const policy = { carbon_fee: { price: 30, growth: 5 } };
  const fee = await resultsOf({ start, outlook: "alternative_electricity", policy }, ["energy"]);
  const cut = (series: string): number => sumBy(yearsFrom(start, start + 9), fee.change("energy", series));
  const row = (what: string, value: number, decimals: number, [low, high]: readonly number[]): string[] => {
    const text = signed(value, decimals);
    return [
      what,
      value >= low && value <= high ? text : `**${text}**`,
      `${signed(low, decimals)} to ${signed(high, decimals)}`,
    ];
  };
  return {
    title: "Exports of gas, and a carbon fee on coal",
    method:
      "LNG exports rise by 10 Bcf/d between 2027 and 2035. The fee is $30 a tonne from 2027, rising 5% a year, on the outlook without the power-plant rule. A figure outside its band is bold.",
    fitted:
      "Nothing was fitted to EIA's LNG cases of 2023, in which 10 Bcf/d adds $0.30 in 2050. Coal's retirement was fitted to the fee cases of AEO2020, so the rows on the fee check the mechanism and are not out of sample.",
    tables: [
      [
        ["Measure", "OpenMAM", "Band"],
        row("LNG: Henry Hub in 2050, $/MMBtu", lng.change("energy", "natural_gas_price")(LAST_YEAR), 2, [0.15, 0.6]),
        row(
          "Fee: coal generation in its sixth year, %",
          fee.percent("energy", "coal_generation")(start + 5),
          0,
          [-100, -60],
        ),
        row(
          "Fee: power's part of the first decade's cut in CO2, %",
          (100 * cut("power_co2_emissions")) / cut("co2_emissions"),
          0,
          [50, 100],
        ),
      ],
    ],
  };
}
