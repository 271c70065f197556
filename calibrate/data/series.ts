import { op, escape as perRow } from "arquero";
import type { Growth } from "../../schemas/files/pack.js";
import type { Annual } from "../common/annual.js";
import type { DataFolder, DataRow } from "./folder.js";

/** The last year of CBO's February 2026 projections. */
export const CBO_LAST_YEAR = 2036;

export function cbo(data: DataFolder, column: string): Annual {
  return data.long("macro/cbo/Annual_CY_February2026.csv", [], column, "date")();
}

/** A level that grows at one of the percent rates of CBO's 2023 long-term outlook. */
export function cboLongTerm(data: DataFolder, rate: string): Annual {
  const growth = data.wide("macro/cbo/long_term_June2023.csv", "variable")(rate);
  const level: Annual = (year) => (year <= CBO_LAST_YEAR ? 1 : level(year - 1) * (1 + growth(year) / 100));
  return level;
}

/** The mean of a year's four quarters in FRED-QD. */
export function fred(data: DataFolder, column: string): Annual {
  const file = "macro/fred/2026-02-QD.csv";
  const years = data
    .table(file, "sasdate", column)
    .filter(perRow((row: DataRow) => row.sasdate.includes("/") && Boolean(row[column])))
    .derive({
      year: perRow((row: DataRow) => Number(row.sasdate.slice(-4))),
      level: perRow((row: DataRow) => data.number(file, row[column], `${column} in ${row.sasdate}`)),
    })
    .groupby("year")
    .rollup({ mean: op.mean("level"), quarters: op.count() })
    .objects() as { year: number; mean: number; quarters: number }[];
  return (year) => {
    const found = years.find((one) => one.year === year && one.quarters === 4);
    if (!found) throw data.fault(file, `${column} lacks a quarter of ${year}`);
    return found.mean;
  };
}

export function steo(data: DataFolder, series: string): Annual {
  return data.wide("macro/eia/steo_2024-12_annual.csv", "series")(series);
}

const AEO_CASES: Readonly<Record<Growth, string>> = {
  low: "low_economic_growth",
  reference: "reference",
  high: "high_economic_growth",
};

export function aeo(
  data: DataFolder,
  edition: number,
  table: number | string,
  series: string,
  growth: Growth = "reference",
): Annual {
  return data.long(`aeo/aeo${edition}_${AEO_CASES[growth]}.csv`, ["table", "series"], "value")(table, series);
}

/** A national series of EIA's State Energy Data System, for 2021 and 2022. */
export function seds(data: DataFolder, code: string): Annual {
  return data.wide("regional/energy/seds_all_series_2021_2022.csv", "StateCode", "MSN")("US", code);
}

/** National use in quads, 1990 to 2022, from two vintages of the same system. */
export function sedsUse(data: DataFolder, code: string): Annual {
  const older = data.wide("regional/energy/seds_consumption_sector_fuel_1990_2020.csv", "State", "MSN")("US", code);
  return (year) => (year <= 2020 ? older(year) : seds(data, code)(year)) / 1e6;
}
