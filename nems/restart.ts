import { type NumberArray, readNpz } from "../io/read/npz.js";
import { sumBy } from "../numerics/sum.js";
import { InputError } from "../schemas/errors.js";
import type { Growth } from "../schemas/files/pack.js";
import { someOf } from "../schemas/words.js";
import { GROWTH_MODES } from "./inputs/drivers.js";
import { NEMS_YEARS } from "./layout/years.js";
import { type Economy, ROWS, rowNamed, type Stored } from "./returns/rows.js";

const STORED = ROWS.flatMap(({ stored }) => stored);
const ARRAYS = [...new Set(STORED.map(({ array }) => array))];
const GROWTH_MODE = "NCNTRL/mmac";

/** NEMS keeps the deflator from 1987, with that year as 1. Its 1987 value is 57.04075 where 2012 is 100. */
const DEFLATOR = { array: "MACOUT/mc_jpgdp", earlierYears: 3, scale: 57.04075 };
/** 55 industries and 7 subtotals. In AEO2023 the same places hold other industries. */
const SHIPMENTS = { array: "MACOUT/mc_revind", length: 62 };

const EDITION = "Give the restart.npz of an AEO2025 or AEO2026 run.";

/** The macro solution that a restart file holds, and its growth case if it tells. */
export function readRestart(file: string): { economy: Economy; growth?: Growth } {
  const arrays = readNpz(file, [...ARRAYS, GROWTH_MODE]);
  const refuse = (problem: string): never => {
    throw new InputError(problem, { file });
  };
  const missing = ARRAYS.filter((name) => !arrays.has(name));
  if (missing.length > 0) refuse(`it lacks the array ${someOf(missing, 3)}. ${EDITION}`);
  for (const name of ARRAYS) {
    const [{ shape }, least] = [arrays.get(name) as NumberArray, leastShape(name)];
    const mustEqual = (d: number): boolean => d === least.length - 1 || name === SHIPMENTS.array;
    if (shape.length !== least.length || shape.some((n, d) => (mustEqual(d) ? n !== least[d] : n < least[d])))
      refuse(`${name} is ${shape.join(" x ")}, not ${least.join(" x ")}, so this is another edition. ${EDITION}`);
  }

  const figureOf = ({ array, at }: Stored, y: number): number => {
    const { earlierYears = 0, scale = 1 } = array === DEFLATOR.array ? DEFLATOR : {};
    const value = (arrays.get(array) as NumberArray).at(...at.map((place) => place - 1), y + earlierYears);
    const where = `${array}${at.length > 0 ? `(${at})` : ""}`;
    if (Number.isFinite(Math.fround(scale * value))) return scale * value;
    return refuse(`${where} is ${value} in ${NEMS_YEARS[y]}. Give the restart file of a run that ended well.`);
  };
  const economy = ROWS.map(({ stored }) => NEMS_YEARS.map((_, y) => sumBy(stored, (one) => figureOf(one, y))));
  // Without feedback NEMS sets its macro series to 1.
  for (const name of ["GDPR", "JPGDP"]) {
    const y = economy[rowNamed(name)].findIndex((value) => value <= 1);
    if (y >= 0)
      refuse(
        `it holds no macro solution: ${name} is ${economy[rowNamed(name)][y]} in ${NEMS_YEARS[y]}. Give the restart file of a run with EXM=1 and MACFDBK=1.`,
      );
  }
  const mode = arrays.get(GROWTH_MODE);
  return { economy, growth: mode?.shape.every((n) => n === 1) ? GROWTH_MODES[mode.at()] : undefined };
}

function leastShape(name: string): number[] {
  const places = STORED.filter(({ array }) => array === name).map(({ at }) => at);
  const lengths = places[0].map((_, d) => Math.max(...places.map((at) => at[d])));
  if (name === SHIPMENTS.array) lengths[1] = SHIPMENTS.length;
  return [...lengths, NEMS_YEARS.length + (name === DEFLATOR.array ? DEFLATOR.earlierYears : 0)];
}
