// The rows of the AEO's Tables 1, 2, 3 and 8, under each name and code that EIA has given them. Codes are those of
// NEMS's report layout (EIAgov/NEMS, layin.csv). A row's id is ours: `use.industrial.propane`, `price.brent`.

/** The API's code (six parts of a key), the workbooks' code, and then the table browser's names. */
type Known = readonly [api: string, workbook: string, ...names: string[]];

// biome-ignore format: a row a line
const SUMMARY: Readonly<Record<string, Known>> = {
  "production.crude_oil": ["sup_prd_ten_na_clc_na", "ba_CrudeOilLease", "Production: Crude Oil and Lease Condensate"],
  "production.natural_gas_liquids": ["sup_prd_ten_na_ngp_na", "ba_NaturalGasPla", "Production: Natural Gas Plant Liquids"],
  "production.natural_gas": ["sup_prd_ten_na_dng_na", "ba_DryNaturalGas", "Production: Dry Natural Gas"],
  "production.coal": ["sup_prd_ten_na_cl_na", "ba_Coal", "Production: Coal"],
  "production.nuclear": ["sup_prd_ten_na_nuc_na", "ba_NuclearPower", "Production: Nuclear", "Production: Nuclear Power"],
  "production.hydro": ["sup_prd_ten_na_hyd_cnv", "ba_Hydropower", "Production: Hydropower"],
  "production.other_renewables": ["sup_prd_ten_na_pre_na", "ba_RenewableEner", "Production: Other Renewable Energy"],
  "exports.natural_gas": ["trad_exp_ten_na_ng_na", "da_NaturalGas", "Exports: Natural Gas"],
  "use.refined_products": ["cnsm_use_ten_na_lfl_na", "fa_PetroleumProd", "Use: Liquid Fuels", "Use: Petroleum Products"],
  "use.natural_gas": ["cnsm_use_ten_na_ng_na", "fa_NaturalGas", "Use: Natural Gas"],
  "use.coal": ["cnsm_use_ten_na_cl_na", "fa_Coal", "Use: Coal"],
  "price.brent": ["prce_rlp_ten_na_brn_na", "ha_WorldOilPrice", "Prices: Brent"],
  "price.light_crude": ["prce_rlp_ten_na_wti_na", "ha_ForLowSulfLit", "Prices: West Texas Intermediate", "Prices: Low Sulfur Light Price"],
  "price.henry_hub": ["prce_rlp_ten_na_hhp_na", "ha_GasPriceHenry", "Prices: Gas Price at Henry Hub"],
  "price.minemouth": ["prce_rlp_ten_na_cmn_na", "ha_CoalMineBtu", "Prices: Coal Minemouth", "Prices: Coal at Minemouth", "Prices: Coal Minemouth Price"],
  "price.electricity": ["prce_rlp_ten_na_elc_na", "ha_Electricity(c", "Prices: Electricity"],
};

const BY_FUEL = "Total Electricity Generation by Fuel";
// biome-ignore format: a row a line
const ELECTRICITY: Readonly<Record<string, Known>> = {
  "generation.coal": ["gen_na_elep_tge_cl_na", "xx_CoalInSocks", `${BY_FUEL}: Coal`],
  "generation.petroleum": ["gen_na_elep_tge_pet_na", "xx_Petroleum", `${BY_FUEL}: Petroleum`],
  "generation.natural_gas": ["gen_na_elep_tge_ng_na", "xx_NaturalGas", `${BY_FUEL}: Natural Gas`],
  "generation.nuclear": ["gen_na_elep_tge_nup_na", "xx_NuclearPower", `${BY_FUEL}: Nuclear`, `${BY_FUEL}: Nuclear Power`],
  "generation.renewable": ["gen_na_elep_tge_rsu_na", "xx_RenewableSour", `${BY_FUEL}: Renewable Sources`],
  "generation.hydrogen": ["gen_na_elep_tge_hdg_na", "", `${BY_FUEL}: Hydrogen`],
  "generation.other": ["gen_na_elep_tge_oth_na", "xx_OtherWithPump", `${BY_FUEL}: Other`],
  "generation.total": ["gen_na_elep_na_teg_na", "ga_TotalElectric", "Total Electricity Generation", "Total Net Electricity Generation"],
  "sales.residential": ["cnsm_na_resd_na_els_na", "ia_Residential", "Electricity Sales by Sector: Residential"],
  "sales.commercial": ["cnsm_na_comm_na_els_na", "ia_Commercial", "Electricity Sales by Sector: Commercial"],
  "sales.industrial": ["cnsm_na_idal_na_els_na", "ia_Industrial", "Electricity Sales by Sector: Industrial"],
  "sales.transportation": ["cnsm_na_trn_na_els_na", "ia_Transportatio", "Electricity Sales by Sector: Transportation"],
  "sales.all": ["cnsm_na_elep_na_els_na", "ia_Total", "Electricity Sales by Sector: Total"],
  "rate.residential": ["prce_na_resd_na_edu_na", "ja_Residential", "End-Use Prices: Residential"],
  "rate.commercial": ["prce_na_comm_na_edu_na", "ja_Commercial", "End-Use Prices: Commercial"],
  "rate.industrial": ["prce_na_idal_na_edu_na", "ja_Industrial", "End-Use Prices: Industrial"],
  "rate.transportation": ["prce_na_trn_na_edu_na", "ja_Transportatio", "End-Use Prices: Transportation"],
  "rate.all": ["prce_na_elep_na_edu_na", "ja_AllSectorsAve", "End-Use Prices: All Sectors Average"],
};

/** The sections of Tables 2 and 3. A workbook's code starts with one pair of letters in Table 2, and another in 3. */
const SECTIONS: Readonly<Record<string, Known>> = {
  residential: ["resd", "ca ba", "Residential"],
  commercial: ["comm", "da ca", "Commercial"],
  industrial: ["idal", "ea da", "Industrial"],
  transportation: ["trn", "fa ea", "Transportation"],
  power: ["elep", "ha ga", "Electric Power"],
  delivered: ["alls", "ga -", "Delivered: All Sectors", "Delivered Energy Consumption, All Sectors"],
  all: ["ten", "ia ha", "Total", "Total Energy Consumption", "Average Price to All Users"],
  hydrogen: ["-", "la -", "Industrial: Hydrogen Production"],
};

/** The rows within a section. Codes are set apart by spaces. */
// biome-ignore format: a row a line
const ITEMS: Readonly<Record<string, Known>> = {
  gasoline: ["mgs", "MotorGasoline", "Motor Gasoline"],
  distillate: ["dfo dfu", "DistillateFue", "Distillate Fuel Oil", "Distillate Fuel", "Diesel Fuel", "Diesel Fuel (distillate fuel oil)"],
  jet_fuel: ["jfl", "JetFuel", "Jet Fuel"],
  residual_fuel: ["rfo rfl", "ResidualFuel", "Residual Fuel Oil", "Residual Fuel"],
  propane: ["prop lpg", "LiquefiedPetr LiquefiedGas", "Propane", "Liquefied Petroleum Gases", "Liquefied Petroleum Gases and Other", "Hydrocarbon Gas Liquids"],
  feedstocks: ["pcf", "Petrochemical", "Petrochemical Feedstocks"],
  other_petroleum: ["onp", "OtherPetroleu", "Other Petroleum"],
  refined_products: ["lfl", "PetroleumSubt", "Liquid Fuels Subtotal", "Petroleum and Other Liquids Subtotal", "Petroleum Subtotal"],
  natural_gas: ["ng", "NaturalGas CompressedNat", "Natural Gas", "Compressed / Liquefied Natural Gas", "Compressed Natural Gas"],
  gas_to_liquids: ["", "NGastoLiquids", "Natural-Gas-to-Liquids Heat and Power"],
  lease_fuel: ["lsapfl", "LeaseandPlant", "Lease and Plant Fuel"],
  pipeline_fuel: ["pfn ppn", "PipelineFuelN PipelineNatur", "Pipeline Fuel Natural Gas", "Pipeline Natural Gas", "Pipeline and Distribution Fuel Natural Gas"],
  liquefaction: ["lqfct", "liquefactexp", "Liquefaction", "Natural Gas to Liquefy Gas for Export", "Natural Gas Liquefaction for Export"],
  all_gas: ["ngs", "NaturalGasSub", "Natural Gas Subtotal"],
  coking_coal: ["mtc", "Metallurgical", "Metallurgical Coal"],
  coal: ["stc oic oca", "SteamCoal", "Steam Coal", "Other Industrial Coal", "Other Coal"],
  all_coal: ["cos", "CoalSubtotal", "Coal Subtotal"],
  electricity: ["elc", "Electricity ElectIndUse PurchasedElec", "Electricity", "Purchased Electricity", ...["Residential", "Commercial", "Industrial", "Transportation"].map((use) => `Purchased Electricity for ${use} Use`)],
  home_charging: ["evchrgres", "EVRes", "EV Charging (Residential)", "Electric Vehicle Charging (Residential)"],
  other_charging: ["evchrgcom", "EVCom", "EV Charging (Commercial)", "Electric Vehicle Charging (Commercial)"],
  rail: ["psgrail", "ElecRail", "Passenger Rail"],
};

/** Editions, the API and a chart's title differ in case and punctuation, and in where they say real or nominal. */
export function plainName(name: string): string {
  return name
    .slice(0, 300)
    .toLowerCase()
    .replace(/\((\d{4}|nom)[^)]*\)|\b(real|nominal)\b/g, "")
    .replace(/[^a-z0-9]+/g, " ")
    .trim();
}

/** Fuel for liquefying exports has moved from industry to transportation, and kept its codes. */
const settled = (row: string): string => row.replace("industrial.liquefaction", "transportation.liquefaction");

function buildIndex(): ReadonlyMap<string, string> {
  const index = new Map<string, string>();
  for (const [rows, title, table] of [
    [SUMMARY, "Total Energy", "SUP"],
    [ELECTRICITY, "Electricity", "ESD"],
  ] as const) {
    for (const [row, [api, workbook, ...names]] of Object.entries(rows))
      for (const key of [api, `${table}:${workbook}`, ...names.map((name) => plainName(`${title} ${name}`))])
        index.set(key, row);
  }
  const tables = [
    ["use", "Energy Use", "cnsm_enu", "QUA"],
    ["price", "Energy Prices", "prce_real", "PRC"],
  ];
  for (const [i, [kind, title, prefix, table]] of tables.entries()) {
    for (const [section, [sector, letters, ...headings]] of Object.entries(SECTIONS)) {
      for (const [item, [sources, stems, ...labels]] of Object.entries(ITEMS)) {
        const keys = [
          ...sources.split(" ").map((code) => `${prefix}_${sector}_na_${code}_${sector === "alls" ? "delv" : "na"}`),
          ...stems.split(" ").map((stem) => `${table}:${letters.split(" ")[i]}_${stem}`),
          ...headings.flatMap((heading) => labels.map((label) => plainName(`${title} ${heading} ${label}`))),
        ];
        for (const key of keys) index.set(key, settled(`${kind}.${section}.${item}`));
      }
    }
  }
  return index;
}

let index: ReadonlyMap<string, string> | undefined;

function lookUp(key: string): string | undefined {
  index ??= buildIndex();
  return index.get(key);
}

/** By its full name in the table browser or the API. */
export function aeoRowNamed(name: string): string | undefined {
  return lookUp(plainName(name));
}

/** By a workbook's code, such as `PRC003:da_NaturalGas`, or the API's, such as `prce_real_idal_NA_ng_NA_enc_...`. */
export function aeoRowCoded(code: string): string | undefined {
  const [, table, stem] = /^([A-Z]{3})\d{3}:(.+)$/.exec(code) ?? [];
  if (table) return lookUp(`${table}:${stem}`);
  const parts = code.toLowerCase().split("_");
  const row = lookUp(parts.slice(0, 6).join("_").replace("prce_nom_", "prce_real_").replace("prce_nomp_", "prce_rlp_"));
  // Other tables repeat some prices of Table 3 by the gallon or cubic foot.
  return row && isBySector(row) && !/btu$/.test(parts[7] ?? "") ? undefined : row;
}

/** Whether a row is of Table 2 or 3. */
export function isBySector(row: string): boolean {
  return row.split(".").length === 3;
}
