import { LIMITS } from "../../io/read/limits.js";
import { readText } from "../../io/read/text.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { someOf } from "../../schemas/words.js";
import { COLUMNS } from "../layout/columns.js";
import { ENERGY_YEARS } from "../layout/years.js";

/** NEMS's energy results, as ALTDATA.CSV has them. */
export interface EnergyPath {
  readonly file: string;
  readonly text: string;
  /** `column` is without its `_A`. */
  value(column: string, year: number): number;
}

export const DEFLATOR_COLUMN = "JPGDP";

const HEADINGS = COLUMNS.map((column) => `${column}_A`);
const POSITIONS = new Map(COLUMNS.map((column, j) => [column, j]));
const FIGURE = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const CUT = "so the file is cut short. Check the disk's space, and run NEMS again.";

export function readEnergyPath(file: string): EnergyPath {
  const text = readText(file, LIMITS.documentBytes);
  const refuse = (problem: string, line?: number): never => {
    throw new InputError(problem, { file, line });
  };
  // No cell holds a comma.
  const [header, ...rows] = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(",").map((cell) => cell.replaceAll('"', "").trim()));
  if (rows.length === 0) refuse(`it has no figures, ${CUT}`);
  const layout = layoutProblem(header.slice(1));
  if (layout) refuse(`${layout} OpenMAM reads the ${COLUMNS.length} columns of AEO2025 and AEO2026.`, 1);

  const values = rows.map(([year, ...cells], y) => {
    const line = y + 2;
    if (cells.length < COLUMNS.length) refuse(`this line ends before ${HEADINGS[cells.length]}, ${CUT}`, line);
    if (cells.length > COLUMNS.length) refuse("this line has more cells than the header. Let NEMS write it.", line);
    if (Number(year) !== ENERGY_YEARS[y])
      refuse(`the year is "${year}". The lines must run from ${ENERGY_YEARS[0]} to ${LAST_YEAR}.`, line);
    return cells.map((cell, j) => {
      if (FIGURE.test(cell) && Number.isFinite(Number(cell))) return Number(cell);
      // NEMS lets a NaN pass in the years of history, of which only the deflator is read here.
      if (ENERGY_YEARS[y] <= BASE_YEAR && COLUMNS[j] !== DEFLATOR_COLUMN) return Number.NaN;
      return refuse(`${HEADINGS[j]} in ${year} is "${cell}", not a number. Check the NEMS module that gives it.`, line);
    });
  });
  if (values.length < ENERGY_YEARS.length) refuse(`it ends in ${rows.at(-1)?.[0]}, not ${LAST_YEAR}, ${CUT}`);
  if (!/(\d *"|\n)\s*$/.test(text)) refuse(`it ends within ${HEADINGS.at(-1)}, ${CUT}`, rows.length + 1);
  return { file, text, value: (column, year) => values[year - ENERGY_YEARS[0]][POSITIONS.get(column) as number] };
}

function layoutProblem(headings: readonly string[]): string | undefined {
  const [found, wanted] = [headings, HEADINGS].map((names) => names.map((name) => name.toLowerCase()));
  const missing = HEADINGS.filter((_, j) => !found.includes(wanted[j]));
  const unknown = headings.filter((_, j) => !wanted.includes(found[j]));
  const lacks = missing.length > 0 ? `it lacks the column ${someOf(missing, 3)}` : "";
  if (unknown.length > 0)
    return `${lacks ? `${lacks}, and` : "it"} has the unknown column ${someOf(unknown, 3)}, so it is of another edition.`;
  if (lacks) return `${lacks}.`;
  const j = found.findIndex((name, at) => name !== wanted[at]);
  return j < 0 ? undefined : `${headings[j]} is out of its place, so this is another edition's layout.`;
}
