import { POWER_SOURCES, type PowerSource } from "../../schemas/dimensions/power.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Growth, Outlook } from "../../schemas/files/pack.js";
import { type Annual, add, extend, ratio } from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { sedsUse, steo } from "../data/series.js";
import { type CaseName, powerFuel, table8 } from "./cases.js";

/** One of the pack's baselines. */
export interface BaselineCase {
  readonly growth: Growth;
  readonly outlook: Outlook;
}

const EIA_NAMES: Readonly<Record<Growth, CaseName>> = {
  low: "low_economic_growth",
  reference: "reference",
  high: "high_economic_growth",
};

/** A series of EIA's in a growth case. The outlook without the power-plant rule moves it as it does the reference. */
export function inCase(series: (name: CaseName) => Annual, { growth, outlook }: BaselineCase): Annual {
  const own = series(EIA_NAMES[growth]);
  if (outlook === "reference") return own;
  const [without, reference] = [series("alt_electricity"), series("reference")];
  return (year) => own(year) + without(year) - reference(year);
}

/** The Monthly Energy Review's codes. Solar includes small-scale, as the outlook's does. */
const HISTORY: Readonly<Record<PowerSource, readonly string[]>> = {
  coal: ["CLETPUS"],
  natural_gas: ["NGETPUS"],
  nuclear: ["NUETPUS"],
  renewable: ["HVETPUS", "WYETPUS", "SOTEPUS", "GEETPUS", "WDETPUS", "WSETPUS"],
  other: ["PAETPUS", "OJETPUS"],
};

function history(data: DataFolder, source: PowerSource): Annual {
  const million = add(
    ...HISTORY[source].map((code) => data.long("power/mer_generation_1949_2025.csv", ["msn"], "value")(code)),
  );
  return (year) => million(year) / 1000;
}

const ROWS: Readonly<Record<PowerSource, string>> = {
  coal: "Coal",
  natural_gas: "Natural Gas",
  nuclear: "Nuclear",
  renewable: "Renewable Sources",
  other: "Other",
};

function projection(data: DataFolder, source: PowerSource, name: CaseName): Annual {
  const row = (fuel: string): Annual => table8(data, `Total Electricity Generation by Fuel: ${fuel}`, name);
  if (source !== "other") return row(ROWS[source]);
  // EIA nets what storage loses from this row, which turns it negative.
  const storage = table8(data, "Electric Power Sector: Power Only: Pumped Storage/Other", name);
  return add(row("Other"), row("Petroleum"), row("Hydrogen"), (year) => -storage(year));
}

/** In billion kWh, by series. */
export function generationBaseline(data: DataFolder, baselineCase: BaselineCase): Record<string, Sourced> {
  return Object.fromEntries(
    POWER_SOURCES.map((source) => {
      const [past, future] = [history(data, source), inCase((name) => projection(data, source, name), baselineCase)];
      return [
        `${source}_generation`,
        {
          series: (year: number) => (year <= BASE_YEAR ? past(year) : future(year)),
          source: `Monthly Energy Review to 2024; then AEO2026${source === "other" ? ", before the losses of storage" : ""}`,
        },
      ];
    }),
  );
}

const SEDS_YEAR = 2022;

/** Million Btu burned by power plants for each kWh of the source, in the projections. */
export function heatRate(data: DataFolder, fuel: "coal" | "natural_gas"): Annual {
  if (fuel === "natural_gas")
    return ratio(powerFuel(data, "gas use, electric power"), projection(data, fuel, "reference"));
  const burned = extend(sedsUse(data, "CLEIB"), SEDS_YEAR, steo(data, "CLEPCON"));
  return () => burned(BASE_YEAR) / history(data, fuel)(BASE_YEAR);
}
