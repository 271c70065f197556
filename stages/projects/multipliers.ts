// The input-output model as impact studies use it: the base year's recipes, no limit on supply, and no change in prices.
import { solveLeontief, sparseFrom } from "../../numerics/sparse.js";
import { sumBy } from "../../numerics/sum.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { employersOf, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { remembered } from "../../schemas/remember.js";
import type { Basket } from "./baskets.js";

export const MEASURES = ["jobs", "earnings", "output", "real_gdp"] as const;
export type Measure = (typeof MEASURES)[number];
/** Million jobs, and billion base-year dollars. */
export type Effects = Readonly<Record<Measure, Path>>;

export function effectsOf(of: (measure: Measure) => Path): Effects {
  return { jobs: of("jobs"), earnings: of("earnings"), output: of("output"), real_gdp: of("real_gdp") };
}

/** For each billion base-year dollars spent on a basket. */
export interface Content {
  /** At the US suppliers themselves. */
  readonly first: Effects;
  /** At them and at all their suppliers. */
  readonly whole: Effects;
  /** Bought abroad, at once or by any supplier. */
  readonly imports: number;
}

export interface Economy {
  readonly flows: Grid;
  readonly labor: Grid;
  /** Baselines, by sector. */
  readonly output: Lookup<Path>;
  readonly jobs: Lookup<Path>;
}

const NAMES = INDUSTRIES.map(({ name }) => name);
const POSITIONS = new Map(NAMES.map((name, i) => [name, i]));
const level = (value: number): Path => overYears(() => value);

export class Multipliers {
  /** What a dollar of consumer spending calls for, in all. */
  readonly #consumers: Effects;
  readonly #totals: Float64Array;
  readonly #own: readonly Effects[];
  readonly #whole: readonly Effects[];
  readonly #imports: readonly number[];
  readonly #known = new WeakMap<Basket, Content>();

  constructor(private readonly economy: Economy) {
    const { flows, labor, jobs } = economy;
    const width = flows.columns.length;
    const totals = new Float64Array(width);
    for (let cell = 0; cell < flows.cells.length; cell++) totals[cell % width] += flows.cells[cell];
    this.#totals = totals;
    this.#own = INDUSTRIES.map(({ name, sector }) => {
      const [hired, made] = [sumOf(employersOf(sector).map((one) => jobs.get(one))), economy.output.get(sector)];
      const part = (labor.get(name, "jobs") * made[BASE]) / this.outputOf(name);
      return {
        // Jobs a dollar fall with the sector's productivity in the baseline.
        jobs: overYears((t) => (part * hired[t]) / made[t]),
        earnings: level(labor.get(name, "pay")),
        output: level(1),
        real_gdp: level(flows.get("value_added", name) / this.outputOf(name)),
      };
    });
    const perDollar = flows.cells.map((cell, at) => cell / totals[at % width]);
    const suppliers = sparseFrom(perDollar, NAMES.map(flows.columnAt), NAMES.map(flows.rowAt));
    const solved = solveLeontief(
      suppliers,
      this.#own.map((own, i) => [
        ...own.jobs,
        own.earnings[BASE],
        own.output[BASE],
        own.real_gdp[BASE],
        flows.get("imports", NAMES[i]) / this.outputOf(NAMES[i]),
      ]),
    );
    this.#whole = solved.map((row) => {
      const [earnings, output, product] = row.slice(-4).map(level);
      return { jobs: row.slice(0, -4), earnings, output, real_gdp: product };
    });
    this.#imports = solved.map((row) => row.at(-1) as number);
    const { consumption } = DEMAND_CATEGORIES;
    const spent = sumBy(consumption, this.outputOf);
    const bought = (industry: string): number => sumBy(consumption, (one) => flows.get(industry, one)) / spent;
    this.#consumers = this.of(NAMES.map((industry) => ({ industry, share: bought(industry), imported: 0 }))).whole;
  }

  /** An industry's output in the base year, or a category's spending. */
  readonly outputOf = (name: string): number => this.#totals[this.economy.flows.columnAt(name)];

  of(basket: Basket): Content {
    return remembered(this.#known, basket, () => {
      const atHome = basket.map(({ industry, share, imported }) => ({
        i: POSITIONS.get(industry) as number,
        share: share * (1 - imported),
        abroad: share * imported,
      }));
      const summed = (each: readonly Effects[]): Effects =>
        effectsOf((measure) => sumOf(atHome.map(({ i, share }) => scaled(each[i][measure], share))));
      return {
        first: summed(this.#own),
        whole: summed(this.#whole),
        imports: sumBy(atHome, ({ i, share, abroad }) => abroad + share * this.#imports[i]),
      };
    });
  }

  /** The jobs at one industry for each billion of its output. */
  jobsAt(industry: string): Path {
    return this.#own[POSITIONS.get(industry) as number].jobs;
  }

  /** What follows from a billion of pay when `spent` of it is spent, and of the pay that this brings, and so on (Type II). */
  induced(spent: number): Effects {
    const rounds = spent / (1 - spent * this.#consumers.earnings[BASE]);
    return effectsOf((measure) => scaled(this.#consumers[measure], rounds));
  }

  /** Turns base-year dollars of a sector's output into a share of its baseline. */
  perDollarOf(sector: string): Path {
    const made = this.economy.output.get(sector);
    const worth = sumBy(INDUSTRIES, (one) => (one.sector === (sector as Sector) ? this.outputOf(one.name) : 0));
    return overYears((t) => made[BASE] / worth / made[t]);
  }
}
