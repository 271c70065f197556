// For a page in a browser, so nothing here may reach Node.
import type { ResolvedScenario } from "../../../schemas/files/scenario.js";
import type { Pack } from "../pack/pack.js";
import { type SheetOptions, sheetsIn } from "../sheets/bytes.js";
import { casesIn, type EnergyFile } from "./file.js";
import { type FileInput, fileInput } from "./input.js";

export interface OpenedFile {
  /** For the `files` of a model, under the name that `energy.file` gives. */
  readonly file: EnergyFile;
  /** What `energy.case` and `energy.reference` can be. None if the file has no cases. */
  readonly cases: readonly string[];
  /** Its ratios to the pack's reference baseline, with its warnings and a line in sum. */
  input(pack: Pack, energy?: Partial<ResolvedScenario["energy"]>): FileInput;
}

/** Throws an `InputError` for a file that gives no series. For xlsx and xls, pass `{ workbook: readWorkbook }`. */
export async function energyFileFrom(name: string, bytes: Uint8Array, options?: SheetOptions): Promise<OpenedFile> {
  const file = { path: name, sheets: await sheetsIn(name, bytes, options) };
  return {
    file,
    cases: casesIn([file]),
    input: (pack, energy) =>
      fileInput({ change: {}, ...energy }, [file], (schema) => pack.table(schema, "reference").table()),
  };
}
