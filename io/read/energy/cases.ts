import { InputError, unknownName } from "../../../schemas/errors.js";
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import { keyword } from "../../../schemas/words.js";
import { nameOf, type Reading } from "./reading.js";

export interface Chosen {
  readonly reading: Reading;
  /** The same series in the reference case, if the scenario names one. */
  readonly reference?: Reading;
}

/** EIA's files name one case in several ways, such as "AEO2022 Reference case" and "Reference". */
const loosely = (name: string): string => keyword(name).replace(/^aeo\d{4}_|_case$/g, "");

function inCase(readings: readonly Reading[], name: string | undefined): Reading[] {
  if (name === undefined) return [];
  for (const form of [keyword, (one: string) => keyword(one).replace(/_case$/, ""), loosely]) {
    const found = readings.filter((reading) => reading.case && form(reading.case) === form(name));
    if (new Set(found.map((reading) => keyword(reading.case))).size === 1) return found;
  }
  return [];
}

/** Each file's readings that the scenario uses: those of its case, those without a case, and those of its reference. */
export function chooseCase(
  files: readonly (readonly Reading[])[],
  energy: ResolvedScenario["energy"],
): { given: Reading[]; references: Reading[] } {
  const casesIn = (readings: readonly Reading[]): string[] => [
    ...new Set(readings.flatMap((reading) => reading.case ?? [])),
  ];
  const cases = casesIn(files.flat());
  const distinct = new Set(cases.map(loosely)).size;
  if (
    energy.case === undefined &&
    (distinct > 1 || files.some((one) => casesIn(one).length > 1) || (distinct === 1 && energy.reference))
  )
    throw new InputError(
      `choose a case with energy.case, or --case. The file holds: ${cases.slice(0, 40).join(", ")}.`,
      { path: ["energy", "file"] },
    );
  const [given, references] = (["case", "reference"] as const).map((key) => {
    const name = energy[key] ?? (key === "case" ? cases[0] : undefined);
    const found = files.flatMap((readings) => inCase(readings, name));
    if (name === undefined || found.length > 0) return found;
    const problem =
      cases.length > 0
        ? unknownName("case", name, cases)
        : `the energy file has no cases. Remove this key, or give the file a "case" column.`;
    throw new InputError(problem, { path: ["energy", key] });
  });
  const used = new Set([...given, ...references]);
  const idle = files.find((readings) => readings.every((reading) => reading.case && !used.has(reading)));
  if (idle)
    throw new InputError(
      `this file lacks the scenario's case. It holds: ${casesIn(idle).slice(0, 40).join(", ")}. Remove it, or download that case.`,
      { file: idle[0].place.file },
    );
  return { given: [...given, ...files.flat().filter((reading) => !reading.case)], references };
}

export function paired({ given, references }: { given: readonly Reading[]; references: readonly Reading[] }): Chosen[] {
  const yardsticks = joined(references);
  return [...joined(given)].map(([name, reading]) => {
    if (references.length === 0 || !reading.case) return { reading };
    const reference = yardsticks.get(name);
    if (!reference)
      throw new InputError(`${name} has no row in the case "${references[0].case}". Add one.`, reading.place);
    return { reading, reference };
  });
}

/** One reading for each series. Files may share a series out by year, as pages of EIA's API do. */
function joined(readings: readonly Reading[]): Map<string, Reading> {
  const byName = new Map<string, Reading>();
  for (const reading of readings) {
    const first = byName.get(nameOf(reading));
    if (first && (first.unit !== reading.unit || [...reading.cells.keys()].some((year) => first.cells.has(year))))
      throw new InputError(
        `${nameOf(reading)} is also given at ${first.place.file}:${first.place.line}. Keep one.`,
        reading.place,
      );
    byName.set(nameOf(reading), first ? { ...first, cells: new Map([...first.cells, ...reading.cells]) } : reading);
  }
  return byName;
}
