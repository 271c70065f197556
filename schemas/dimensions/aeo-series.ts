import { MARKETS } from "./fuels.js";

/** Rows of Table 1, by the table browser's full names: the series, and the row's code in workbooks and in the API. */
const SUMMARY: Readonly<Record<string, readonly [series: string, workbook: string, api: string]>> = {
  "Production: Crude Oil and Lease Condensate": ["crude_oil_production", "ba_CrudeOilLease", "SUP_PRD_TEN_NA_CLC_"],
  "Production: Natural Gas Plant Liquids": [
    "natural_gas_liquids_production",
    "ba_NaturalGasPla",
    "SUP_PRD_TEN_NA_NGP_",
  ],
  "Production: Dry Natural Gas": ["natural_gas_production", "ba_DryNaturalGas", "SUP_PRD_TEN_NA_DNG_"],
  "Production: Coal": ["coal_production", "ba_Coal", "SUP_PRD_TEN_NA_CL_"],
  "Use: Liquid Fuels": ["refined_products_use", "fa_PetroleumProd", "CNSM_USE_TEN_NA_LFL_"],
  "Use: Natural Gas": ["natural_gas_use", "fa_NaturalGas", "CNSM_USE_TEN_NA_NG_"],
  "Use: Coal": ["coal_use", "fa_Coal", "CNSM_USE_TEN_NA_CL_"],
  "Real Prices: Brent": ["crude_oil_price", "ha_WorldOilPrice", "PRCE_RLP_TEN_NA_BRN_"],
  "Real Prices: Gas Price at Henry Hub": ["natural_gas_price", "ha_GasPriceHenry", "PRCE_RLP_TEN_NA_HHP_"],
  "Real Prices: Coal Minemouth": ["coal_price", "ha_CoalMineBtu", "PRCE_RLP_TEN_NA_CMN_NA_USA_Y13DLRPMMBTU"],
  "Real Prices: Electricity": ["electricity_price", "ha_Electricity(c", "PRCE_RLP_TEN_NA_ELC_"],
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

/** By name in lower case, with no space around its colons, since EIA's API and browser differ in both. */
const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\s*:\s*/g, ":")
    .trim();

let byName: ReadonlyMap<string, string> | undefined;

function names(): ReadonlyMap<string, string> {
  const ofMarkets = Object.entries(SECTORS).flatMap(([sectorName, sector]) =>
    Object.entries(FUELS).flatMap(([fuelName, fuel]) => {
      const market = MARKETS.find(({ name }) => name === `${sector}_${fuel}`);
      const row = `${sectorName}: ${fuelName}`;
      return market
        ? [
            [`Energy Prices: ${row}`, market.price],
            [`Energy Use: ${row}`, market.use],
          ]
        : [];
    }),
  );
  const ofSummary = Object.entries(SUMMARY).map(([row, [series]]) => [`Total Energy: ${row}`, series]);
  return new Map(
    [...ofSummary, ...ofMarkets, ...Object.entries(EXCEPTIONS)].map(([name, series]) => [plain(name), series]),
  );
}

/** The series that a row of the AEO's Table 1, 2 or 3 gives, if any, by its full name. */
export function seriesOfAeoRow(fullName: string): string | undefined {
  byName ??= names();
  return byName.get(plain(fullName.slice(0, 200))) || undefined;
}

/** The same for a row of Table 1, by its code in a workbook or in the API. */
export function seriesOfAeoCode(code: string): string | undefined {
  const key = code.toUpperCase();
  return Object.values(SUMMARY).find(([, workbook, api]) => code === `SUP000:${workbook}` || key.includes(api))?.[0];
}

/** The same for a row of a workbook, under the heading `section`. */
export function seriesOfWorkbookRow(code: string, section: string, label: string): string | undefined {
  const table = { PRC: "Energy Prices", QUA: "Energy Use" }[code.slice(0, 3)];
  return table && !/:nom/i.test(code) ? seriesOfAeoRow(`${table}: ${section}: ${label}`) : seriesOfAeoCode(code);
}
