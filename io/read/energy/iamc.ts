import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import { keyword } from "../../../schemas/words.js";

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
};

const SECTORS: Readonly<Record<string, string>> = {
  residential: "residential",
  commercial: "commercial",
  industry: "industrial",
  transportation: "transportation",
};

// The template prices each fuel by its fossil source, and counts its use by carrier.
const PRICED: Readonly<Record<string, string>> = {
  electricity: "electricity",
  "gases|natural_gas": "natural_gas",
  "liquids|oil": "refined_products",
  "solids|coal": "coal",
};
const USED: Readonly<Record<string, string>> = {
  electricity: "electricity",
  gases: "natural_gas",
  liquids: "refined_products",
  "solids|coal": "coal",
};

/** The series that a variable of the IAMC's template gives, if any. */
export function seriesOfIamcVariable(variable: string): string | undefined {
  const name = variable.split("|").map(keyword).join("|");
  if (Object.hasOwn(WHOLE, name)) return WHOLE[name];
  const [, isPrice, sector, fuel] = /^(price\|)?final_energy\|(\w+)\|(.+)$/.exec(name) ?? [];
  const series = `${SECTORS[sector]}_${(isPrice ? PRICED : USED)[fuel]}_${isPrice ? "price" : "use"}`;
  return Object.hasOwn(ENERGY_SERIES, series) ? series : undefined;
}
