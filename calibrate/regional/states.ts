import { sumBy } from "../../numerics/sum.js";
import { DIVISIONS, type Division } from "../../schemas/dimensions/regions.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add, extend, remembered, SAMPLE } from "../common/annual.js";
import type { DataFolder, DataRow } from "../data/folder.js";

export type ByDivision = (division: Division) => Annual;
/** By FIPS code. */
export type ByState = (fips: string) => Annual;

/** One variable in the nation and in each division. */
export interface Regional {
  readonly nation: Annual;
  readonly divisions: ByDivision;
  readonly source: string;
}

export const STATES = "regional/geography/states.csv";
const JOBS = "regional/bea/SAEMP27N_1998_2021.csv";
const PROJECTIONS = "regional/population/cooper_projections_2020_2050.csv";
const FIRST_CENSUS = 2020;

export function normalized(levels: ByDivision): ByDivision {
  const each = new Map(DIVISIONS.map((division) => [division, remembered(levels(division))]));
  const total = remembered(add(...each.values()));
  return (division) => (year) => (each.get(division) as Annual)(year) / total(year);
}

/** The statistics of the 50 states and DC. */
export class States {
  readonly all: readonly DataRow[];
  /** Each division's share of the population: BEA's, and then as the Cooper Center projects. */
  readonly people: ByDivision;
  readonly #jobs: ReadonlyMap<string, DataRow>;

  /** Estimates use no year after `lastYear`. */
  constructor(
    readonly data: DataFolder,
    readonly lastYear: number = SAMPLE.last,
  ) {
    this.all = data.records(STATES, "fips", "abbr", "division_code");
    this.#jobs = new Map(
      data.records(JOBS, "GeoFIPS", "LineCode").map((row) => [`${row.GeoFIPS} ${row.LineCode}`, row]),
    );
    const residents = normalized(this.summed(this.bea("SAINC1_1929_2024", 2)));
    const outlook = normalized(this.summed(this.projected("total")));
    this.people = normalized((division) => extend(residents(division), BASE_YEAR, outlook(division)));
  }

  in(division: Division): DataRow[] {
    return this.all.filter((state) => DIVISIONS[Number(state.division_code) - 1] === division);
  }

  summed(of: ByState): ByDivision {
    return (division) => add(...this.in(division).map(({ fips }) => of(fips)));
  }

  /** Shares as measured through `last`, which then move with population. */
  withPopulation(measured: ByDivision, last: number): ByDivision {
    return normalized((division) => extend(measured(division), last, this.people(division)));
  }

  /** A line of one of BEA's tables. The nation's code is 00. */
  bea(file: string, line: number): ByState {
    return (fips) => this.data.wide(`regional/bea/${file}.csv`, "GeoFIPS", "LineCode")(`${fips}000`, line);
  }

  product(line: number): ByState {
    return this.bea("SAGDP2_1997_2024", line);
  }

  /** An age group of the Cooper Center's projection, at a constant rate of growth within each decade. */
  projected(column: string): ByState {
    return (fips) => {
      const census = this.data.long(PROJECTIONS, ["fips", "sex"], column)(fips, "Total");
      return (year) => {
        const start = Math.max(FIRST_CENSUS, year - (year % 10));
        return start === year
          ? census(year)
          : census(start) * (census(start + 10) / census(start)) ** ((year - start) / 10);
      };
    };
  }

  /** Wage and salary jobs. They are NaN where BEA withholds them. */
  reportedJobs(line: number): ByState {
    return (fips) => (year) => {
      const cell = this.#jobs.get(`${fips}000 ${line}`)?.[year];
      return cell?.startsWith("(")
        ? Number.NaN
        : this.data.number(JOBS, cell, `line ${line} of state ${fips} in ${year}`);
    };
  }

  /** The same, with the nation's remainder shared among the withheld states by GDP. */
  jobs(line: number): ByState {
    const [jobs, size] = [this.reportedJobs(line), this.product(1)];
    const isWithheld = (fips: string, year: number): boolean => Number.isNaN(jobs(fips)(year));
    const perSize = remembered((year) => {
      const known = sumBy(this.all, ({ fips }) => jobs(fips)(year) || 0);
      return (
        Math.max(0, jobs("00")(year) - known) /
        sumBy(this.all, ({ fips }) => (isWithheld(fips, year) ? size(fips)(year) : 0))
      );
    });
    return (fips) => (year) => (isWithheld(fips, year) ? perSize(year) * size(fips)(year) : jobs(fips)(year));
  }
}

/** The sum of some lines, less those whose number is negative. */
export function netOf(lines: readonly number[], of: (line: number) => ByState): ByState {
  const terms = lines.map((line) => ({ sign: Math.sign(line), level: of(Math.abs(line)) }));
  return (fips) => {
    const own = terms.map(({ sign, level }) => ({ sign, level: level(fips) }));
    return (year) => sumBy(own, ({ sign, level }) => sign * level(year));
  };
}
