import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { WORKING_AGES } from "../../schemas/dimensions/cohorts.js";
import { BASE, blankPath, type Path } from "../../schemas/dimensions/years.js";

export const VARIANTS = ["low", "middle", "high"] as const;
export type Variant = (typeof VARIANTS)[number];

const PER_SEX = WORKING_AGES.length / 2;

/**
 * Percent in the labor force, by group (BLS 1982, ch. 2). The high and low variants take the higher and lower of a
 * recent and a long trend, and the middle one passes from the recent to the long (eq. 1). All fade to nothing (eq. 2).
 */
export function participation(c: Coefficients, variant: Variant): Path[] {
  const [kept, span] = [c.get("recent_weight"), c.get("trend_years")];
  const rates = WORKING_AGES.map(({ sex, age }) => {
    const [recent, long] = [c.get("recent_trend", sex, age), c.get("long_trend", sex, age)];
    // The year after the base year is observed.
    const path = blankPath().fill(c.get("participation", sex, age));
    path.fill(path[0] - recent, 0, BASE + 1);
    for (let t = BASE + 2, i = 1; t < path.length; t++, i++) {
      const trend = {
        low: Math.min(recent, long),
        middle: kept ** i * recent + (1 - kept ** i) * long,
        high: Math.max(recent, long),
      }[variant];
      path[t] = Math.min(100, Math.max(0, path[t - 1] + trend * Math.max(0, 1 - (i * (i - 1)) / (span * (span - 1)))));
    }
    return path;
  });
  // Women's rates do not pass men's, or by more than they already have.
  return rates.map((path, g) => {
    if (g < PER_SEX) return path;
    const men = rates[g - PER_SEX];
    const lead = Math.max(0, path[BASE + 1] - men[BASE + 1]);
    return path.map((rate, t) => (t > BASE + 1 ? Math.min(rate, men[t] + lead) : rate));
  });
}
