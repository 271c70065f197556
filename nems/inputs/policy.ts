import type { UserSector } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled, YEARS } from "../../schemas/dimensions/years.js";
import { byYear, type Comparison, compared, differenceOf } from "./comparison.js";
import type { Switches } from "./drivers.js";

/** A fee's keys in a scenario, but for its price. */
export interface FeeTerms {
  readonly recycle?: Readonly<Record<string, number>>;
  readonly neutral?: boolean;
  readonly covers?: readonly UserSector[];
}

export interface Levy {
  readonly terms: FeeTerms;
  /** Beyond the reference path's, in billion base-year dollars. */
  readonly revenue: Path;
}

// NEMS returns revenue as a sum taken off personal or corporate taxes, which leaves their marginal rates alone.
const TAX_MODES: Readonly<Record<number, FeeTerms>> = {
  1: { recycle: { households: 1 } },
  2: { recycle: { business: 1 } },
  3: {},
  4: { recycle: { households: 1 }, neutral: true },
  5: { recycle: { business: 1 }, neutral: true },
  6: { covers: ["transportation"] },
};
const FUEL_CREDITS_MODE = 6;

/** In billion dollars a year, and in dollars a vehicle. Less is not worth a warning. */
const NOTABLE = { revenue: 1, vehiclePrice: 100 };
/** A charge on no more than this times power plants' carbon is taken to fall on them alone. */
const POWER_ALONE = 1.25;

const emissionRevenue = (figure: (column: string) => number): number =>
  figure("EmisRev_Total") + figure("EmisRev_Cover");

/** The revenue that NEMS's prices hold, if the case does anything with it. `inflation` is from NEMS's dollars to ours. */
export function levyOf(comparison: Comparison, { taxMode }: Switches, inflation: number): Levy | undefined {
  const isCredits = taxMode === FUEL_CREDITS_MODE;
  const change = differenceOf(comparison, isCredits ? (figure) => figure("RINRevenue") / 1000 : emissionRevenue);
  const revenue = scaled(change, inflation);
  const yearOf = (test: (billions: number) => boolean): number | undefined => YEARS[revenue.findIndex(test)];
  const [gain, loss] = [yearOf((one) => one > NOTABLE.revenue), yearOf((one) => one < -NOTABLE.revenue)];
  const terms = TAX_MODES[taxMode];
  if (!terms) {
    if (gain)
      comparison.warn(
        `NEMS has carbon revenue from ${gain}, but taxmode is 0, so no government collects it. Set MACTAX to 1 to 5.`,
      );
    return undefined;
  }
  if (loss) comparison.warn(`NEMS's revenue is below the reference's, first in ${loss}. A shortfall is taken as none.`);
  if (!revenue.some((billions) => billions > 0)) return undefined;
  const covers = !isCredits && isOnPowerAlone(comparison) ? { covers: ["power" as const] } : {};
  return { terms: { ...terms, ...covers }, revenue: revenue.map((billions) => Math.max(0, billions)) };
}

/** Revenue over price is the carbon that is charged. */
function isOnPowerAlone(comparison: Comparison): boolean {
  const current = (level: (figure: (column: string) => number) => number): Path =>
    compared(comparison, level, 0, (now) => now);
  const fromPower = current((figure) => (figure("CarbPen_Resulting") * figure("CarbEm_ElGenTotal")) / 1000);
  return current(emissionRevenue).every((billions, t) => billions <= POWER_ALONE * fromPower[t]);
}

const MOST_ROUNDS = 20;
const SETTLED = 1e-6;

/**
 * The fee at which our emissions yield NEMS's revenue. It moves no price that NEMS gives, since those hold the charge
 * already. It does move a few that NEMS lacks, and their use, so it is found by iteration.
 */
export async function priceYielding(revenue: Path, revenueAt: (price: Path) => Promise<Path>): Promise<Path> {
  let price = revenue.map((billions): number => (billions > 0 ? 1 : 0));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [tried, raised] = [price, await revenueAt(price)];
    price = overYears((t) => (raised[t] > 0 ? (tried[t] * revenue[t]) / raised[t] : 0));
    if (price.every((one, t) => Math.abs(one - tried[t]) <= SETTLED * one)) return price;
  }
  throw new Error("no carbon fee yields NEMS's revenue. Check EmisRev_Total_A and EmisRev_Cover_A in ALTDATA.CSV.");
}

/** The change in NEMS's price of a new light vehicle, in base-year dollars, if the case imposes it. */
export function vehicleCostOf(
  comparison: Comparison,
  { imposesVehiclePrice }: Switches,
  inflation: number,
): Record<number, number> | undefined {
  const cost = scaled(
    differenceOf(comparison, (figure) => figure("TranPrice_AvgVehicle")),
    1000 * inflation,
  );
  if (imposesVehiclePrice) return cost.some(Boolean) ? byYear(cost, comparison.firstYear) : undefined;
  if (cost.some((dollars) => Math.abs(dollars) > NOTABLE.vehiclePrice))
    comparison.warn(
      "NEMS's vehicle price has moved, but cafemode is 0, so it is not imposed. To impose it, set MACCAFE.",
    );
  return undefined;
}

/** The unit of NEMS's column is not documented, so no revenue can be worked out from it. */
export function warnOfHighwayTax(comparison: Comparison): void {
  if (differenceOf(comparison, (figure) => figure("TranTax_HwyFuel")).some(Boolean))
    comparison.warn(
      "NEMS's tax on highway fuel has moved. Its prices hold it, but it is collected only if the scenario has a policy.energy_tax.",
    );
}
