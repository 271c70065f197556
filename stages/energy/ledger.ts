import { deviationOf, type Outcome } from "../../schemas/arrow/outcome.js";
import { BASE, type Path, times, YEARS } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { remembered } from "../../schemas/remember.js";
import type { GivenDivisions } from "./divisions.js";

/** Works out some series in year `t`, from that year's others and from earlier years. It may be applied again. */
export type Rule = (t: number) => void;

export const PROJECTED: readonly number[] = YEARS.map((_, t) => t).slice(BASE + 1);

/** One energy series, which starts at its baseline. A given one can never be overwritten. */
export class Series implements Outcome {
  readonly isGiven: boolean;
  readonly value: Path;
  /** With some divisions given: the nation's level if the others stay put, and the weight of those others. */
  readonly #divided?: { readonly level: Path; readonly rest: Path };

  constructor(
    readonly baseline: Path,
    ratio?: Path,
    divisions?: GivenDivisions,
  ) {
    this.isGiven = ratio !== undefined;
    this.value = ratio ? times(baseline, ratio) : baseline.slice();
    if (!divisions) return;
    const level = divisions.national(baseline, baseline);
    const oneMore = baseline.map((amount) => amount + 1);
    this.#divided = { level, rest: divisions.national(baseline, oneMore).map((amount, t) => amount - level[t]) };
  }

  get isGivenSomewhere(): boolean {
    return this.isGiven || this.#divided !== undefined;
  }

  /** Sets its level in the divisions for which it is not given. */
  set(t: number, level: number): void {
    if (this.isGiven) return;
    const divided = this.#divided;
    this.value[t] = divided ? divided.level[t] + divided.rest[t] * (level - this.baseline[t]) : level;
  }

  setRatio(t: number, ratio: number): void {
    this.set(t, this.baseline[t] * ratio);
  }

  setChange(t: number, change: number): void {
    this.set(t, this.baseline[t] + change);
  }

  ratio(t: number): number {
    return this.baseline[t] === 0 ? 1 : this.value[t] / this.baseline[t];
  }

  change(t: number): number {
    return this.value[t] - this.baseline[t];
  }
}

/** The energy series as they are worked out, by name. */
export class Ledger {
  readonly #series = new Map<string, Series>();

  constructor(
    private readonly baselines: Lookup<Path>,
    private readonly ratios: Lookup<Path>,
    private readonly byDivision: ReadonlyMap<string, GivenDivisions> = new Map(),
  ) {}

  series(name: string): Series {
    return remembered(this.#series, name, () => {
      const ratio = this.isGiven(name) ? this.ratios.get(name) : undefined;
      return new Series(this.baselines.get(name), ratio, this.byDivision.get(name));
    });
  }

  isGiven(name: string): boolean {
    return this.ratios.has(name);
  }

  isGivenSomewhere(name: string): boolean {
    return this.isGiven(name) || this.byDivision.has(name);
  }

  baseline(name: string): Path {
    return this.baselines.get(name);
  }

  value(name: string): Path {
    return this.series(name).value;
  }

  outcome(name: string): Outcome {
    return { baseline: this.baseline(name), value: this.value(name) };
  }

  deviation(name: string): Path {
    return deviationOf(this.series(name));
  }

  /** Sets a series to a fraction above its baseline in every year, unless it is given. */
  deriveDeviation(name: string, deviation: Path): void {
    const series = this.series(name);
    for (const t of PROJECTED) series.setRatio(t, 1 + deviation[t]);
  }
}
