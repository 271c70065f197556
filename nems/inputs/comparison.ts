import { type Path, projected, YEARS } from "../../schemas/dimensions/years.js";
import type { EnergyPath } from "./altdata.js";
import type { Level } from "./series.js";

/** A NEMS cycle's energy results beside the reference path. */
export interface Comparison {
  readonly current: EnergyPath;
  readonly reference: EnergyPath;
  readonly firstYear: number;
  warn(message: string): void;
}

/** `of` a series' two levels in each projected year. NEMS's history, which may outlast ours, is `unchanged`. */
export function compared(
  { current, reference, firstYear }: Comparison,
  level: Level,
  unchanged: number,
  of: (now: number, then: number, t: number) => number,
): Path {
  return projected(unchanged, (t) => {
    if (YEARS[t] < firstYear) return unchanged;
    const [now, then] = [current, reference].map((path) => (column: string) => path.value(column, YEARS[t]));
    return of(level(now, then), level(then, then), t);
  });
}

export function differenceOf(comparison: Comparison, level: Level): Path {
  return compared(comparison, level, 0, (now, then) => now - then);
}

/** Figures by year, as a scenario gives them. They are rounded far below ALTDATA.CSV's own precision. */
export function byYear(path: Path, firstYear: number): Record<number, number> {
  return Object.fromEntries(
    YEARS.flatMap((year, t) => (year < firstYear ? [] : [[year, Number(path[t].toFixed(7)) + 0]])),
  );
}
