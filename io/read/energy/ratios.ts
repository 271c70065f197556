import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import { BASE, type Path, projected, times, YEARS } from "../../../schemas/dimensions/years.js";
import { InputError, withPlace } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { DecimalMark } from "../sheets/figures.js";
import type { Chosen } from "./cases.js";
import { type Levels, levelsOf } from "./levels.js";
import type { Reading } from "./reading.js";
import { conversionOf, type Dollars, isPercent, likelySlip, unitOf } from "./units.js";

/** The pack is read only on demand: a case beside its reference needs none of it. */
export interface Yardsticks extends Dollars {
  baselineOf(reading: Reading): Path;
  readonly decimal?: DecimalMark;
  warn(message: string): void;
  /** What was done to a series that does not have every year. */
  note(reading: Reading, what: string): void;
}

// Times the baseline, either way. No scenario stays 20 times away in every year; a slip of unit often does.
const SURELY_WRONG = 20;
const SUSPECT = 2.5;

/** A file's series as a ratio to the baseline. History stays 1, whatever the file holds for it. */
export function ratioOf(chosen: Chosen, yardsticks: Yardsticks): Path {
  const { baselineOf, decimal, warn, note } = yardsticks;
  const read = (one: Reading): Reading & Levels => ({ ...one, ...levelsOf(one, decimal) });
  const [reading, reference] = [read(chosen.reading), chosen.reference && read(chosen.reference)];
  const { series } = reading;
  const converted = (one: typeof reading): Path =>
    times(one.path, isPercent(one) ? baselineOf(one) : conversionOf(one, yardsticks));
  const alike = reference !== undefined && keyword(reference.unit) === keyword(reading.unit);
  if (alike && reading.unit && !isPercent(reading)) unitOf(reading);
  const isRatio = !reference && isPercent(reading);
  const [levels, base] = isRatio
    ? [reading.path, projected(1, () => 1)]
    : alike
      ? [reading.path, reference.path]
      : [converted(reading), reference ? converted(reference) : baselineOf(reading)];

  const given = [...YEARS.keys()].filter((t) => t > BASE && !Number.isNaN(levels[t] + base[t]));
  if (given.length === 0)
    throw new InputError(`${series} shares no year with its reference. Give both the same years.`, reading.place);
  const [first, last] = [given[0], given[given.length - 1]];
  if (reading.isInterpolated || reference?.isInterpolated)
    note(reading, "the years between those given are interpolated");
  if (first > BASE + 1) note(reading, `the years before ${YEARS[first]} are not given, and stay at baseline`);
  if (last < YEARS.length - 1)
    note(reading, `the years after ${YEARS[last]} are not given, and keep its percent from baseline`);
  const ratio = projected(1, (t, self) => {
    if (t < first || t > last) return self[t - 1];
    if (base[t] > 0) return levels[t] / base[t];
    if (levels[t] === 0) return 1;
    throw new InputError(
      `${series} is 0 in the reference in ${YEARS[t]}, so there is no ratio to it. Remove energy.reference and give units.`,
      (reference ?? reading).place,
    );
  });

  const future = given.map((t) => ratio[t]).filter((one) => one > 0);
  const nearest = Math.min(...future.map((one) => Math.max(one, 1 / one)));
  if (isRatio || future.length === 0 || nearest < SUSPECT) return ratio;
  const unit = alike ? (reading.unit ?? "") : ENERGY_SERIES[series].unit;
  const comparison = `${series} is far from its baseline in every year: ${levels[first].toPrecision(3)} against ${base[first].toPrecision(3)} ${unit} in ${YEARS[first]}.`;
  if (reading.isForeign) {
    const advice = reference
      ? ""
      : " If the file's outlook differs from ours, name its own reference case with energy.reference.";
    warn(withPlace(comparison + advice, reading.place));
    return ratio;
  }
  const message = `${comparison} Check the unit: ${likelySlip(reading, future[0])}`;
  if (nearest >= SURELY_WRONG) throw new InputError(`${message} If it is meant, give it as a percent.`, reading.place);
  warn(withPlace(message, reading.place));
  return ratio;
}
