import type { Table } from "apache-arrow";
import { tableFromSeries } from "../../../schemas/arrow/build.js";
import { DIVISIONS, type Division } from "../../../schemas/dimensions/regions.js";
import { times } from "../../../schemas/dimensions/years.js";
import { changePath } from "../../../schemas/files/change.js";
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import { energyImplied, energyInput } from "../../../schemas/tables/energy.js";
import { divisionInput } from "../../../schemas/tables/regional.js";
import type { FileInput } from "./input.js";
import { nameOf } from "./reading.js";

type Energy = ResolvedScenario["energy"];

/** The tables `energy_input`, `energy_implied` and `division_input`: the files' ratios, with the scenario's changes on top. */
export function energyInputTables(
  fromFiles: Pick<FileInput, "ratios" | "inferred">,
  { change, divisions = {} }: Energy,
  start: number,
): { national: Table; implied: Table; byDivision: Table } {
  const ratios = new Map(fromFiles.ratios);
  const apply = (changes: Energy["change"] = {}, division?: Division): void => {
    for (const [series, one] of Object.entries(changes)) {
      const [name, ratio] = [
        nameOf({ series, division }),
        changePath(one, 0, start).map((percent) => 1 + percent / 100),
      ];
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
  const isImplied = (series: string): boolean => fromFiles.inferred.includes(series) && !(series in change);
  const ofNation = all.filter(({ region }) => !region);
  return {
    national: tableFromSeries(
      energyInput,
      ofNation.filter(({ variable }) => !isImplied(variable)),
    ),
    implied: tableFromSeries(
      energyImplied,
      ofNation.filter(({ variable }) => isImplied(variable)),
    ),
    byDivision: tableFromSeries(
      divisionInput,
      all.filter(({ region }) => region),
    ),
  };
}
