import { coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import type { TableOf, TableSchema } from "../../../schemas/arrow/table.js";
import { type Path, times } from "../../../schemas/dimensions/years.js";
import { InputError } from "../../../schemas/errors.js";
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import { energyBaseline } from "../../../schemas/tables/energy.js";
import { nationalBaseline } from "../../../schemas/tables/national.js";
import { divisionLevels } from "../../../schemas/tables/regional.js";
import { emptyCells, type InputRow, inputRows, Notes, passedOver, summaryOf } from "./account.js";
import { chooseCase, paired } from "./cases.js";
import { moveCharging, TRANSPORT_ELECTRICITY } from "./charging.js";
import { type EnergyFile, readEnergyFiles } from "./file.js";
import { ratioOf, type Yardsticks } from "./ratios.js";
import { isReading, nameOf, type Reading } from "./reading.js";
import { compose } from "./recipes.js";
import { inferWholesale } from "./wholesale.js";

export type { InputRow };

type Energy = ResolvedScenario["energy"];
type PackTable = <S extends TableSchema>(schema: S) => TableOf<S>;

export interface FileInput {
  /** Ratios to the baseline, by `nameOf`. */
  readonly ratios: ReadonlyMap<string, Path>;
  /** Those of them that no file gives: the wholesale prices that delivered ones imply. */
  readonly inferred: readonly string[];
  readonly warnings: readonly string[];
  readonly rows: readonly InputRow[];
  /** A line on what was read. Absent if there are no files. */
  readonly summary?: string;
}

/** `isTaxed` says that the scenario has a fee or tax on energy, which given prices already include. */
export function fileInput(
  energy: Energy,
  files: readonly EnergyFile[],
  packTable: PackTable,
  isTaxed = false,
): FileInput {
  if (files.length === 0) return { ratios: new Map(), inferred: [], warnings: [], rows: [] };
  const found = readEnergyFiles(files, energy.sheet);
  const chosen = chooseCase(
    found.map((entries) => entries.filter(isReading)),
    energy,
  );
  const [warnings, notes] = [[] as string[], new Notes()];
  const yardsticks = yardsticksOf(energy, packTable, warnings, notes);
  const [given, reference] = [chosen.given, chosen.references].map((rows) => {
    const composed = compose(rows, { hasReference: chosen.references.length > 0, decimal: energy.decimal });
    moveCharging(composed.readings, () => yardsticks.baselineOf({ series: TRANSPORT_ELECTRICITY }), energy.decimal);
    return composed;
  });
  const [readings, references] = [given, reference].map((one) => [...one.readings.values()]);
  const title = readings.find((one) => one.case)?.case ?? "";
  if (/economic growth|^[hl]m\d{4}$|macro$/i.test(title))
    warnings.push(
      `the case "${title}" differs in its economy, and only its energy series are used here. For that economy, set growth: low or high.`,
    );
  warnings.push(...passedOver(found, given), ...emptyCells([...new Set([...readings, ...references])]));
  if (readings.length === 0) throw nothingUsable(given.reasons);

  const pairs = paired(given.readings, reference.readings);
  const ratios = withoutGaps(new Map(pairs.map((one) => [nameOf(one.reading), ratioOf(one, yardsticks)])));
  // A fee in delivered prices would pass for dearer fuel at the wellhead.
  const isTelling = (one: Reading): boolean =>
    energy.infer_wholesale ?? (one.source === "eia" && !isTaxed && !/fee|ghg|co2/i.test(title));
  const inferred = inferWholesale(
    pairs.filter(({ reading }) => isTelling(reading)),
    ratios,
    {
      baseline: (series) => yardsticks.baselineOf({ series }),
      passThrough: (stem) => coefficientsOf(packTable(coefficientTable("energy")), {}).get("pass_through", stem),
      warn: yardsticks.warn,
    },
  );
  return {
    ratios: new Map([...ratios, ...inferred]),
    inferred: [...inferred.keys()],
    warnings: [...warnings, ...notes.warnings()],
    rows: inputRows(found.flat(), given, reference),
    summary: summaryOf(readings, references, [...inferred.keys()]),
  };
}

function nothingUsable(reasons: ReadonlyMap<Reading, string>): InputError {
  const [[{ label, place }, reason]] = reasons;
  return new InputError(`no row makes a whole series. "${label}" is ${reason}. Download the whole table.`, place);
}

/** Where a division has no market its price moves as the nation's, and failing that stays at baseline. */
function withoutGaps(ratios: ReadonlyMap<string, Path>): Map<string, Path> {
  return new Map(
    [...ratios].map(([name, ratio]) => {
      const national = ratios.get(name.slice(name.indexOf(".") + 1));
      return [name, ratio.map((own, t) => (Number.isNaN(own) ? national?.[t] || 1 : own))];
    }),
  );
}

function yardsticksOf(energy: Energy, packTable: PackTable, warnings: string[], notes: Notes): Yardsticks {
  return {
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
    note: (reading, what) => notes.add(reading, what),
  };
}
