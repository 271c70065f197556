import { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import { seriesOfAeoRow } from "../../schemas/dimensions/aeo-series.js";
import { DIVISION_SERIES } from "../../schemas/dimensions/energy-series.js";
import { BUSINESS_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Baselines } from "../baselines.js";
import type { LabelledSeries } from "../common/encode.js";
import type { Industries } from "../industry/index.js";
import type { States } from "./states.js";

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
          source: "Its share in division_weights, held",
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
