// An anchor that does not belong to a run would misprice all of NEMS without a sign, so each step checks it.
import { InputError } from "../schemas/errors.js";
import type { AnchorManifest } from "../schemas/files/anchor.js";
import { DEFLATOR_COLUMN, type EnergyPath } from "./inputs/altdata.js";
import type { Switches } from "./inputs/drivers.js";
import { DOLLAR_YEAR, ENERGY_YEARS, yearAt } from "./layout/years.js";
import { type Economy, rowNamed } from "./returns/rows.js";

/** ALTDATA.CSV has five decimals, of numbers in single precision. */
const ROUNDING = 2e-5;

/** The GDP price index, with NEMS's dollar year as 1. */
export function deflatorOf(economy: Economy, year: number): number {
  const index = economy[rowNamed("JPGDP")];
  return index[yearAt(year)] / index[yearAt(DOLLAR_YEAR)];
}

/** ALTDATA.CSV has the deflator of the macro solution that NEMS last read. */
function refuseOtherDeflator(economy: Economy, energy: EnergyPath, years: readonly number[], meaning: string): void {
  for (const year of years) {
    const theirs = energy.value(DEFLATOR_COLUMN, year) / energy.value(DEFLATOR_COLUMN, DOLLAR_YEAR);
    const ours = deflatorOf(economy, year);
    if (Math.abs(theirs / ours - 1) <= ROUNDING) continue;
    throw new InputError(
      `its deflator ${DEFLATOR_COLUMN}_A is ${theirs.toFixed(5)} in ${year}, and the anchor's is ${ours.toFixed(5)}. ${meaning}`,
      { file: energy.file, line: year - ENERGY_YEARS[0] + 2 },
    );
  }
}

/** A reference energy path must come from the anchor's own solution. */
export function refuseOtherSolution(economy: Economy, energy: EnergyPath): void {
  const meaning = "So it cannot be the reference energy path. Start NEMS from the anchor's own restart file.";
  refuseOtherDeflator(economy, energy, ENERGY_YEARS, meaning);
}

/** Every case of an edition shares its history, but for the last year, which is partly a forecast. */
export function refuseOtherHistory(economy: Economy, energy: EnergyPath, { firstYear }: Switches): void {
  const history = ENERGY_YEARS.filter((year) => year < firstYear - 1);
  const meaning = "Their histories differ. Make the anchor from a restart file of this edition of NEMS.";
  refuseOtherDeflator(economy, energy, history, meaning);
}

export function refuseOtherCase(folder: string, manifest: AnchorManifest, { growth, firstYear }: Switches): void {
  const refuse = (problem: string): never => {
    throw new InputError(problem, { file: folder });
  };
  if ((manifest.growth ?? growth) !== growth)
    refuse(
      `the anchor is of the ${manifest.growth} growth case, and macmode in DRIVERS.PRG asks for the ${growth} one. Make an anchor from that case's restart file.`,
    );
  if ((manifest.first_year ?? firstYear) !== firstYear)
    refuse(
      `the anchor projects from ${manifest.first_year}, and s_fcst in DRIVERS.PRG from ${firstYear}. Make the anchor from a restart file of this edition of NEMS.`,
    );
}
