import { sumBy } from "../../numerics/sum.js";
import { FIRST_YEAR, overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Given } from "./given.js";

/** Both paths are parts of the whole project. */
export interface Schedule {
  /** Paid for in the year. */
  readonly built: Path;
  /** In service during the year. */
  readonly open: Path;
}

export const wholeOf = (path: Path | undefined): number | undefined => path && sumBy(path, Number);

const clamped = (part: number): number => Math.min(1, Math.max(0, part));

/**
 * Capacity that is given by year opens in the next. Otherwise nothing opens before the years to build have passed, and
 * what is paid for after that opens in the next year. Each part closes at the end of its life, and is not replaced.
 */
export function scheduleOf({ figures, byYear }: Given, yearsToBuild: number, life: number): Schedule {
  const [spend, capacity] = [byYear.spend, byYear.capacity].map(
    (path) => path && scaled(path, 1 / (wholeOf(path) || 1)),
  );
  const start = (figures.start ?? FIRST_YEAR) - FIRST_YEAR;
  const built =
    spend ?? capacity ?? overYears((t) => (t < start ? 0 : clamped(start + yearsToBuild - t) / yearsToBuild));
  const earliest = capacity ? 0 : built.findIndex(Boolean) + Math.ceil(yearsToBuild);
  const open = overYears(() => 0);
  for (const [year, part] of (capacity ?? built).entries()) {
    if (part === 0) continue;
    const opening = Math.max(year + 1, earliest);
    for (let t = opening; t < open.length; t++) open[t] += part * clamped(opening + life - t);
  }
  return { built, open };
}
