import { MARKETS } from "../../../schemas/dimensions/fuels.js";
import { BASE_YEAR, LAST_YEAR, type Path, projected, YEARS } from "../../../schemas/dimensions/years.js";
import { InputError } from "../../../schemas/errors.js";
import type { DecimalMark } from "../sheets/figures.js";
import { numberIn } from "./cells.js";
import type { Cell, Reading } from "./reading.js";
import { isPercent } from "./units.js";

/** A series over the projection. Percents come out as ratios. A price is 0 in a year with no market. */
export interface Levels {
  readonly unit: string | undefined;
  /** NaN before the series' first year and after its last. */
  readonly path: Path;
  readonly isInterpolated: boolean;
}

// Other models step by five or ten years. Any other gap is more likely a lost row.
const [STEP, WIDEST_STEP] = [5, 10];

// When a division's last coal plants close, AEO2025 prices what is left at $0.1 to $0.5 a million Btu. The least real price is $1.3.
const LEAST_COAL_PRICE = 0.75;

/** EIA prints a delivered price of 0 where nothing is sold. */
function isNoMarket({ source, series, unit = "" }: Reading, price: number): boolean {
  const market = source === "eia" && MARKETS.find((one) => one.price === series);
  if (!market) return false;
  return price === 0 || (market.fuel === "coal" && /btu/i.test(unit) && price > 0 && price < LEAST_COAL_PRICE);
}

export function levelsOf(reading: Reading, decimal: DecimalMark | undefined): Levels {
  const { series, place, cells } = reading;
  const fault = (problem: string, cell?: Cell): InputError =>
    new InputError(problem, { file: place.file, line: (cell ?? place).line });
  const missing = (year: number): InputError =>
    fault(
      `${series} has no value for ${year}. Give every year, or every fifth or tenth.`,
      cells.get(year) ?? cells.get(year - 1),
    );
  const years = [...cells].flatMap(([year, { value }]) => (value === "" ? [] : [year])).sort((a, b) => a - b);
  const within = years.filter((year) => year > BASE_YEAR && year <= LAST_YEAR);
  if (within.length === 0)
    throw fault(
      `${series} has no value from ${BASE_YEAR + 1} to ${LAST_YEAR}. Earlier years are history, which never moves.`,
    );

  const figureIn = (year: number): ReturnType<typeof numberIn> => {
    const cell = cells.get(year) as Cell;
    // EIA's mark for not applicable.
    return reading.source === "eia" && cell.value === "- -" ? { number: 0 } : numberIn(reading, year, cell, decimal);
  };
  const unit = reading.unit ?? (within.some((year) => figureIn(year).sign === "%") ? "%" : undefined);
  const inPercent = isPercent({ unit });
  const levelIn = (year: number): number => {
    const [{ number, sign }, cell] = [figureIn(year), cells.get(year)];
    const shown = `${series} in ${year} is ${cell?.value}${inPercent && !sign ? "%" : ""}`;
    const isPrice = series.endsWith("_price");
    if (
      sign === "%"
        ? !inPercent
        : sign === "$"
          ? inPercent || !isPrice || /cents/i.test(unit ?? "")
          : inPercent && !reading.unit && number !== 0
    )
      throw fault(
        `${series} in ${year} is ${cell?.value}, but the series is in ${unit ?? "another unit"}. Use one unit.`,
        cell,
      );
    if (isNoMarket(reading, number)) return 0;
    const level = inPercent ? 1 + number / 100 : number;
    if (level > 0 || (level === 0 && !isPrice)) return level;
    throw fault(
      `${shown}. ${isPrice ? "A price cannot be zero or negative." : "A quantity cannot be negative."}`,
      cell,
    );
  };

  let isInterpolated = false;
  const path = projected(1, (t) => {
    const year = YEARS[t];
    const [before, after] = [years.findLast((one) => one <= year), years.find((one) => one >= year)];
    if (before === year) return levelIn(year);
    if (before === undefined || after === undefined) return Number.NaN;
    const isStep =
      after % STEP === 0 &&
      (before % STEP === 0 || (before === BASE_YEAR && after - before > 2)) &&
      after - before <= WIDEST_STEP;
    if (!isStep) throw missing(year);
    isInterpolated = true;
    return levelIn(before) + ((levelIn(after) - levelIn(before)) * (year - before)) / (after - before);
  });
  return { unit, path, isInterpolated };
}
