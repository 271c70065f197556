import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import { BASE, dividedBy, type Path, projected, sumOf, times, YEARS } from "../../../schemas/dimensions/years.js";
import { InputError, withPlace } from "../../../schemas/errors.js";
import { keyword } from "../../../schemas/words.js";
import type { DecimalMark } from "../sheets/figures.js";
import type { Chosen } from "./cases.js";
import { TRANSPORT_ELECTRICITY } from "./charging.js";
import { type Levels, levelsOf } from "./levels.js";
import type { Reading } from "./reading.js";
import { conversionOf, type Dollars, isPercent, likelySlip, unitOf } from "./units.js";

/** The pack is read only on demand: a case beside its reference needs little of it. */
export interface Yardsticks extends Dollars {
  baselineOf(reading: Pick<Reading, "series" | "division">): Path;
  readonly decimal?: DecimalMark;
  warn(message: string): void;
  /** What was done to a series that is not simply as the file has it. */
  note(reading: Reading, what: string): void;
}

/** The baseline of all that a reading covers. */
function baselineFor({ series, division, pool }: Reading, { baselineOf }: Yardsticks): Path {
  if (!pool) return baselineOf({ series, division });
  const levels = pool.map((one) => baselineOf({ series: one, division }));
  if (!series.endsWith("_price")) return sumOf(levels);
  const uses = pool.map((one) => baselineOf({ series: one.replace(/_price$/, "_use") }));
  return dividedBy(sumOf(levels.map((price, i) => times(price, uses[i]))), sumOf(uses));
}

/** A file's series as a ratio to the baseline. History stays 1, whatever the file holds. NaN is a year with no market. */
export function ratioOf(chosen: Chosen, yardsticks: Yardsticks): Path {
  const { decimal, note } = yardsticks;
  const read = (one: Reading): Reading & Levels => ({ ...one, ...levelsOf(one, decimal) });
  const [reading, reference] = [read(chosen.reading), chosen.reference && read(chosen.reference)];
  const { series } = reading;
  const converted = (one: typeof reading): Path =>
    times(one.path, isPercent(one) ? baselineFor(one, yardsticks) : conversionOf(one, yardsticks));
  const alike = reference !== undefined && keyword(reference.unit) === keyword(reading.unit);
  if (alike && reading.unit && !isPercent(reading)) unitOf(reading);
  const isRatio = !reference && isPercent(reading);
  const [levels, base] = isRatio
    ? [reading.path, projected(1, () => 1)]
    : alike
      ? [reading.path, reference.path]
      : [converted(reading), reference ? converted(reference) : baselineFor(reading, yardsticks)];

  const given = [...YEARS.keys()].filter((t) => t > BASE && !Number.isNaN(levels[t] + base[t]));
  if (given.length === 0)
    throw new InputError(`${series} shares no year with its reference. Give both the same years.`, reading.place);
  const [first, last] = [given[0], given[given.length - 1]];
  const ratio = projected(1, (t, self) => {
    if (t < first || t > last) return self[t - 1];
    if (series.endsWith("_price") && levels[t] * base[t] === 0) return Number.NaN;
    if (base[t] > 0) return levels[t] / base[t];
    if (levels[t] === 0) return 1;
    throw new InputError(
      `${series} is 0 in the reference in ${YEARS[t]}, so there is no ratio to it. Remove energy.reference and give units.`,
      (reference ?? reading).place,
    );
  });

  const remarks = [
    ...(reading.notes ?? []),
    (reading.isInterpolated || reference?.isInterpolated) && "the years between those given are interpolated",
    first > BASE + 1 && `the years before ${YEARS[first]} are not given, and stay at baseline`,
    last < YEARS.length - 1 && `the years after ${YEARS[last]} are not given, and keep its percent from baseline`,
    !alike && /ton$/i.test(reading.unit ?? "") && "a price by the ton is converted at the average heat content of 2011",
    !reference && reading.source === "eia" && SPLICED.includes(series) && OTHER_EDITION,
  ];
  for (const remark of remarks) if (remark) note(reading, remark);
  if (ratio.some(Number.isNaN)) note(reading, NO_MARKET);
  if (!isRatio) {
    const unit = alike ? (reading.unit ?? "") : ENERGY_SERIES[series].unit;
    const t = given.find((one) => ratio[one] > 0) ?? first;
    const example = `${levels[t].toPrecision(3)} against ${base[t].toPrecision(3)} ${unit} in ${YEARS[t]}`;
    const future = given.map((one) => ratio[one]).filter((one) => one > 0);
    checkSize({ reading, reference }, future, example, yardsticks.warn);
  }
  return ratio;
}

const SPLICED = ["natural_gas_use", "natural_gas_production", "coal_use", "coal_production"];
const OTHER_EDITION =
  "the baseline's power plants burn AEO2026's fuel, so part of this change may be a difference of editions. To cancel it, name the file's own reference case with energy.reference";

const NO_MARKET =
  "a price of 0, or of cents for coal, marks a year with no market, in which it follows the nation's price if that is given, or else the baseline";

// Times the baseline, either way. No scenario stays 20 times away in every year; a slip of unit often does.
const SUSPECT = 2.5;
const SURELY_WRONG = 20;
// Another model may define a small market quite otherwise.
const SURELY_WRONG_ELSEWHERE = 200;

function checkSize({ reading, reference }: Chosen, ratios: number[], example: string, warn: Yardsticks["warn"]): void {
  const nearest = Math.min(...ratios.map((one) => Math.max(one, 1 / one)));
  if (ratios.length === 0 || nearest < SUSPECT) return;
  const { series, source, place } = reading;
  const comparison = `${series} is far from its baseline in every year: ${example}.`;
  const isCharging = series === TRANSPORT_ELECTRICITY && !reference && ratios[0] > 1;
  const isSlip = !source || (source === "iamc" && nearest >= SURELY_WRONG && !isCharging);
  const advice = isSlip
    ? ` Check the unit: ${likelySlip(reading, ratios[0])}`
    : isCharging
      ? " The baseline has only rail here, and counts vehicle charging in homes and businesses."
      : reference
        ? ""
        : " If the file's outlook differs from ours, name its own reference case with energy.reference.";
  if (isSlip && nearest >= (source ? SURELY_WRONG_ELSEWHERE : SURELY_WRONG))
    throw new InputError(`${comparison}${advice} If it is meant, give it as a percent.`, place);
  warn(withPlace(comparison + advice, place));
}
