import { LIMITS } from "../../io/read/limits.js";
import { readText } from "../../io/read/text.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Growth } from "../../schemas/files/pack.js";

/** By the scenario key MMAC, which DRIVERS.PRG calls macmode. */
export const GROWTH_MODES: Readonly<Record<number, Growth | undefined>> = { 2: "reference", 4: "low", 5: "high" };
const LAST_TAX_MODE = 6;

/** The switches of a NEMS case. */
export interface Switches {
  readonly growth: Growth;
  /** The first projected year. */
  readonly firstYear: number;
  /** What becomes of carbon revenue. */
  readonly taxMode: number;
  readonly imposesVehiclePrice: boolean;
}

/** DRIVERS.PRG is a program for EViews. It is read as text, and never run. */
export function readDrivers(file: string): Switches {
  const lines = readText(file, LIMITS.documentBytes).split("\n");
  /** The number on the first line that has this form, if `problemOf` finds nothing wrong with it. */
  const first = (form: RegExp, problemOf: (value: number) => string | false): number | undefined => {
    const at = lines.findIndex((line) => form.test(line));
    if (at < 0) return undefined;
    const value = Number(form.exec(lines[at])?.[1]);
    const problem = problemOf(value);
    if (problem) throw new InputError(problem, { file, line: at + 1 });
    return value;
  };
  const scalar = (name: string, problemOf: (value: number) => string | false = () => false): number | undefined =>
    first(new RegExp(`^\\s*scalar\\s+${name}\\s*=\\s*(-?\\d+)\\s*$`, "i"), problemOf);
  const lacks = (what: string): never => {
    throw new InputError(`it has no line "${what}", so it is cut short or is not NEMS's. Let NEMS write it.`, { file });
  };

  scalar("mamlastyr", (year) => year !== LAST_YEAR && `mamlastyr is ${year}. Set AEOLSTYR to ${LAST_YEAR}.`);
  const firstYear = first(
    /^\s*sample\s+s_fcst\s+(\d{4})\b/i,
    (year) =>
      (year <= BASE_YEAR || year > LAST_YEAR) &&
      `s_fcst starts in ${year}, so this is another edition of NEMS. Use AEO2025 or AEO2026.`,
  );
  const growthMode = scalar(
    "macmode",
    (mode) => !GROWTH_MODES[mode] && `macmode is ${mode}. Set MMAC to 2 (reference), 4 (low growth) or 5 (high).`,
  );
  const taxMode = scalar(
    "taxmode",
    (mode) => (mode < 0 || mode > LAST_TAX_MODE) && `taxmode is ${mode}. Set MACTAX to 0 to ${LAST_TAX_MODE}.`,
  );
  return {
    firstYear: firstYear ?? lacks("sample s_fcst YEAR"),
    growth: GROWTH_MODES[growthMode ?? lacks("scalar macmode=N")] as Growth,
    taxMode: taxMode ?? 0,
    imposesVehiclePrice: (scalar("cafemode") ?? 0) !== 0,
  };
}
