import { MARKETS } from "./fuels.js";

/** Rows of Table 1, by the table browser's full names. */
const SUMMARY: Readonly<Record<string, string>> = {
  "Production: Crude Oil and Lease Condensate": "crude_oil_production",
  "Production: Natural Gas Plant Liquids": "natural_gas_liquids_production",
  "Production: Dry Natural Gas": "natural_gas_production",
  "Production: Coal": "coal_production",
  "Use: Liquid Fuels": "refined_products_use",
  "Use: Natural Gas": "natural_gas_use",
  "Use: Coal": "coal_use",
  "Real Prices: Brent": "crude_oil_price",
  "Real Prices: Gas Price at Henry Hub": "natural_gas_price",
  "Real Prices: Coal Minemouth": "coal_price",
  "Real Prices: Electricity": "electricity_price",
};

const SECTORS: Readonly<Record<string, string>> = {
  Residential: "residential",
  Commercial: "commercial",
  Industrial: "industrial",
  Transportation: "transportation",
  "Electric Power": "power",
};

const FUELS: Readonly<Record<string, string>> = {
  "Motor Gasoline": "gasoline",
  "Distillate Fuel Oil": "distillate",
  "Diesel Fuel": "distillate",
  "Diesel Fuel (distillate fuel oil)": "distillate",
  "Jet Fuel": "jet_fuel",
  "Residual Fuel Oil": "residual_fuel",
  "Residual Fuel": "residual_fuel",
  Propane: "propane",
  "Liquefied Petroleum Gases": "propane",
  "Hydrocarbon Gas Liquids": "propane",
  "Natural Gas": "natural_gas",
  "Steam Coal": "coal",
  Electricity: "electricity",
  "Purchased Electricity": "electricity",
};

/** Rows of Tables 2 and 3 that the rule above would get wrong. Empty means that the row is not ours. */
const EXCEPTIONS: Readonly<Record<string, string>> = {
  "Energy Use: Industrial: Natural Gas": "",
  "Energy Use: Industrial: Natural Gas Subtotal": "industrial_natural_gas_use",
  "Energy Use: Industrial: Coal Subtotal": "industrial_coal_use",
  "Energy Prices: Industrial: Other Industrial Coal": "industrial_coal_price",
  // EIA's rows are for vehicles alone; ours are mostly pipeline fuel.
  "Energy Use: Transportation: Natural Gas": "",
  "Energy Prices: Transportation: Natural Gas": "",
  // Our industrial propane is all gas liquids.
  "Energy Use: Industrial: Propane": "",
};

/** The series that a row of the AEO's Table 1, 2 or 3 gives, if any. */
export function seriesOfAeoRow(fullName: string): string | undefined {
  if (Object.hasOwn(EXCEPTIONS, fullName)) return EXCEPTIONS[fullName] || undefined;
  const [table, ...rest] = fullName.split(": ");
  if (table === "Total Energy") return Object.hasOwn(SUMMARY, rest.join(": ")) ? SUMMARY[rest.join(": ")] : undefined;
  const market = MARKETS.find(
    ({ sector, fuel }) => rest.length === 2 && sector === SECTORS[rest[0]] && fuel === FUELS[rest[1]],
  );
  return table === "Energy Prices" ? market?.price : table === "Energy Use" ? market?.use : undefined;
}
