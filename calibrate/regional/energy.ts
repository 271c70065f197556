import { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import { seriesOfAeoRow } from "../../schemas/dimensions/aeo-series.js";
import { DIVISION_SERIES } from "../../schemas/dimensions/energy-series.js";
import { BUSINESS_MARKETS, MARKETS, type Market, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { DIVISIONS, type Division } from "../../schemas/dimensions/regions.js";
import { SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Baselines } from "../baselines.js";
import type { LabelledSeries } from "../common/encode.js";
import { SEDS_LAST_YEAR, sedsCode } from "../energy/use.js";
import type { Industries } from "../industry/index.js";
import type { States } from "./states.js";

/** Marketed gas stands for dry gas and for its liquids. */
export const PRODUCTION_CODES: Readonly<Record<string, string>> = {
  crude_oil_production: "PAPRB",
  natural_gas_production: "NGMPB",
  natural_gas_liquids_production: "NGMPB",
  coal_production: "CLPRB",
};
/** Federal waters in the Gulf and the Pacific. */
const OFFSHORE: Readonly<Partial<Record<Division, string>>> = { west_south_central: "X3", pacific: "X5" };

/** Division by series: shares of spending and of production in 2022. Refineries and power plants go by `outputShare`. */
export function divisionWeights(states: States, outputShare: (division: Division, sector: Sector) => number): Labelled {
  const file = "regional/energy/seds_all_series_2021_2022.csv";
  const cells = new Map(
    states.data.records(file, "StateCode", "MSN").map((row) => [`${row.StateCode} ${row.MSN}`, row[SEDS_LAST_YEAR]]),
  );
  const summed = (division: Division, code: string): number => {
    const areas = [...states.in(division).map(({ abbr }) => abbr), OFFSHORE[division]];
    return sumBy(areas, (area) => Number(cells.get(`${area} ${code}`) ?? 0));
  };
  const level = (division: Division, series: string): number => {
    if (series in PRODUCTION_CODES) return summed(division, PRODUCTION_CODES[series]);
    if (series === "refined_products_production") return outputShare(division, "petroleum_refining");
    if (series === "electricity_production") return outputShare(division, "electric_power");
    return summed(division, `${sedsCode(MARKETS.find(({ price }) => price === series) as Market)}V`);
  };
  const levels = Labelled.from(DIVISIONS, Object.keys(DIVISION_SERIES), (division, series) =>
    level(division as Division, series),
  );
  return levels.perUnitOf(levels.columnSums());
}

// The first year of AEO2023.
const FIRST_OUTLOOK_YEAR = 2022;

/** Prices against the nation's in AEO2023's Tables 3.1 to 3.9, and shares of production. */
export function divisionLevels({ data }: States, weights: Labelled): LabelledSeries[] {
  const file = "aeo/aeo2023_reference.csv";
  const outlook = data.long(file, ["table", "series"], "value");
  const labelIn = (table: string): Map<string | undefined, string> =>
    new Map(
      data
        .records(file, "table", "series")
        .filter((row) => row.table === table)
        .map(({ series }) => [seriesOfAeoRow(table === "3" ? `Energy Prices: ${series}` : series), series]),
    );
  const [national, local] = [labelIn("3"), labelIn("3.1")];
  return DIVISIONS.flatMap((region, r) =>
    Object.keys(DIVISION_SERIES).map((variable) => {
      if (variable.endsWith("_production"))
        return {
          region,
          variable,
          source: `Its ${SEDS_LAST_YEAR} share, held`,
          series: () => weights.get(region, variable),
        };
      const [whole, own] = [national.get(variable), local.get(variable)];
      if (!whole || !own) return { region, variable, source: "Proxy: the nation's price", series: () => 1 };
      const ratio = (year: number): number => outlook(`3.${r + 1}`, own)(year) / outlook("3", whole)(year);
      // A division that burns none of a fuel has no price for it.
      return {
        region,
        variable,
        source: "AEO2023, Tables 3 and 3.1 to 3.9",
        series: (year: number) => ratio(Math.max(year, FIRST_OUTLOOK_YEAR)) || 1,
      };
    }),
  );
}

/** Sector by market: the base year's energy bill over output. */
export function sectorEnergyCosts({ buyers, history }: Industries, energy: Baselines["energy"]): Labelled {
  const bills = new Map(
    BUSINESS_MARKETS.map(({ name, price, use }) => [
      name,
      energy[price].series(BASE_YEAR) * toDollarsPerMMBtu(price) * energy[use].series(BASE_YEAR),
    ]),
  );
  return Labelled.from(SECTORS, [...bills.keys()], (sector, market) => {
    const share = sumBy(INDUSTRIES, (industry) => (industry.sector === sector ? buyers.get(industry.name, market) : 0));
    return (share * (bills.get(market) as number)) / history[sector as Sector].value(BASE_YEAR);
  });
}
