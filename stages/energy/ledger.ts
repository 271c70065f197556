import { deviationOf, type Outcome, withDeviation } from "../../schemas/arrow/outcome.js";
import { type Path, times } from "../../schemas/dimensions/years.js";
import { type Lookup, lookupOf } from "../../schemas/lookup.js";
import type { GivenDivisions } from "./divisions.js";

/** The energy series as they are worked out. A given series can never be overwritten. */
export class Ledger {
  readonly #values = new Map<string, Path>();
  readonly #lookup = lookupOf("energy series", this.#values);

  constructor(
    private readonly baselines: Lookup<Path>,
    private readonly ratios: Lookup<Path>,
    private readonly byDivision: ReadonlyMap<string, GivenDivisions> = new Map(),
  ) {}

  isGiven(series: string): boolean {
    return this.ratios.has(series);
  }

  baseline(series: string): Path {
    return this.baselines.get(series);
  }

  value(series: string): Path {
    if (this.isGiven(series) && !this.#values.has(series)) {
      this.#values.set(series, times(this.baseline(series), this.ratios.get(series)));
    }
    return this.#lookup.get(series);
  }

  outcome(series: string): Outcome {
    return { baseline: this.baseline(series), value: this.value(series) };
  }

  deviation(series: string): Path {
    return deviationOf(this.outcome(series));
  }

  isGivenSomewhere(series: string): boolean {
    return this.isGiven(series) || this.byDivision.has(series);
  }

  /** Sets a series' level in the divisions for which it is not given. */
  derive(series: string, value: Path): void {
    if (!this.isGiven(series))
      this.#values.set(series, this.byDivision.get(series)?.national(this.baseline(series), value) ?? value);
  }

  /** Sets a series to a fraction above its baseline, unless it is given. */
  deriveDeviation(series: string, deviation: Path): void {
    if (!this.isGiven(series)) this.derive(series, withDeviation(this.baseline(series), deviation).value);
  }
}
