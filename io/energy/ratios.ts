import { ENERGY_SERIES } from "../../schemas/energy-series.js";
import { InputError, withPlace } from "../../schemas/errors.js";
import { BASE, BASE_YEAR, LAST_YEAR, type Path, projected, times, YEARS } from "../../schemas/years.js";
import type { Chosen } from "./cases.js";
import { numberIn, type Reading } from "./reading.js";
import { conversionOf, type DollarYear, isPercent, unitOf } from "./units.js";

/** The pack is read only on demand: a case beside its reference needs none of it. */
export interface Yardsticks {
  baselineOf(reading: Reading): Path;
  gdpPrice(): Path;
  readonly dollarYear?: DollarYear;
  warn(message: string): void;
}

// Times the baseline, either way. No scenario stays 20 times away in every year; a slip of unit often does.
const SURELY_WRONG = 20;
const SUSPECT = 4;

/** A file's series as a ratio to the baseline. History stays 1, whatever the file holds for it. */
export function ratioOf({ reading, reference }: Chosen, { baselineOf, gdpPrice, dollarYear, warn }: Yardsticks): Path {
  const { series } = reading;
  const converted = (one: Reading): Path =>
    times(levelsOf(one), isPercent(one) ? baselineOf(reading) : conversionOf(one, gdpPrice(), dollarYear));
  const alike = reference !== undefined && reference.unit === reading.unit;
  if (alike && reading.unit && !isPercent(reading)) unitOf(reading);
  if (!reference && isPercent(reading)) return levelsOf(reading);
  const [levels, base] = alike
    ? [levelsOf(reading), levelsOf(reference)]
    : [converted(reading), reference ? converted(reference) : baselineOf(reading)];

  const ratio = projected(1, (t) => {
    if (base[t] > 0) return levels[t] / base[t];
    if (levels[t] === 0) return 1;
    throw new InputError(
      `${series} is 0 in the reference in ${YEARS[t]}, so there is no ratio to it. Remove energy.reference and give units.`,
      (reference ?? reading).place,
    );
  });
  const future = ratio.slice(BASE + 1).filter((one) => one > 0);
  const nearest = Math.min(...future.map((one) => Math.max(one, 1 / one)));
  if (future.length === 0 || nearest < SUSPECT) return ratio;
  const unit = alike ? (reading.unit ?? "") : ENERGY_SERIES[series].unit;
  const comparison = `${series} is far from its baseline in every year: ${levels[BASE + 1].toPrecision(3)} against ${base[BASE + 1].toPrecision(3)} ${unit} in ${BASE_YEAR + 1}.`;
  const message = `${comparison} Check the unit: thousands for millions, or cents for dollars?`;
  if (nearest >= SURELY_WRONG) throw new InputError(`${message} If it is meant, give it as a percent.`, reading.place);
  warn(withPlace(message, reading.place));
  return ratio;
}

/** The projection years as the file gives them; percents come out as ratios. */
function levelsOf(reading: Reading): Path {
  const { series, place, cells } = reading;
  return projected(1, (t) => {
    const year = YEARS[t];
    const cell = cells.get(year);
    if (!cell?.text) {
      const line = (cell ?? cells.get(year - 1) ?? place).line;
      throw new InputError(
        `${series} has no value for ${year}. Give every year from ${BASE_YEAR + 1} to ${LAST_YEAR}.`,
        { file: place.file, line },
      );
    }
    const number = numberIn(reading, year, cell);
    const level = isPercent(reading) ? 1 + number / 100 : number;
    if (level > 0 || (level === 0 && !series.endsWith("_price"))) return level;
    const rule = series.endsWith("_price") ? "A price cannot be zero or negative." : "A quantity cannot be negative.";
    throw new InputError(`${series} in ${year} is ${cell.text}${isPercent(reading) ? "%" : ""}. ${rule}`, {
      file: place.file,
      line: cell.line,
    });
  });
}
