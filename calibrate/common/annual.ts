import { chainedPrices } from "../../numerics/chain.js";
import { type Estimate, regress } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import { fadedYears, overYears, type Path, YEARS, yearsFrom } from "../../schemas/dimensions/years.js";

/** A series of any span. Asking for a year that it lacks is an error. */
export type Annual = (year: number) => number;

/** The year whose prices real series use. */
export const REFERENCE_YEAR = 2017;
/** The first year of BEA's industry accounts. */
export const FIRST_DATA_YEAR = 1997;
/** Changes to estimate on: all that the industry accounts allow, before the pandemic. */
export const SAMPLE = { first: 1999, last: 2019 } as const;

export function pathOf(series: Annual): Path {
  return overYears((t) => series(YEARS[t]));
}

export function annualOf(path: Path): Annual {
  return (year) => path[YEARS.indexOf(year)];
}

export function add(...parts: readonly Annual[]): Annual {
  return (year) => sumBy(parts, (part) => part(year));
}

export function product(...parts: readonly Annual[]): Annual {
  return (year) => parts.reduce((result, part) => result * part(year), 1);
}

export function ratio(top: Annual, bottom: Annual): Annual {
  return (year) => top(year) / bottom(year);
}

/** `series` through `last`, then at the growth rates of `guide`. */
export function extend(series: Annual, last: number, guide: Annual): Annual {
  return (year) => (year <= last ? series(year) : (series(last) * guide(year)) / guide(last));
}

/** `series` from `first`, and before it at the growth rates of `guide`. */
export function extendBack(series: Annual, first: number, guide: Annual): Annual {
  return (year) => (year >= first ? series(year) : (series(first) * guide(year)) / guide(first));
}

export function remembered(series: Annual): Annual {
  const values = new Map<number, number>();
  return (year) => {
    if (!values.has(year)) values.set(year, series(year));
    return values.get(year) as number;
  };
}

export function difference(series: Annual): Annual {
  return (year) => series(year) - series(year - 1);
}

export function logChange(series: Annual): Annual {
  return (year) => Math.log(series(year) / series(year - 1));
}

export function lagged(series: Annual): Annual {
  return (year) => series(year - 1);
}

/** The slopes of `y` on `xs`, with an intercept. */
export function slopes(
  y: Annual,
  xs: readonly Annual[],
  { first, last }: { first: number; last: number } = SAMPLE,
): Estimate[] {
  const years = yearsFrom(first, last);
  return regress(
    years.map(y),
    years.map((year) => [1, ...xs.map((x) => x(year))]),
  ).estimates.slice(1);
}

/** Something bought or made: its value at current prices, and its price. */
export interface Flow {
  readonly value: Annual;
  readonly price: Annual;
}

/** The Fisher chain price index of some flows, from the first data year to `last`; 1 in the reference year. */
export function chainPrice(parts: readonly Flow[], last: number): Annual {
  const periods = yearsFrom(FIRST_DATA_YEAR, last).map((year) =>
    parts.map(({ value, price }) => ({ value: value(year), price: price(year) })),
  );
  const index = chainedPrices(periods, REFERENCE_YEAR - FIRST_DATA_YEAR);
  return (year) => index[year - FIRST_DATA_YEAR];
}

/** The factor by which a fading trend, measured from `first` to `last`, has moved a series after `last`. */
export function fadingTrend(series: Annual, first: number, last: number): Annual {
  const growth = Math.log(series(last) / series(first)) / (last - first);
  return (year) => Math.exp(growth * fadedYears(year - last));
}
