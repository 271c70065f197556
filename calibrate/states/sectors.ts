// Where each sector is. States and divisions both take their shares from here.
import { sumBy } from "../../numerics/sum.js";
import { INDUSTRIES, type Industry } from "../../schemas/dimensions/industries.js";
import {
  FARM_SECTORS,
  isAmong,
  JOB_SECTORS,
  type JobSector,
  ROOTED,
  SECTORS,
  type Sector,
} from "../../schemas/dimensions/sectors.js";
import type { State } from "../../schemas/dimensions/states.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, extend } from "../common/annual.js";
import { OLDER_JOBS_END } from "../employment/history.js";
import { STATE_LINES } from "../regional/codes.js";
import { netOf, type States } from "../regional/states.js";
import { StateEnergy } from "./energy.js";
import { type Measure, ofNation } from "./measure.js";
import { BusinessPatterns, type PatternMeasure } from "./patterns.js";

/** A sector's output or jobs in each state, through the base year, in any one unit. */
export interface Placement {
  readonly sector: Sector | JobSector;
  readonly variable: "output" | "jobs";
  readonly source: string;
  level(state: State): Annual;
}

/** What is left of BEA's line after the sector named. */
const REST_OF: Readonly<Record<string, Sector>> = {
  other_mining: "coal_mining",
  other_petroleum_coal: "petroleum_refining",
};

export class SectorPlaces {
  readonly energy: StateEnergy;
  readonly all: readonly Placement[];
  readonly #patterns: BusinessPatterns;

  constructor(private readonly states: States) {
    this.energy = new StateEnergy(states.data);
    this.#patterns = new BusinessPatterns(states.data);
    this.all = [
      ...SECTORS.map((sector) => this.#outputOfUtility(sector) ?? this.#fromAccounts(sector, "output")),
      ...JOB_SECTORS.map((sector) => this.#fromAccounts(sector, "jobs")),
    ];
  }

  /** BEA's one line for utilities holds public power, which County Business Patterns leaves out and so cannot split. */
  #outputOfUtility(sector: Sector): Placement | undefined {
    const { energy } = this;
    const held = (source: string, measure: Measure): Placement => ({
      sector,
      variable: "output",
      source,
      level: (state) => () => measure(state),
    });
    if (sector === "petroleum_refining") return held("Proxy: EIA's refinery capacity, 2025", energy.refineries);
    if (sector === "electric_power") return held("Proxy: net generation in EPA's eGRID, 2023", energy.generation);
    if (sector === "gas_distribution")
      return held(
        "Proxy: what homes and businesses pay for gas (EIA's State Energy Data System, 2022)",
        (state) => energy.seds("NGRCV")(state) + energy.seds("NGCCV")(state),
      );
    if (sector !== "water_sewage") return undefined;
    const jobs = this.#fromAccounts(sector, "jobs");
    return { ...jobs, variable: "output", source: `Proxy: ${jobs.source}` };
  }

  #fromAccounts(sector: Sector | JobSector, variable: "output" | "jobs"): Placement {
    const { states } = this;
    const { product, jobs, part } = STATE_LINES[sector];
    const [measured, last, measure, name] =
      variable === "output"
        ? ([
            netOf(product, (line) => states.product(line)),
            BASE_YEAR,
            "payroll",
            "Proxy: BEA value added by state",
          ] as const)
        : ([netOf(jobs, (line) => states.jobs(line)), OLDER_JOBS_END, "jobs", "BEA jobs by state to 2021"] as const);
    const split = part
      ? ", split by County Business Patterns 2021"
      : isAmong(FARM_SECTORS, sector)
        ? ", for all farms"
        : "";
    const people = states.bea("SAINC1_1929_2024", 2);
    return {
      sector,
      variable,
      source: name + split,
      level: (state) => {
        const [fraction, own] = [this.#fraction(sector, state, measure), measured(state.fips)];
        const guide = ROOTED.includes(sector) ? () => 1 : people(state.fips);
        return extend((year) => fraction * Math.max(0, own(year)), last, guide);
      },
    };
  }

  /** The sector's part of BEA's broader line. A state with none of that line in the survey has the nation's split. */
  #fraction(sector: Sector | JobSector, state: State, measure: PatternMeasure): number {
    const { part } = STATE_LINES[sector];
    if (!part) return 1;
    if (sector in REST_OF) return 1 - this.#fraction(REST_OF[sector], state, measure);
    const patterns = this.#patterns;
    const split = (level: (code: string) => number): number => sumBy(part.own, level) / sumBy(part.whole, level);
    const here = (code: string): number => patterns.level(state.fips, code, measure);
    const whole = sumBy(part.whole, here);
    const fraction = Math.min(1, whole > 0 ? split(here) : split((code) => patterns.inNation(code, measure)));
    if (sector === "petroleum_refining" && this.energy.refineries(state) === 0) return 0;
    if (sector !== "coal_mining") return fraction;
    const tons = ofNation(this.energy.seds("CLPRP"))(state);
    if (tons === 0) return 0;
    // A withheld mine may share its parent's remainder with far larger metal mines, so it goes by its tons.
    return patterns.isPublished(state.fips, part.own[0])
      ? fraction
      : Math.min(1, (tons * patterns.inNation(part.own[0], measure)) / whole);
  }

  /**
   * An industry's part of its sector's payroll in a state, over the same in the nation. It is 1 for an industry, or in
   * a state, that the survey does not cover. Gives only the industries of sectors that it can split.
   */
  industryMix(): Map<Industry, Measure> {
    const patterns = this.#patterns;
    const codesOf = ({ codes }: Industry): string[] => codes.split(" ");
    const inNation = (code: string): number => patterns.inNation(code, "payroll");
    return new Map(
      SECTORS.filter((sector) => !isAmong([...FARM_SECTORS, "government"], sector)).flatMap((sector) => {
        const members = INDUSTRIES.filter((one) => one.sector === sector && codesOf(one).every(inNation));
        // A code holds its own longer ones, which may be another industry's.
        const all = INDUSTRIES.flatMap(codesOf).filter(inNation);
        const within = (code: string): string[] => all.filter((one) => one !== code && one.startsWith(code));
        const net = (code: string, level: (code: string) => number): number =>
          Math.max(0, level(code) - sumBy(within(code), (one) => net(one, level)));
        const partOf = (industry: Industry, level: (code: string) => number): number => {
          const payroll = (one: Industry): number => sumBy(codesOf(one), (code) => net(code, level));
          return payroll(industry) / sumBy(members, payroll);
        };
        return (members.length > 1 ? members : []).map((industry): [Industry, Measure] => [
          industry,
          ({ fips }) => {
            const quotient =
              partOf(industry, (code) => patterns.level(fips, code, "payroll")) / partOf(industry, inNation);
            return Number.isNaN(quotient) ? 1 : quotient;
          },
        ]);
      }),
    );
  }

  /** Each state's share in the base year. */
  share(sector: string, variable: Placement["variable"]): Measure {
    const { level } = this.all.find((one) => one.sector === sector && one.variable === variable) as Placement;
    return ofNation((state) => level(state)(BASE_YEAR));
  }
}
