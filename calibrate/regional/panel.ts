import { panelSlope } from "../../numerics/pooling.js";
import type { Estimate } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import { type Annual, remembered } from "../common/annual.js";
import type { ByState, States } from "./states.js";

const SPAN = 3;
/** The last year of each three-year change. They do not overlap, and end before the pandemic. */
const PERIODS = [2001, 2004, 2007, 2010, 2013, 2016, 2019];
export const PANEL_TEXT = `states, three-year changes ${PERIODS[0] - SPAN}-${PERIODS.at(-1)}`;
// The lines of GDP by state that add up to it, with mining and manufacturing in their finest detail.
const LINES = [
  4, 5, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 45, 51,
  56, 60, 64, 65, 69, 70, 75, 82, 84, 85, 86,
];

export const periodsOf = ({ lastYear }: States): number[] => PERIODS.filter((year) => year <= lastYear);

/** The change in a log over a period. It is NaN unless both ends are above zero. */
export function growth(level: ByState): ByState {
  return (fips) => {
    const own = level(fips);
    return (year) => (own(year) > 0 && own(year - SPAN) > 0 ? Math.log(own(year) / own(year - SPAN)) : Number.NaN);
  };
}

export function yearBefore(change: ByState): ByState {
  return (fips) => (year) => change(fips)(year - 1);
}

/** The growth that a state would have if each of its industries grew as the nation's did (Bartik, 1991). */
export function mixGrowth(states: States): ByState {
  const known = new Map<string, Annual>();
  for (const { fips } of states.all) {
    const grown = (line: number, year: number): number => {
      const of = states.product(line);
      return (of(fips)(year - SPAN) * of("00")(year)) / of("00")(year - SPAN);
    };
    known.set(
      fips,
      remembered((year) => Math.log(sumBy(LINES, (line) => grown(line, year)) / states.product(1)(fips)(year - SPAN))),
    );
  }
  return (fips) => known.get(fips) as Annual;
}

/**
 * The slope of one change on another, with each state's trend and each period's national change taken out.
 * States weigh by the root of their mean `size`. Those with a gap are left out.
 */
export function stateSlope(states: States, y: ByState, x: ByState, instrument: ByState, size: ByState): Estimate {
  const periods = periodsOf(states);
  const members = states.all.map(({ fips }) => ({
    weight: Math.sqrt(sumBy(periods, size(fips))),
    y: periods.map(y(fips)),
    x: periods.map(x(fips)),
    instrument: periods.map(instrument(fips)),
  }));
  return panelSlope(members.filter((member) => Object.values(member).flat().every(Number.isFinite)));
}
