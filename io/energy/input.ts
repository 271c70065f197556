import type { Table } from "apache-arrow";
import { tableFromSeries } from "../../schemas/build.js";
import { changePath } from "../../schemas/change.js";
import { pathsOf } from "../../schemas/paths.js";
import { DIVISIONS, type Division } from "../../schemas/regions.js";
import type { ResolvedScenario } from "../../schemas/scenario.js";
import type { TableOf, TableSchema } from "../../schemas/table.js";
import { energyBaseline, energyInput } from "../../schemas/tables/energy.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { divisionInput, divisionLevels } from "../../schemas/tables/regional.js";
import { type Path, times } from "../../schemas/years.js";
import { chooseCase } from "./cases.js";
import { ratioOf } from "./ratios.js";
import { nameOf, type Reading } from "./reading.js";

type Energy = ResolvedScenario["energy"];

/** What the scenario's files give, by `nameOf`, as ratios to the baseline. */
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
    baselineOf({ series, division }: Reading): Path {
      const national = pathsOf(packTable(energyBaseline), "value", "variable").get(series);
      return division
        ? times(national, pathsOf(packTable(divisionLevels), "value", "region", "variable").get(division, series))
        : national;
    },
    gdpPrice: () => pathsOf(packTable(nationalBaseline), "value", "variable").get("gdp_price_index"),
    dollarYear: energy.dollar_year,
    warn,
  };
  return new Map(chosen.map((one) => [nameOf(one.reading), ratioOf(one, yardsticks)]));
}

/** The tables `energy_input` and `division_input`: the files' ratios, with the scenario's changes on top. */
export function energyInputTables(
  fromFiles: ReadonlyMap<string, Path>,
  { change, divisions = {} }: Energy,
): { national: Table; byDivision: Table } {
  const ratios = new Map(fromFiles);
  const apply = (changes: Energy["change"] = {}, division?: Division): void => {
    for (const [series, one] of Object.entries(changes)) {
      const [name, ratio] = [nameOf({ series, division }), changePath(one).map((percent) => 1 + percent / 100)];
      const under = ratios.get(name);
      ratios.set(name, under ? times(under, ratio) : ratio);
    }
  };
  apply(change);
  for (const division of DIVISIONS) apply(divisions[division], division);
  // Sorted, so that the order of the input reaches no key.
  const all = [...ratios]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, ratio]) => {
      const [variable, region] = name.split(".").reverse();
      return { region, variable, ratio };
    });
  return {
    national: tableFromSeries(
      energyInput,
      all.filter(({ region }) => !region),
    ),
    byDivision: tableFromSeries(
      divisionInput,
      all.filter(({ region }) => region),
    ),
  };
}
