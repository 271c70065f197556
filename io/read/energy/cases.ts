import { InputError, unknownName } from "../../../schemas/errors.js";
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import { keyword } from "../../../schemas/words.js";
import { looseCase } from "./eia/keys.js";
import { nameOf, type Reading } from "./reading.js";

export interface Chosen {
  readonly reading: Reading;
  /** The same series in the reference case, if the scenario names one. */
  readonly reference?: Reading;
}

export function caseNames(readings: readonly Reading[]): string[] {
  return [...new Set(readings.flatMap((reading) => reading.case ?? []))];
}

/** From the strictest. EIA's files name one case in several ways. */
const MATCHES: readonly ((reading: Reading, name: string) => boolean)[] = [
  (reading, name) => keyword(reading.case) === keyword(name),
  (reading, name) => keyword(reading.case).replace(/_case$/, "") === keyword(name).replace(/_case$/, ""),
  (reading, name) => reading.caseCode === keyword(name),
  (reading, name) => looseCase(reading.case ?? "") === looseCase(name),
];

/** Adds the rows that the case lacks, and whose keys say that they are of it, though their titles were changed. */
function withRetitled(found: readonly Reading[], readings: readonly Reading[]): Reading[] {
  const idOf = ({ row, series, division }: Reading): string => nameOf({ series: row ?? series, division });
  const [codes, ids] = [new Set(found.map(({ caseCode }) => caseCode)), new Set(found.map(idOf))];
  return [...found, ...readings.filter((one) => one.caseCode && codes.has(one.caseCode) && !ids.has(idOf(one)))];
}

function inCase(readings: readonly Reading[], name: string | undefined): Reading[] {
  if (name === undefined) return [];
  for (const matches of MATCHES) {
    const found = readings.filter((reading) => reading.case && matches(reading, name));
    if (new Set(found.map((reading) => keyword(reading.case))).size === 1) return withRetitled(found, readings);
  }
  return [];
}

/** Each file's readings that the scenario uses: those of its case, those without a case, and those of its reference. */
export function chooseCase(
  files: readonly (readonly Reading[])[],
  energy: ResolvedScenario["energy"],
): { given: Reading[]; references: Reading[] } {
  const cases = caseNames(files.flat());
  const distinct = new Set(cases.map(looseCase)).size;
  if (
    energy.case === undefined &&
    (distinct > 1 || files.some((one) => caseNames(one).length > 1) || (distinct === 1 && energy.reference))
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
      `this file lacks the scenario's case. It holds: ${caseNames(idle).slice(0, 40).join(", ")}. Remove it, or download that case.`,
      { file: idle[0].place.file },
    );
  return { given: [...given, ...files.flat().filter((reading) => !reading.case)], references };
}

/** Each series beside its reference. Both maps are by `nameOf`. */
export function paired(given: ReadonlyMap<string, Reading>, references: ReadonlyMap<string, Reading>): Chosen[] {
  const [{ case: referenceCase } = { case: undefined }] = references.values();
  return [...given].map(([name, reading]) => {
    if (references.size === 0 || !reading.case) return { reading };
    const reference = references.get(name);
    if (!reference) throw new InputError(`${name} has no row in the case "${referenceCase}". Add one.`, reading.place);
    return { reading, reference };
  });
}
