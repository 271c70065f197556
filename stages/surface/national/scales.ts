import { SPENDING_GROUPS } from "../../../schemas/dimensions/spending.js";
import { UNITS } from "../../../schemas/dimensions/units.js";
import { overYears, type Path, scaled, sumOf } from "../../../schemas/dimensions/years.js";
import type { ModelInput } from "../../../schemas/tables/drivers.js";
import { nationalResult } from "../../../schemas/tables/national.js";
import type { Setting } from "../../national/inputs.js";
import { PRIMARY_VARIABLES } from "../../national/outcomes.js";
import { CONSUMER_FUELS } from "./drivers.js";

const GROUPS = new Map(Object.entries(SPENDING_GROUPS).map(([name, { categories }]) => [`real_${name}`, categories]));
const FUEL_TRADE = ["fuel_exports", "fuel_imports"] as const;

/** The changes of the variables that the energy scenario sets. */
export function energyChanges({ baseline, ratio, flow, share }: Setting): Map<string, Path> {
  const change = (name: string, deviation: (t: number) => number): [string, Path] => {
    const level = baseline.get(`real_${name}`);
    return [`real_${name}`, overYears((t) => level[t] * deviation(t))];
  };
  return new Map([
    ...CONSUMER_FUELS.map((fuel) => {
      const used = ratio(`real_${fuel}` as ModelInput);
      return change(fuel, (t) => used[t] - 1);
    }),
    ...FUEL_TRADE.map((side) => {
      const [more, level] = [flow(side), share(side)];
      return change(side, (t) => more[t] / level[t]);
    }),
  ]);
}

/** What the surface gives: the rest. */
export const SURFACE_VARIABLES: readonly string[] = PRIMARY_VARIABLES.filter(
  (name) => ![...CONSUMER_FUELS, ...FUEL_TRADE].some((set) => name === `real_${set}`),
);

export function surfaceUnit(variable: string): "points" | "percent" | "percent of GDP" {
  const { unit, differenceOnly } = nationalResult.variables[variable];
  if (unit === UNITS.percent) return "points";
  return differenceOnly || GROUPS.has(variable) ? "percent of GDP" : "percent";
}

/** The change in a variable for each of its surface's units. */
export function scaleOf({ baseline, share }: Pick<Setting, "baseline" | "share">, variable: string): Path {
  const level = baseline.get(variable);
  const categories = GROUPS.get(variable);
  if (categories) {
    const ofGdp = sumOf(categories.map(share));
    return overYears((t) => level[t] / ofGdp[t]);
  }
  const unit = surfaceUnit(variable);
  if (unit === "points") return overYears(() => 1);
  return scaled(
    unit === "percent" ? level : baseline.get(variable.startsWith("real_") ? "real_gdp" : "nominal_gdp"),
    0.01,
  );
}
