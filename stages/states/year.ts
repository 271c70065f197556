import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { COHORTS } from "../../schemas/dimensions/cohorts.js";
import { OCCUPATION_GROUPS } from "../../schemas/dimensions/occupations.js";
import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { FINAL_BUYERS, STATES } from "../../schemas/dimensions/states.js";
import type { Shocks } from "./shocks.js";
import { type ByState, filled, type Structure } from "./structure.js";

/** Ratios to the baseline, by state. */
const RATIOS = [
  "product",
  "earnings",
  "allJobs",
  "income",
  "realIncome",
  "capital",
  "homes",
  "taxBase",
  "population",
  "laborSupply",
  "retirees",
  "laborForce",
] as const;
/** Logs of ratios to the baseline, by state. */
const LOGS = ["tightness", "payLevel", "capitalCost", "consumerPrices", "housePrices"] as const;
/** Ratios by sector and state. Output and jobs leave out what the scenario adds. */
const SECTOR_RATIOS = ["output", "jobs"] as const;
/** Logs by sector and state. */
const SECTOR_LOGS = [
  "cost",
  "usualCost",
  "price",
  "pay",
  "laborIntensity",
  "inputAccess",
  "laborAccess",
  "scarcity",
] as const;

/** All the states in one year. */
export type Year = Record<(typeof RATIOS)[number] | (typeof LOGS)[number], ByState> &
  Record<(typeof SECTOR_RATIOS)[number] | (typeof SECTOR_LOGS)[number], ByState[]> & {
    /** Output by sector and then spending by final buyer, in base-year billions. */
    readonly levels: ByState[];
    /** Logs by group of occupations: the jobs that labor markets have grown used to. */
    readonly occupations: ByState[];
    /** By sector: what brings output and jobs to the nation's. */
    readonly outputFactors: Float64Array;
    readonly jobFactors: Float64Array;
    /** By state: each cohort's people beyond the baseline, and their growth by births less deaths. */
    extraPeople: Float64Array[];
    readonly naturalIncrease: ByState;
  };

export function baselineYear({ sectors, finalDemand }: Structure): Year {
  const all = (names: readonly string[], make: () => ByState | ByState[]) =>
    Object.fromEntries(names.map((name) => [name, make()]));
  return {
    ...all(RATIOS, () => filled(1)),
    ...all(LOGS, () => filled(0)),
    ...all(SECTOR_RATIOS, () => SECTORS.map(() => filled(1))),
    ...all(SECTOR_LOGS, () => SECTORS.map(() => filled(0))),
    levels: [...sectors.map(({ output }) => output.slice()), ...FINAL_BUYERS.map((_, f) => finalDemand[f].slice())],
    occupations: Object.keys(OCCUPATION_GROUPS).map(() => filled(0)),
    outputFactors: new Float64Array(SECTORS.length).fill(1),
    jobFactors: new Float64Array(SECTORS.length).fill(1),
    extraPeople: STATES.map(() => new Float64Array(COHORTS.length)),
    naturalIncrease: filled(0),
  } as Year;
}

/** A first guess at the next year. */
export function copyOf(year: Year): Year {
  const copies = Object.entries(year).map(([name, values]) => [
    name,
    Array.isArray(values) ? values.map((one) => one.slice()) : values.slice(),
  ]);
  return Object.fromEntries(copies) as Year;
}

const SETTINGS = [
  "adjustment_speed",
  "consumption_elasticity",
  "investment_speed",
  "investment_rate",
  "housing_speed",
  "housing_rate",
  "government_elasticity",
  "retiree_transfers",
  "input_access",
  "labor_access",
  "participation",
  "migration_jobs",
  "migration_pay",
  "pay_tightness",
  "pay_occupations",
  "tightness_speed",
  "house_prices",
  "land_share",
  "housing_weight",
] as const;

/** The coefficients that all sectors share, read once. */
export type Settings = Readonly<Record<(typeof SETTINGS)[number], number>>;

export function settingsOf(c: Coefficients): Settings {
  return Object.fromEntries(SETTINGS.map((name) => [name, c.get(name)])) as Settings;
}

/** What every block reads, and `now`, which it writes. */
export interface Step {
  readonly base: Structure;
  readonly c: Settings;
  readonly shocks: Shocks;
  readonly last: Year;
  readonly now: Year;
  /** The baseline's people, by state. */
  readonly people: ByState;
  /** The same year without state-level policy. If given, its factors stand, so that a local change adds to the nation. */
  readonly without?: Year;
}
