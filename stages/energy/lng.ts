import type { Outcome } from "../../schemas/arrow/outcome.js";
import { QUADS_PER_BCF_A_DAY } from "../../schemas/dimensions/heat.js";
import { overYears, type Path, projected, scaled, sumOf, times, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { PROJECTED } from "./ledger.js";
import { orNothing, type Setting } from "./setting.js";

const ROUNDING = 1e-9;

/** Exports of liquefied gas beyond the baseline. Paths are in quads. */
export interface Lng {
  /** The scenario's and its projects'. */
  readonly exports: Path;
  /** Burned to liquefy them. */
  readonly fuel: Path;
  /** The scenario's alone. */
  readonly given: Path;
  /** The first year of those, as a position in a path. */
  readonly givenFrom: number;
}

export function lngOf({ ledger, c, supply, additions }: Setting): Lng {
  const [given, ofProjects] = [supply, additions].map((table) =>
    scaled(orNothing(table, "lng_exports"), QUADS_PER_BCF_A_DAY),
  );
  const baseline = ledger.baseline("natural_gas_exports");
  const refuse = (problem: string): never => {
    throw new InputError(problem, { path: ["energy", "lng_exports"], fromTop: true });
  };
  const t = given.findIndex((quads, year) => quads < -baseline[year]);
  if (t >= 0)
    refuse(
      `in ${YEARS[t]} the baseline exports only ${(baseline[t] / QUADS_PER_BCF_A_DAY).toFixed(1)} Bcf/d. Cut less.`,
    );
  if (supply.has("lng_exports") && ledger.isGiven("natural_gas_exports"))
    refuse("natural_gas_exports is given too, and includes these. Remove one of the two.");
  const exports = sumOf([given, ofProjects]);
  const first = given.findIndex(Boolean);
  return { exports, fuel: scaled(exports, c.get("lng.fuel")), given, givenFrom: first < 0 ? YEARS.length : first };
}

/** In billion base-year dollars. A project's terminal is its own investment. */
export function lngAccounts({ ledger, c }: Setting, { exports, fuel, given }: Lng): Record<string, Path> {
  const [cost, wear] = [c.get("lng.capital_cost"), c.get("plant_wear")];
  // A terminal that is built stays, and one that the baseline has cannot be sold.
  const capacity = projected(0, (t, self) => Math.max(given[t], (1 - wear) * self[t - 1]));
  return {
    lng_value_added: scaled(exports, c.get("lng.charge")),
    lng_fuel: times(fuel, ledger.baseline("natural_gas_price")),
    lng_investment: projected(0, (t) => cost * (capacity[t] - (1 - wear) * capacity[t - 1])),
  };
}

/** Exports take up what output and use leave, and imports what exports cannot. Returns those imports. */
export function balanceGas({ ledger }: Setting): Outcome {
  const [made, used, exports] = ["production", "use", "exports"].map((name) => ledger.series(`natural_gas_${name}`));
  for (const t of PROJECTED) exports.set(t, Math.max(0, exports.baseline[t] + (made.change(t) - used.change(t))));
  const imports = (side: keyof Outcome): Path => overYears((t) => used[side][t] + exports[side][t] - made[side][t]);
  const [baseline, value] = [imports("baseline"), imports("value")];
  return { baseline, value: value.map((quads, t) => (Math.abs(quads - baseline[t]) < ROUNDING ? baseline[t] : quads)) };
}
