import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { DIVISION_SERIES } from "../../schemas/dimensions/energy-series.js";
import { DIVISIONS, type Division } from "../../schemas/dimensions/regions.js";
import { overYears, type Path, scaled, sumOf, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Lookup } from "../../schemas/lookup.js";

// The pack's weights have six digits.
const NONE = 1e-5;

/** By series. `ratios` are by division and series. */
export function divisionsIn(ratios: Lookup<Path>, weights: Cells): Map<string, GivenDivisions> {
  const given = Object.keys(DIVISION_SERIES).filter((series) =>
    DIVISIONS.some((division) => ratios.has(division, series)),
  );
  return new Map(given.map((series) => [series, new GivenDivisions(series, ratios, weights)]));
}

/** What the scenario gives of one series by division, as ratios to baseline. */
export class GivenDivisions {
  readonly #given: readonly Division[];
  /** The weight of the other divisions. */
  readonly #rest: number;
  /** What the given ones add to the nation's ratio, beyond their weight. */
  readonly #excess: Path;

  constructor(
    readonly series: string,
    private readonly ratios: Lookup<Path>,
    weights: Cells,
  ) {
    this.#given = DIVISIONS.filter((division) => ratios.has(division, series));
    const whole = sumBy(DIVISIONS, (division) => weights.get(division, series));
    const weight = (division: Division): number => weights.get(division, series) / whole;
    this.#rest = 1 - sumBy(this.#given, weight);
    this.#excess = sumOf(
      this.#given.map((division) =>
        scaled(
          ratios.get(division, series).map((ratio) => ratio - 1),
          weight(division),
        ),
      ),
    );
  }

  /** The nation's level, if the other divisions move as `value` does. */
  national(baseline: Path, value: Path): Path {
    return overYears((t) => baseline[t] + baseline[t] * this.#excess[t] + this.#rest * (value[t] - baseline[t]));
  }

  /** Every division's ratio. Those that are not given share what is left of the nation's `deviation`. */
  all(deviation: Path): { region: Division; variable: string; ratio: Path }[] {
    const rest = overYears(
      (t) => 1 + (this.#rest < NONE ? deviation[t] : (deviation[t] - this.#excess[t]) / this.#rest),
    );
    const t = rest.findIndex((ratio) => ratio < -NONE);
    if (t >= 0)
      throw new InputError(
        `${this.series} is given for the nation and for ${this.#given.join(", ")}, which leaves the other divisions below zero in ${YEARS[t]}. Change one, or remove the nation's.`,
        { path: ["energy"], fromTop: true },
      );
    return DIVISIONS.map((region) => ({
      region,
      variable: this.series,
      ratio: this.#given.includes(region)
        ? this.ratios.get(region, this.series)
        : rest.map((ratio) => Math.max(0, ratio)),
    }));
  }
}
