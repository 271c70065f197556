import { tableFromSeries } from "../arrow/build.js";
import { type Outcome, ratioOf } from "../arrow/outcome.js";
import type { TableOf } from "../arrow/table.js";
import { column, defineTable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";
import { overYears, type Path } from "../dimensions/years.js";
import type { Lookup } from "../lookup.js";
import { nationalResult } from "./national.js";

const NATIONAL = [
  "real_gdp",
  "real_disposable_income",
  "real_consumption",
  "gdp_price_index",
  "population",
  "housing_starts",
  "light_vehicle_sales",
];

/** Each is the output of a total in the table `industry`. */
export const OUTPUT_ACTIVITY: Readonly<Record<string, string>> = {
  industrial_output: "total_industrial",
  service_output: "total_services",
};

export const activity = defineTable({
  name: "activity",
  description: "The economy as an energy model sees it. Without a cycle it is the baseline",
  columns: { variable: column.label(), year: column.year(), ratio: column.number("ratio to baseline") },
  keys: ["variable", "year"],
  variables: {
    ...Object.fromEntries(NATIONAL.map((name) => [name, nationalResult.variables[name]])),
    industrial_output: { unit: UNITS.fixedDollars, description: "Output of the 35 industrial sectors" },
    service_output: { unit: UNITS.fixedDollars, description: "Output of the 10 service sectors" },
  },
});

export const convergence = defineTable({
  name: "convergence",
  description: "The largest change in each round of the energy-economy cycle",
  columns: {
    round: column.number("count"),
    measure: column.label(),
    variable: column.label(),
    in_year: column.number("year"),
    largest_change: column.number("percent of baseline"),
  },
  keys: ["round", "measure"],
});

export const BASELINE_ACTIVITY: TableOf<typeof activity> = tableFromSeries(
  activity,
  Object.keys(activity.variables ?? {}).map((variable) => ({ variable, ratio: overYears(() => 1) })),
);

/** The ratios of the table `activity`, from the national and industry results. */
export function activityIn(national: Lookup<Outcome>, industry: Lookup<Outcome>): Map<string, Path> {
  const outcomes = [
    ...NATIONAL.map((name) => [name, national.get(name)] as const),
    ...Object.entries(OUTPUT_ACTIVITY).map(([name, total]) => [name, industry.get(total)] as const),
  ];
  return new Map(outcomes.map(([name, outcome]) => [name, ratioOf(outcome)]));
}
