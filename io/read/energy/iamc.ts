import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import type { Recipe } from "../../../schemas/dimensions/recipe.js";
import { remembered } from "../../../schemas/remember.js";
import { keyword } from "../../../schemas/words.js";
import { figureOf } from "../sheets/figures.js";
import { type Cell, type Found, isReading, leftOut, NOT_AN_INPUT, NOT_RECOGNISED, noted } from "./reading.js";

const WHOLE: Readonly<Record<string, string>> = {
  "price|primary_energy|oil": "crude_oil_price",
  "price|primary_energy|gas": "natural_gas_price",
  "price|primary_energy|coal": "coal_price",
  "price|final_energy|electricity": "electricity_price",
  "primary_energy|oil": "refined_products_use",
  "primary_energy|gas": "natural_gas_use",
  "primary_energy|coal": "coal_use",
  "final_energy|electricity": "electricity_use",
  "resource|extraction|oil": "crude_oil_production",
  "resource|extraction|gas": "natural_gas_production",
  "resource|extraction|coal": "coal_production",
  "secondary_energy|electricity": "electricity_production",
  "secondary_energy|electricity|coal": "coal_generation",
  "secondary_energy|electricity|gas": "natural_gas_generation",
  "secondary_energy|electricity|nuclear": "nuclear_generation",
};

/** The narrow come first, since a sector's own row is better than its share of a sum. */
const SECTORS: Readonly<Record<string, readonly string[]>> = {
  residential: ["residential"],
  commercial: ["commercial"],
  "residential_and_commercial|residential": ["residential"],
  "residential_and_commercial|commercial": ["commercial"],
  industry: ["industrial"],
  transportation: ["transportation"],
  residential_and_commercial: ["residential", "commercial"],
};

// The template prices each fuel by its fossil source, and counts its use by carrier.
const FUELS = {
  price: {
    electricity: "electricity",
    "gases|natural_gas": "natural_gas",
    "gases|gas": "natural_gas",
    "liquids|oil": "refined_products",
    "solids|coal": "coal",
  },
  use: { electricity: "electricity", gases: "natural_gas", liquids: "refined_products", "solids|coal": "coal" },
} as const;

const POOLED = "Residential and Commercial is one row, so both sectors move by the same percent";

const BY_SECTOR = Object.entries(SECTORS).flatMap(([name, sectors]) =>
  Object.entries(FUELS).flatMap(([kind, fuels]) =>
    Object.entries(fuels).flatMap(([carrier, fuel]) => {
      const pool = sectors.map((sector) => `${sector}_${fuel}_${kind}`);
      const rows = [`${kind === "price" ? "price|" : ""}final_energy|${name}|${carrier}`];
      return pool.map((series): Recipe => ({ series, rows, ...(pool.length > 1 && { pool, note: POOLED }) }));
    }),
  ),
);

const generated = (...sources: string[]): string[] => sources.map((one) => `secondary_energy|electricity|${one}`);

/** Our series from the variables of the IAMC's template. */
export const IAMC_RECIPES: readonly Recipe[] = [
  ...Object.entries(WHOLE).map(([row, series]) => ({ series, rows: [row] })),
  ...BY_SECTOR,
  { series: "renewable_generation", rows: generated("non_biomass_renewables"), plus: generated("biomass") },
  {
    series: "renewable_generation",
    rows: generated("hydro", "wind", "solar"),
    plus: generated("geothermal", "biomass"),
  },
].filter(({ series }) => series in ENERGY_SERIES);

export function iamcRow(variable: string): string {
  return variable.split("|").map(keyword).join("|");
}

const SECTOR_OR_CARRIER =
  /^(residential|commercial|residential_and_commercial|industry|transportation|other_sector|non_energy_use|bunkers|agriculture|carbon_management|electricity|gases|liquids|solids|heat|hydrogen|solar|geothermal|other|oil|gas|coal|fossil|biomass|nuclear|hydro|wind|ocean|non_biomass_renewables|secondary_energy_trade)(_\(.*\))?$/;

/** Under the headings that we read, a sector or fuel that the template lacks may be ours by another name. */
export function whyIamcRowIsIgnored(row: string): string {
  const [, rest] = /^(?:price\|)?(?:final|primary)_energy\|(.+)$/.exec(row) ?? [];
  if (!rest) return NOT_AN_INPUT;
  const [first, second = ""] = rest.split("|");
  const isNearMiss = first in SECTORS && /^(gas|natural_gas|oil|liquid|coal|power|elec)$/.test(second);
  return SECTOR_OR_CARRIER.test(first) && !isNearMiss
    ? leftOut("a total, a detail or a fuel that the model has no series for")
    : NOT_RECOGNISED;
}

const isZero = ({ value }: Cell): boolean => value === 0 || (value !== "" && figureOf(String(value))?.point === 0);
const isReported = (cell: Cell): boolean => cell.value !== "" && !isZero(cell);

/**
 * Models pad the years and rows that they do not report with zeros. A zero is kept only where a quantity runs out:
 * after its last figure above zero, in a year that the same run reports.
 */
export function withoutPadding(found: Found): Found {
  const reported = new Map<string | undefined, Set<number>>();
  for (const { case: run, cells } of found.filter(isReading))
    for (const [year, cell] of cells) if (isReported(cell)) remembered(reported, run, () => new Set()).add(year);
  return found.map((entry) => {
    if (!isReading(entry) || entry.source !== "iamc") return entry;
    const last = Math.max(...[...entry.cells].flatMap(([year, cell]) => (isReported(cell) ? year : [])));
    const { place, label } = entry;
    if (last < 0) return { place, label, case: entry.case, reason: "it is zero or empty in every year" };
    const runsOut = (year: number): boolean =>
      year > last && !entry.series.endsWith("_price") && reported.get(entry.case)?.has(year) === true;
    const cells = new Map([...entry.cells].filter(([year, cell]) => !isZero(cell) || runsOut(year)));
    return cells.size < entry.cells.size ? noted({ ...entry, cells }, "zeros are read as years not reported") : entry;
  });
}
