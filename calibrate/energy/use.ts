import {
  type Fuel,
  isPetroleum,
  MARKETS,
  type Market,
  USE_GROUPS,
  type UserSector,
} from "../../schemas/dimensions/fuels.js";
import { MMBTU_PER_KWH } from "../../schemas/dimensions/heat.js";
import { POWER_SOURCES } from "../../schemas/dimensions/power.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add, extend, extendBack, product, remembered } from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { aeo, sedsUse, steo } from "../data/series.js";
import { table8 } from "./cases.js";
import { type BaselineCase, generationBaseline, heatRate, inCase } from "./generation.js";

export const SEDS_LAST_YEAR = 2022;
const SEDS_SECTORS: Readonly<Record<UserSector, string>> = {
  residential: "RC",
  commercial: "CC",
  industrial: "IC",
  transportation: "AC",
  power: "EI",
};
const SEDS_FUELS: Readonly<Record<Fuel, string>> = {
  gasoline: "MG",
  distillate: "DF",
  jet_fuel: "JF",
  residual_fuel: "RF",
  propane: "HL",
  other_petroleum: "PA",
  natural_gas: "NG",
  coal: "CL",
  electricity: "ES",
};

export function sedsCode({ fuel, sector }: Market): string {
  return SEDS_FUELS[fuel] + SEDS_SECTORS[sector];
}

/** The STEO series that carries a market, or else its fuel, from 2022 to the base year. */
const RECENT: Readonly<Record<string, string>> = {
  gasoline: "MGTCPUS",
  distillate: "DFTCPUS",
  jet_fuel: "JFTCPUS",
  residual_fuel: "RFTCPUS",
  propane: "PATCPUS",
  other_petroleum: "PATCPUS",
  residential_natural_gas: "NGRCPUS",
  commercial_natural_gas: "NGCCPUS",
  industrial_natural_gas: "NGINX",
  transportation_natural_gas: "NGACPUS",
  power_natural_gas: "NGEPCON",
  industrial_coal: "CLYCPUS",
  power_coal: "CLEPCON",
  residential_electricity: "ELRCP_US",
  commercial_electricity: "ELCCP_US",
  industrial_electricity: "ELICP_US",
  transportation_electricity: "ELACP_US",
};

const AEO_LIQUIDS: Readonly<Record<string, string>> = {
  gasoline: "Motor Gasoline",
  distillate: "Distillate Fuel Oil",
  jet_fuel: "Jet Fuel",
  residual_fuel: "Residual Fuel Oil",
  propane: "Hydrocarbon Gas Liquids",
  other_petroleum: "Other",
};

const QUADS_PER_BILLION_KWH = MMBTU_PER_KWH;
// Assumed, for the years when AEO2025's total falls below the older projection of industry's coal alone.
const MOST_INDUSTRIAL_COAL = 0.9;

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Use by market, in quads. AEO2025 gives only each fuel's total, so older outlooks divide it among sectors. */
export function useBaseline(data: DataFolder, baselineCase: BaselineCase): Record<string, Sourced> {
  const { growth } = baselineCase;
  const generation = generationBaseline(data, baselineCase);
  const history = (market: Market): Annual => {
    const measured = market.fuel === "other_petroleum" ? otherPetroleum(data) : sedsUse(data, `${sedsCode(market)}B`);
    return extend(measured, SEDS_LAST_YEAR, steo(data, RECENT[market.name] ?? RECENT[market.fuel]));
  };
  const along = (market: Market, guide: Annual): Annual => extend(history(market), BASE_YEAR, guide);
  const total = (fuel: string): Annual => aeo(data, 2025, 1, `Total Energy: Use: ${fuel}`, growth);
  const market = (name: string): Market => MARKETS.find((one) => one.name === name) as Market;

  const liquid = (one: Market): Annual => {
    const buildings = one.sector === "residential" || one.sector === "commercial";
    const row = buildings
      ? "by Sector: Residential and Commercial"
      : one.sector === "power"
        ? "by Sector: Electric Power"
        : `by Fuel: ${AEO_LIQUIDS[one.fuel]}`;
    return along(one, aeo(data, 2023, 11, `Liquid Fuels: Liquid Fuels Use: ${row}`));
  };
  const allLiquids = remembered(add(...USE_GROUPS.refined_products.map(liquid)));
  const gas = (one: Market): Annual =>
    along(one, aeo(data, 2023, 13, `Natural Gas: Use by Sector: ${capitalized(one.sector)}`));
  const olderCoal = along(market("industrial_coal"), aeo(data, 2020, 2, "Energy Use: Industrial: Coal Subtotal"));
  const industrialCoal: Annual = (year) => Math.min(olderCoal(year), MOST_INDUSTRIAL_COAL * total("Coal")(year));

  const outlook = (one: Market): [Annual, string] => {
    if (isPetroleum(one.fuel)) {
      return [
        (year) => (liquid(one)(year) * total("Liquid Fuels")(year)) / allLiquids(year),
        "AEO2025's total, divided by growth in AEO2023 (proxy)",
      ];
    }
    if (one.fuel === "electricity") {
      const sales = inCase(
        (name) => table8(data, `Electricity Sales by Sector: ${capitalized(one.sector)}`, name),
        baselineCase,
      );
      return [(year) => (year <= BASE_YEAR ? history(one)(year) : sales(year) * QUADS_PER_BILLION_KWH), "AEO2026"];
    }
    if (one.sector !== "power")
      return one.fuel === "coal" ? [industrialCoal, "growth in AEO2020 (proxy)"] : [gas(one), "growth in AEO2023"];
    const fuel = one.fuel === "coal" ? "coal" : "natural_gas";
    const burned = product(generation[`${fuel}_generation`].series, heatRate(data, fuel));
    return [
      (year) => (year <= BASE_YEAR ? history(one)(year) : burned(year)),
      "AEO2026's generation, at its heat rate",
    ];
  };

  const markets = new Map(
    MARKETS.map((one) => {
      const [future, source] = outlook(one);
      const past = history(one);
      return [
        one,
        {
          series: remembered((year) => (year < BASE_YEAR ? past(year) : future(year))),
          source: `SEDS to 2022, STEO growth to 2024; then ${source}`,
        },
      ];
    }),
  );
  const sums = Object.entries(USE_GROUPS).map(([stem, members]) => [
    `${stem}_use`,
    { series: add(...members.map((one) => (markets.get(one) as Sourced).series)), source: "Sum of its parts" },
  ]);
  return Object.fromEntries([...[...markets].map(([{ use }, sourced]) => [use, sourced]), ...sums]);
}

/** Feedstocks, asphalt, refinery fuel and the like: all petroleum, less the named products. */
function otherPetroleum(data: DataFolder): Annual {
  const named = add(...["MG", "DF", "JF", "RF", "HL"].map((fuel) => sedsUse(data, `${fuel}TCB`)));
  return (year) => sedsUse(data, "PATCB")(year) - named(year);
}

export function productionBaseline(
  data: DataFolder,
  baselineCase: BaselineCase,
  use: Record<string, Sourced>,
): Record<string, Sourced> {
  const { growth } = baselineCase;
  const primary = (row: string, recent: string): Sourced => ({
    series: extendBack(aeo(data, 2025, 1, `Total Energy: Production: ${row}`, growth), BASE_YEAR, steo(data, recent)),
    source: "AEO2025, carried back by STEO volumes",
  });
  const liquidsUse = use.refined_products_use.series;
  const refined: Annual = (year) => (liquidsUse(year) * steo(data, "PAROPUS")(year)) / steo(data, "PATCPUS")(year);
  const generation = generationBaseline(data, baselineCase);
  const generated = add(...POWER_SOURCES.map((source) => generation[`${source}_generation`].series));
  // Power plants' fuel is AEO2026's, so output makes up the difference and trade stays AEO2025's.
  const supplying = (fuel: string, row: string, { series }: Sourced): Sourced => {
    const [ours, theirs] = [use[`${fuel}_use`].series, aeo(data, 2025, 1, `Total Energy: Use: ${row}`, growth)];
    return {
      series: (year) => series(year) + (year > BASE_YEAR ? ours(year) - theirs(year) : 0),
      source: "AEO2025, carried back by STEO volumes; from 2025, plus what our use exceeds its own",
    };
  };
  return {
    crude_oil_production: primary("Crude Oil and Lease Condensate", "COPRPUS"),
    natural_gas_liquids_production: primary("Natural Gas Plant Liquids", "NLPRPUS"),
    natural_gas_production: supplying("natural_gas", "Natural Gas", primary("Dry Natural Gas", "NGPRPUS")),
    coal_production: supplying("coal", "Coal", primary("Coal", "CLPRPUS")),
    refined_products_production: {
      series: extend(
        refined,
        BASE_YEAR,
        aeo(data, 2023, 23, "Industrial Macroeconomic: Manufacturing: Petroleum and Coal: Petroleum Refineries"),
      ),
      source: "STEO refinery output at the heat content of liquids used (proxy); then refinery shipments in AEO2023",
    },
    electricity_production: { series: (year) => generated(year) * QUADS_PER_BILLION_KWH, source: "Sum of the sources" },
    ...generation,
    natural_gas_exports: {
      series: extendBack(
        aeo(data, 2025, 1, "Total Energy: Exports: Natural Gas", growth),
        BASE_YEAR,
        steo(data, "NGEXPUS"),
      ),
      source: "AEO2025, carried back by STEO volumes",
    },
  };
}
