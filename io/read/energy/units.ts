import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import { toDollarsPerMMBtu } from "../../../schemas/dimensions/fuels.js";
import {
  GALLONS_PER_BARREL,
  MMBTU_PER_BARREL,
  MMBTU_PER_GJ,
  MMBTU_PER_KWH,
  MMBTU_PER_MCF,
} from "../../../schemas/dimensions/heat.js";
import { BASE, BASE_YEAR, FIRST_YEAR, overYears, type Path } from "../../../schemas/dimensions/years.js";
import { InputError, type Place } from "../../../schemas/errors.js";
import type { Reading } from "./reading.js";

export type DollarYear = number | "nominal";

/** A unit that suits its series. `factor` gives the pack's unit, apart from the dollar year. */
export interface Unit {
  readonly factor: number;
  readonly dollarYear?: DollarYear;
}

export interface Dollars {
  /** Serves where a unit has none. */
  readonly dollarYear?: DollarYear;
  gdpPrice(): Path;
  /** The GDP price index of a year before the baseline's first, if the pack has it. */
  earlierPrice(year: number): number | undefined;
}

export function isPercent({ unit }: Pick<Reading, "unit">): boolean {
  return /^(%|percent|pct)( (change|from baseline))?$/i.test(unit ?? "");
}

function barrelOf(series: string): number | undefined {
  return Object.entries(MMBTU_PER_BARREL).find(([fuel]) => series.includes(fuel))?.[1];
}

const isGas = (series: string): boolean => /natural_gas_(?!liquids)/.test(series);
const DAYS = 365.25;
// Of the coal mined in 2011, from the two minemouth prices of AEO2013's Table 1.
const MMBTU_PER_TON = 20.14;

/** Million Btu in each measure that a fuel is priced by. */
function measuresOf(series: string): Record<string, number> {
  const barrel = barrelOf(series);
  return {
    ...(barrel && { b: barrel, gal: barrel / GALLONS_PER_BARREL }),
    ...(series.includes("electricity") && { kWh: MMBTU_PER_KWH, MWh: 1000 * MMBTU_PER_KWH }),
    MMBtu: 1,
    ...(isGas(series) && { Mcf: MMBTU_PER_MCF, therm: 0.1 }),
    ...(series.includes("coal") && { ton: MMBTU_PER_TON }),
    GJ: MMBTU_PER_GJ,
  };
}

/** The pack's units in each unit of quantity. */
function quantitiesOf(series: string): Record<string, number> {
  if (series.endsWith("_jobs")) return { jobs: 1e-6, "thousand jobs": 1e-3, "million jobs": 1 };
  const { unit } = ENERGY_SERIES[series];
  const isPower = series.includes("electricity") || series.endsWith("_generation");
  const barrel = barrelOf(series);
  const quads = {
    quads: 1,
    "trillion Btu": 1e-3,
    EJ: MMBTU_PER_GJ,
    PJ: MMBTU_PER_GJ / 1000,
    ...(barrel && { "MMb/d": (barrel * DAYS) / 1000 }),
    ...(isGas(series) && !isPower && { Tcf: MMBTU_PER_MCF, "Bcf/d": (MMBTU_PER_MCF * DAYS) / 1000 }),
    ...(isPower && { TWh: MMBTU_PER_KWH, GWh: MMBTU_PER_KWH / 1000 }),
  };
  const own = sizeOf(unit.toLowerCase(), quads);
  // Spending is no quantity of energy, and has only its own unit.
  if (own === undefined) return { [unit]: 1 };
  return Object.fromEntries(Object.entries(quads).map(([name, size]) => [name, size / own]));
}

const SPELLINGS: Readonly<Record<string, string>> = {
  barrel: "b",
  bbl: "b",
  gallon: "gal",
  "million btu": "mmbtu",
  "mill btu": "mmbtu",
  "short ton": "ton",
  kilowatthour: "kwh",
  quad: "quads",
  "quad btu": "quads",
  "quadrillion btu": "quads",
  tbtu: "trillion btu",
  "million barrels/day": "mmb/d",
  "mmb/day": "mmb/d",
  "bcf/day": "bcf/d",
  bkwh: "twh",
  "billion kwh": "twh",
  thousands: "thousand jobs",
  millions: "million jobs",
};

function sizeOf(name: string, sizes: Record<string, number>): number | undefined {
  return Object.entries(sizes).find(([known]) => known.toLowerCase() === (SPELLINGS[name] ?? name))?.[1];
}

/** A unit as it was written for a series, in a file or in the scenario. */
type Written = Pick<Reading, "series" | "unit"> & { readonly place: Place };

export function unitOf({ series, unit, place }: Written): Unit {
  const example = ENERGY_SERIES[series].unit;
  if (!unit)
    throw new InputError(
      `${series} has no unit. Head its column "${series} (${example})", or give a unit column in the long layout.`,
      place,
    );
  const wrong = (choices: readonly string[]): InputError =>
    new InputError(
      `"${unit}" is not a unit of ${series}. Use one of: ${choices.join(", ")}, percent. For example: ${example}.`,
      place,
    );
  const text = unit
    .slice(0, 80)
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .replace(/ ?\/ ?| per /g, "/")
    .replace(/\/(yr|year|a)$/, "")
    .replace(/us\$|usd|dollars/, "$")
    .replace(/¢|\bc(ent)?\b/, "cents");
  if (!series.endsWith("_price")) {
    const factor = sizeOf(text, quantitiesOf(series));
    if (factor === undefined) throw wrong(Object.keys(quantitiesOf(series)));
    return { factor };
  }
  const [, before, money, after, measure] =
    /^(?:real |constant )?(\d{4}|nom|nominal|current)? ?(\$|cents) ?(\d{4})?\/(.+)$/.exec(text) ?? [];
  const size = sizeOf(measure, measuresOf(series));
  if (size === undefined)
    throw wrong(Object.keys(measuresOf(series)).map((name) => (name === "kWh" ? "cents/kWh" : `$/${name}`)));
  const year = before ?? after;
  const factor = (money === "cents" ? 0.01 : 1) / size / toDollarsPerMMBtu(series);
  return { factor, dollarYear: year === undefined ? undefined : Number(year) || "nominal" };
}

/** What to multiply a reading by in each year to get the pack's unit. */
export function conversionOf(reading: Written, dollars: Dollars): Path {
  const { series, place } = reading;
  const { factor, dollarYear: year = dollars.dollarYear } = unitOf(reading);
  if (!series.endsWith("_price")) return overYears(() => factor);
  if (year === undefined) {
    throw new InputError(
      `${series} has no dollar year. Write "${BASE_YEAR} ${reading.unit}" or "nominal ${reading.unit}", or set energy.dollar_year.`,
      place,
    );
  }
  const prices = dollars.gdpPrice();
  if (year === "nominal") return overYears((t) => factor * (prices[BASE] / prices[t]));
  const then = prices[year - FIRST_YEAR] ?? dollars.earlierPrice(year);
  if (then === undefined)
    throw new InputError(
      `${series} is in ${year} dollars, for which the pack has no price index. Convert it, or set energy.reference.`,
      place,
    );
  return overYears(() => factor * (prices[BASE] / then));
}

// A slip explains a level if mending it leaves the level within this factor of the baseline.
const NEAR = 2;

/** The likeliest reason for a level that is `ratio` times its baseline, as a question. */
export function likelySlip(reading: Reading, ratio: number): string {
  const { series, unit } = reading;
  const isPrice = series.endsWith("_price");
  const units = isPrice
    ? Object.keys(measuresOf(series)).map((name) => (name === "kWh" ? "cents/kWh" : `$/${name}`))
    : Object.keys(quantitiesOf(series));
  const own = unit && !isPercent(reading) ? unitOf(reading).factor : Number.NaN;
  const slips: (readonly [string, number])[] = [
    ...units.map((name) => [`is it in ${name}?`, unitOf({ ...reading, unit: name }).factor / own] as const),
    ...(isPrice
      ? ([
          ["is it in cents, not dollars?", 0.01],
          ["is it in dollars, not cents?", 100],
        ] as const)
      : []),
    ["is it a thousand times too large?", 1e-3],
    ["is it a thousand times too small?", 1e3],
  ];
  const miss = ([, factor]: readonly [string, number]): number => Math.abs(Math.log(ratio * factor));
  // Units of nearly one size, such as MMBtu and GJ, go to the stated unit's own family, or else to the commoner.
  const fits = slips.filter((slip) => miss(slip) < Math.log(NEAR));
  const best = fits.find(([, factor]) => Math.abs(Math.abs(Math.log10(factor)) - 3) < 1e-9) ?? fits[0];
  return best?.[0] ?? "thousands for millions, or cents for dollars?";
}
