import { InputError, unknownName } from "../../schemas/errors.js";
import type { ResolvedScenario } from "../../schemas/scenario.js";
import { nameOf, type Reading } from "./reading.js";

export interface Chosen {
  readonly reading: Reading;
  /** The same series in the reference case, if the scenario names one. */
  readonly reference?: Reading;
}

/** The chosen case's series from all the files, and those of files without cases. */
export function chooseCase(readings: readonly Reading[], energy: ResolvedScenario["energy"]): Chosen[] {
  const cases = [...new Set(readings.flatMap((reading) => reading.case ?? []))];
  const inCase = (key: "case" | "reference", name: string): Reading[] => {
    const found = readings.filter((reading) => reading.case?.toLowerCase() === name.toLowerCase());
    if (found.length > 0) return found;
    const problem =
      cases.length > 0
        ? unknownName("case", name, cases)
        : `the energy file has no cases. Remove this key, or give the file a "case" column.`;
    throw new InputError(problem, { path: ["energy", key] });
  };
  if (energy.case === undefined && (cases.length > 1 || (cases.length === 1 && energy.reference))) {
    throw new InputError(`choose a case with energy.case. The file holds: ${cases.join(", ")}.`, {
      path: ["energy", "file"],
    });
  }
  const wanted = energy.case ?? cases[0];
  const chosen = once([...(wanted ? inCase("case", wanted) : []), ...readings.filter((reading) => !reading.case)]);
  const references = energy.reference ? once(inCase("reference", energy.reference)) : undefined;
  return chosen.map((reading) => {
    if (!references || !reading.case) return { reading };
    const reference = references.find((other) => nameOf(other) === nameOf(reading));
    if (!reference)
      throw new InputError(`${nameOf(reading)} has no row in the case "${energy.reference}". Add one.`, reading.place);
    return { reading, reference };
  });
}

function once(readings: readonly Reading[]): readonly Reading[] {
  for (const reading of readings) {
    const first = readings.find((other) => nameOf(other) === nameOf(reading)) as Reading;
    if (first !== reading)
      throw new InputError(
        `${nameOf(reading)} is also given at ${first.place.file}:${first.place.line}. Keep one.`,
        reading.place,
      );
  }
  return readings;
}
