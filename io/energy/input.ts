import type { Table } from "apache-arrow";
import { tableFromSeries } from "../../schemas/build.js";
import { changePath } from "../../schemas/change.js";
import { pathsOf } from "../../schemas/paths.js";
import type { ResolvedScenario } from "../../schemas/scenario.js";
import type { TableOf, TableSchema } from "../../schemas/table.js";
import { energyBaseline, energyInput } from "../../schemas/tables/energy.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { type Path, times } from "../../schemas/years.js";
import { chooseCase } from "./cases.js";
import { ratioOf } from "./ratios.js";
import type { Reading } from "./reading.js";

type Energy = ResolvedScenario["energy"];

/** What the scenario's files give, by series, as ratios to the baseline. */
export function fileRatios(
  energy: Energy,
  readings: readonly Reading[],
  packTable: <S extends TableSchema>(schema: S) => TableOf<S>,
  warn: (message: string) => void,
): Map<string, Path> {
  if (readings.length === 0) return new Map();
  const chosen = chooseCase(readings, energy);
  if (/economic growth/i.test(energy.case ?? "")) {
    warn(
      `the case "${energy.case}" differs in its economy, and only its energy series are used here. For that economy, set growth: low or high.`,
    );
  }
  const yardsticks = {
    baselineOf: (series: string) => pathsOf(packTable(energyBaseline), "value", "variable").get(series),
    gdpPrice: () => pathsOf(packTable(nationalBaseline), "value", "variable").get("gdp_price_index"),
    dollarYear: energy.dollar_year,
    warn,
  };
  return new Map(chosen.map((one) => [one.reading.series, ratioOf(one, yardsticks)]));
}

/** The table `energy_input`: the files' ratios with `change` on top. Sorted, so that the order of the input reaches no key. */
export function energyInputTable(fromFiles: ReadonlyMap<string, Path>, changes: Energy["change"]): Table {
  const ratios = new Map(fromFiles);
  for (const [series, change] of Object.entries(changes)) {
    const ratio = changePath(change).map((percent) => 1 + percent / 100);
    const under = ratios.get(series);
    ratios.set(series, under ? times(under, ratio) : ratio);
  }
  return tableFromSeries(
    energyInput,
    [...ratios].map(([variable, ratio]) => ({ variable, ratio })).sort((a, b) => (a.variable < b.variable ? -1 : 1)),
  );
}
