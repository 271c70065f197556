import { sumBy } from "../../numerics/sum.js";
import type { JobSector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add, extend, remembered } from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { cbo } from "../data/series.js";

/** Sectors that are sums of Current Employment Statistics series. */
const DIRECT = {
  food: "32311000",
  textiles: "32313000 32314000",
  apparel: "32315000",
  wood: "31321000",
  furniture: "31337000",
  paper: "32322000",
  printing: "32323000",
  resins: "32325200",
  agricultural_chemicals: "32325300",
  other_chemicals: "32325400 32325500 32325600 32325900",
  petroleum_refining: "32324110",
  other_petroleum_coal: "32324190",
  plastics_rubber: "32326000",
  glass: "31327200",
  iron_steel: "31331100 31331200",
  fabricated_metals: "31332000",
  machinery: "31333000",
  electronics: "31334000",
  transportation_equipment: "31336000",
  electrical_equipment: "31335000",
  miscellaneous_manufacturing: "31339000",
  coal_mining: "10212100",
  oil_gas: "10211000 10213000",
  other_mining: "10212200 10212300",
  construction: "20000000",
  transportation_warehousing: "43000000",
  electric_power: "44221100",
  gas_distribution: "44221200",
  water_sewage: "44221300",
  wholesale_trade: "41420000",
  retail_trade: "42000000",
  finance_real_estate: "55000000",
  federal_government: "90910000",
  state_local_government: "90920000 90930000",
} as const;

/** The last year of the older CES file and of BEA's state employment. Neither CES file has the year after. */
export const OLDER_JOBS_END = 2021;
const CES = "BLS Current Employment Statistics, with 2022 interpolated";

/** Wage and salary jobs in millions, from 1998 to the base year. */
export function jobsHistory(data: DataFolder): Record<JobSector, Sourced> {
  const nonfarm = cbo(data, "empl_payroll_nf");
  const file = (years: string) =>
    data.long(`industry/employment/ces_annual_${years}.csv`, ["industry_code"], "employees_thousands");
  const older =
    (code: string): Annual =>
    (year) =>
      file("1939_2021")(code)(year) / 1000;
  const ces = (code: string): Annual =>
    remembered((year) => {
      if (year <= OLDER_JOBS_END) return older(code)(year);
      if (year > OLDER_JOBS_END + 1) return file("2023_2024")(code)(year) / 1000;
      const progress = (nonfarm(year) - nonfarm(year - 1)) / (nonfarm(year + 1) - nonfarm(year - 1));
      return (1 - progress) * ces(code)(year - 1) + progress * ces(code)(year + 1);
    });
  const qcew = (naics: string): number =>
    sumBy(naics.split(" "), (code) =>
      data.long(
        "industry/employment/qcew_national_2024.csv",
        ["own_code", "industry_code"],
        "annual_avg_emplvl",
      )(
        5,
        code,
      )(BASE_YEAR),
    ) / 1e6;

  /** Takes one part out of a CES series by its base-year share in QCEW, and adds the rest to the series `others`. */
  const split = (code: string, share: number, others: readonly string[] = []): [Sourced, Sourced] => {
    const source = `${CES}, split by ${BASE_YEAR} QCEW shares (proxy)`;
    return [
      { series: (year) => share * ces(code)(year), source },
      { series: add((year) => (1 - share) * ces(code)(year), ...others.map(ces)), source },
    ];
  };
  const [leather, beverages_tobacco] = split("32329900", qcew("316") / qcew("316 3122"), ["32329100"]);
  const [organic_chemicals, inorganic_chemicals] = split("32325100", qcew("32511 32519") / qcew("3251"));
  const [cement, other_nonmetallic_minerals] = split("31327300", qcew("32731") / qcew("3273"), [
    "31327100",
    "31327900",
  ]);
  const [aluminum, other_primary_metals] = split("31331400", qcew("3313") / qcew("3313 3314"), ["31331500"]);

  const named = {
    ...(Object.fromEntries(
      Object.entries(DIRECT).map(([sector, codes]) => [
        sector,
        { series: add(...codes.split(" ").map(ces)), source: CES },
      ]),
    ) as Record<keyof typeof DIRECT, Sourced>),
    leather,
    beverages_tobacco,
    organic_chemicals,
    inorganic_chemicals,
    cement,
    other_nonmetallic_minerals,
    aluminum,
    other_primary_metals,
    broadcasting_telecom: {
      series: extend(add(older("50515000"), older("50517000")), OLDER_JOBS_END, ces("50517000")),
      source: `${CES}; after 2021 the growth of telecommunications (proxy), as broadcasting was redefined`,
    },
  };
  const farm = (level: number, lines: readonly number[]): Sourced => {
    const jobs = add(
      ...lines.map((line) => data.wide("regional/bea/SAEMP27N_1998_2021.csv", "GeoFIPS", "LineCode")("00000", line)),
    );
    return {
      series: (year) => (level * jobs(Math.min(year, OLDER_JOBS_END))) / jobs(OLDER_JOBS_END),
      source: `QCEW ${BASE_YEAR}, held back to 2021, and before that the growth of BEA's farm jobs (proxy)`,
    };
  };
  return {
    ...named,
    crops: farm(qcew("111"), [70]),
    // Logging is on nonfarm payrolls, so it is counted in the remainder below.
    other_agriculture: farm(qcew("112 113 114 115") - qcew("1133"), [70, 100]),
    other_services: {
      series: (year) => nonfarm(year) - sumBy(Object.values(named), ({ series }) => series(year)),
      source: "Nonfarm payrolls less all other sectors",
    },
  };
}
