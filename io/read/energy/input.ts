import type { Table } from "apache-arrow";
import { tableFromSeries } from "../../../schemas/arrow/build.js";
import { coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import type { TableOf, TableSchema } from "../../../schemas/arrow/table.js";
import { DIVISIONS, type Division } from "../../../schemas/dimensions/regions.js";
import { type Path, times } from "../../../schemas/dimensions/years.js";
import { changePath } from "../../../schemas/files/change.js";
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import { remembered } from "../../../schemas/remember.js";
import { energyBaseline, energyInput } from "../../../schemas/tables/energy.js";
import { nationalBaseline } from "../../../schemas/tables/national.js";
import { divisionInput, divisionLevels } from "../../../schemas/tables/regional.js";
import { someOf } from "../../../schemas/words.js";
import { chooseCase, paired } from "./cases.js";
import { type EnergyFile, readEnergyFile } from "./file.js";
import { ratioOf, type Yardsticks } from "./ratios.js";
import { isReading, nameOf } from "./reading.js";

type Energy = ResolvedScenario["energy"];

/** What became of one row or column of an energy file. */
export interface InputRow {
  readonly file: string;
  readonly line: number;
  readonly label: string;
  readonly case: string;
  readonly status: "used" | "reference" | "ignored";
  /** With its division, if it has one. */
  readonly series: string;
  readonly unit: string;
  /** Why it was ignored. */
  readonly reason: string;
}

export interface FileInput {
  /** Ratios to the baseline, by `nameOf`. */
  readonly ratios: ReadonlyMap<string, Path>;
  readonly warnings: readonly string[];
  readonly rows: readonly InputRow[];
}

const MOST_NAMED = 3;

export function fileInput(
  energy: Energy,
  files: readonly EnergyFile[],
  packTable: <S extends TableSchema>(schema: S) => TableOf<S>,
): FileInput {
  if (files.length === 0) return { ratios: new Map(), warnings: [], rows: [] };
  const found = files.map(readEnergyFile);
  const chosen = chooseCase(
    found.map((entries) => entries.filter(isReading)),
    energy,
  );
  const warnings: string[] = [];
  if (/economic growth/i.test(energy.case ?? ""))
    warnings.push(
      `the case "${energy.case}" differs in its economy, and only its energy series are used here. For that economy, set growth: low or high.`,
    );
  const notes = new Map<string, string[]>();
  const yardsticks: Yardsticks = {
    baselineOf({ series, division }) {
      const national = pathsOf(packTable(energyBaseline), "value", "variable").get(series);
      return division
        ? times(national, pathsOf(packTable(divisionLevels), "value", "region", "variable").get(division, series))
        : national;
    },
    gdpPrice: () => pathsOf(packTable(nationalBaseline), "value", "variable").get("gdp_price_index"),
    earlierPrice(year) {
      const { has, get } = coefficientsOf(packTable(coefficientTable("input")), {});
      return has("gdp_price_index", String(year)) ? get("gdp_price_index", String(year)) : undefined;
    },
    dollarYear: energy.dollar_year,
    decimal: energy.decimal,
    warn: (message) => warnings.push(message),
    note: (reading, what) => remembered(notes, `${reading.place.file}: ${what}`, () => []).push(nameOf(reading)),
  };
  const ratios = new Map(paired(chosen).map((one) => [nameOf(one.reading), ratioOf(one, yardsticks)]));
  for (const [what, names] of notes) warnings.push(`${what} (${someOf(names, MOST_NAMED)})`);

  const statuses = new Map<object, InputRow["status"]>([
    ...chosen.references.map((one) => [one, "reference"] as const),
    ...chosen.given.map((one) => [one, "used"] as const),
  ]);
  const rows = found.flat().map((entry): InputRow => {
    const about = {
      ...entry.place,
      label: entry.label,
      case: entry.case ?? "",
      status: statuses.get(entry) ?? "ignored",
    };
    if (!isReading(entry)) return { ...about, series: "", unit: "", reason: entry.reason };
    return {
      ...about,
      series: nameOf(entry),
      unit: entry.unit ?? "",
      reason: statuses.has(entry) ? "" : "another case",
    };
  });
  return { ratios, warnings, rows };
}

/** The tables `energy_input` and `division_input`: the files' ratios, with the scenario's changes on top. */
export function energyInputTables(
  fromFiles: ReadonlyMap<string, Path>,
  { change, divisions = {} }: Energy,
  start: number,
): { national: Table; byDivision: Table } {
  const ratios = new Map(fromFiles);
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
