import { sumBy } from "../../numerics/sum.js";
import { FIRST_YEAR } from "../../schemas/dimensions/years.js";
import { DIVISION_CODES, ETHANOL } from "../layout/sectors.js";
import { NEMS_YEARS, yearAt } from "../layout/years.js";
import { IDENTITIES, type Identity } from "./identities.js";
import type { Ours } from "./ours.js";
import { type Economy, ROWS, rowNamed } from "./rows.js";
import type { Source } from "./source.js";

/** The anchor's parts add up if they come this near their whole, in every projected year. */
const ADDS_UP = 1e-3;
// Industries within divisions are met in turn, as in RAS, until they settle well within single precision.
const SETTLED = 1e-10;
const MOST_ROUNDS = 500;

/** The anchor, moved from `firstYear` on as our run moved from its baseline. */
export function movedEconomy(anchor: Economy, ours: Ours, firstYear: number): Economy {
  const paths = ROWS.map(({ source }) => source.path(ours));
  const years = NEMS_YEARS.filter((year) => year >= firstYear);
  const levelsIn = (year: number): number[] => anchor.map((row) => row[yearAt(year)]);
  const levels = years.map(levelsIn);
  const identities = IDENTITIES.filter((one) => one.isAlwaysMet || levels.every((level) => addsUp(one, level)));

  const economy = anchor.map((row) => [...row]);
  for (const [y, year] of years.entries()) {
    const changes = ROWS.map(({ source }, row) => changeOf(source, paths[row][year - FIRST_YEAR], row, levels[y]));
    addEthanol(changes);
    addPowerAndTelecom(changes);
    reconcile(identities, levels[y], changes);
    for (const [row, change] of changes.entries()) economy[row][yearAt(year)] += change;
  }
  return economy;
}

function changeOf({ rule }: Source, move: number, row: number, levels: readonly number[]): number {
  if (rule === "ratio") return levels[row] * (move - 1);
  if (rule === "difference") return move;
  return levels[rowNamed(rule === "share of GDP" ? "GDP" : "GDPR")] * move;
}

/** Our organic chemicals know nothing of NEMS's ethanol, which is a part of them. */
function addEthanol(changes: number[]): void {
  for (const region of ["", ...DIVISION_CODES.map((code) => `_${code}`)]) {
    const rowOf = (number: number): number => rowNamed(`REVIND${number}${region}`);
    for (const parent of ETHANOL.within) changes[rowOf(parent)] += changes[rowOf(ETHANOL.number)];
  }
}

/** We have its two parts, and not the whole. */
function addPowerAndTelecom(changes: number[]): void {
  for (const real of ["", "R"])
    changes[rowNamed(`IFNRESP${real}`)] = sumBy(["PP", "PC"], (part) => changes[rowNamed(`IFNRES${part}${real}`)]);
}

function gapOf({ whole, parts }: Identity, values: readonly number[]): number {
  return values[whole] - sumBy(parts, ({ row, sign }) => sign * values[row]);
}

function addsUp(identity: Identity, levels: readonly number[]): boolean {
  return Math.abs(gapOf(identity, levels)) <= ADDS_UP * Math.abs(levels[identity.whole]);
}

/**
 * Our weights are not the anchor's, so the parts' changes miss their whole's by a little. The parts share that gap in
 * proportion to their size.
 */
function reconcile(identities: readonly Identity[], levels: readonly number[], changes: number[]): void {
  const sizeOf = ({ row, yields }: Identity["parts"][number]): number =>
    yields ? Math.abs(levels[row] + (ROWS[row].source.rule === "ratio" ? changes[row] : 0)) : 0;
  for (let round = 0, isSettled = false; round < MOST_ROUNDS && !isSettled; round++) {
    isSettled = true;
    for (const identity of identities) {
      const [gap, size] = [gapOf(identity, changes), sumBy(identity.parts, sizeOf)];
      if (size === 0 || Math.abs(gap) <= SETTLED * size) continue;
      isSettled = false;
      for (const part of identity.parts) changes[part.row] += (part.sign * gap * sizeOf(part)) / size;
    }
  }
}
