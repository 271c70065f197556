import { op, escape as perRow } from "arquero";
import type { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import {
  FARM_SECTORS,
  isAmong,
  JOB_SECTORS,
  type JobSector,
  ROOTED,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { WELL_PRODUCTS } from "../../stages/common/wellhead.js";
import type { Baselines } from "../baselines.js";
import { extend } from "../common/annual.js";
import type { LabelledSeries } from "../common/encode.js";
import type { DataFolder, DataRow } from "../data/folder.js";
import { OLDER_JOBS_END } from "../employment/history.js";
import { STATE_LINES } from "./codes.js";
import { divisionWeights } from "./energy.js";
import { type ByDivision, netOf, normalized, STATES, type States } from "./states.js";

interface Shares {
  readonly shares: ByDivision;
  readonly source: string;
}

/** Each division's share of each sector's output and jobs, and of each energy series. */
export function divisionShares(
  states: States,
  energy: Baselines["energy"],
): { sectors: LabelledSeries[]; weights: Labelled } {
  const partOf = businessPatterns(states.data, "division_code");
  const fromAccounts = (sector: Sector | JobSector, variable: "output" | "jobs"): Shares => {
    const { product, jobs, part } = STATE_LINES[sector];
    const isOutput = variable === "output";
    const level = states.summed(
      isOutput ? netOf(product, (line) => states.product(line)) : netOf(jobs, (line) => states.jobs(line)),
    );
    const measured: ByDivision = (division) => {
      const [measure, own] = [isOutput ? "payroll" : "jobs", level(division)] as const;
      const code = String(DIVISIONS.indexOf(division) + 1);
      const fraction = part ? partOf(code, part.own, measure) / partOf(code, part.whole, measure) : 1;
      return (year) => fraction * Math.max(0, own(year));
    };
    const last = isOutput ? BASE_YEAR : OLDER_JOBS_END;
    const split = part
      ? ", split by County Business Patterns 2021"
      : isAmong(FARM_SECTORS, sector)
        ? ", for all farms"
        : "";
    const source = `${isOutput ? "Proxy: BEA value added by state" : "BEA jobs by state to 2021"}${split}`;
    return ROOTED.includes(sector)
      ? { shares: normalized((division) => extend(measured(division), last, () => 1)), source: `${source}; then held` }
      : {
          shares: states.withPopulation(measured, last),
          source: `${source}; then with population (Weldon Cooper Center)`,
        };
  };
  const weights = divisionWeights(states, (division, sector) =>
    fromAccounts(sector, "output").shares(division)(BASE_YEAR),
  );

  /** Wells and mines go by the value of what they produce, so that a division's output can follow its own production. */
  const byProduction = (products: Readonly<Record<string, string>>): Shares => ({
    shares: normalized(
      (division) => (year) =>
        sumBy(
          Object.entries(products),
          ([made, price]) =>
            weights.get(division, made) *
            energy[made].series(year) *
            energy[price].series(BASE_YEAR) *
            toDollarsPerMMBtu(price),
        ),
    ),
    source: "Proxy: the value of production, with each fuel divided as in 2022 (State Energy Data System)",
  });
  const mined: Partial<Record<Sector, Shares>> = {
    oil_gas: byProduction(WELL_PRODUCTS),
    coal_mining: byProduction({ coal_production: "coal_price" }),
  };
  const listed = (sector: string, variable: string, { shares, source }: Shares): LabelledSeries[] =>
    DIVISIONS.map((region) => ({ region, sector, variable, source, series: shares(region) }));
  return {
    weights,
    sectors: [
      ...SECTORS.flatMap((sector) => listed(sector, "output", mined[sector] ?? fromAccounts(sector, "output"))),
      ...JOB_SECTORS.flatMap((sector) => listed(sector, "jobs", fromAccounts(sector, "jobs"))),
    ],
  };
}

/** A division's or a state's jobs or payroll in some NAICS codes. Unpublished cells count as none. */
export function businessPatterns(
  data: DataFolder,
  by: "division_code" | "fips",
): (area: string, codes: readonly string[], measure: "jobs" | "payroll") => number {
  const file = "regional/industry-detail/cbp_2021_state_naics.csv";
  const cells = data.table(file, "state", "NAICS2017", "EMP", "PAYANN");
  const number = (column: string) =>
    perRow((row: DataRow) => data.number(file, row[column], `${column} of ${row.NAICS2017} in state ${row.state}`));
  const joined = cells.join(data.table(STATES).select("fips", "division_code"), ["state", "fips"]);
  if (joined.numRows() !== cells.numRows()) throw data.fault(file, "its states are not those of geography/states.csv");
  const sums = joined
    .derive({ jobs: number("EMP"), payroll: number("PAYANN") })
    .groupby(by, "NAICS2017")
    .rollup({ jobs: op.sum("jobs"), payroll: op.sum("payroll") })
    .objects() as { division_code: string; fips: string; NAICS2017: string; jobs: number; payroll: number }[];
  const byCell = new Map(sums.map((sum) => [`${sum[by]} ${sum.NAICS2017}`, sum]));
  return (area, codes, measure) => sumBy(codes, (code) => byCell.get(`${area} ${code}`)?.[measure] ?? 0);
}
