import { DIVISION_CODES } from "./sectors.js";
import { words } from "./words.js";

const NATIONAL = words(`
  Prod_CrudeOil Prod_NaturalGas Prod_DryNaturalGas Prod_Coal Prod_Nuclear Prod_Hydro Prod_Biomass Prod_OthRenew
  Prod_Other Import_Petroleum Import_NatGas Import_BioFuels Import_Coal Import_Other Export_Fuels Export_Petroleum
  Export_NatGas Export_Coal Export_BioFuels Export_Other Cons_Petroleum Cons_NatGas Cons_Coal Cons_Nuclear Cons_Hydro
  Cons_Biomass Cons_OthRenew Cons_Other ElGen_Renewable DelEng_Coal DelEng_Electricity DelEng_NaturalGas
  DelEng_Petroleum DelEng_Bio TranCon_Distillate ResCon_Petroleum ResCon_NaturalGas ResCon_Electricity
  ResPrice_Petroleum ResPrice_Electricity ResPrice_NaturalGas TranPrice_MotorGas TranPrice_Distillate
  IndPrice_SteamCoal GasWellheadPrice ComPrice_Electricity IndPrice_Electricity TranPrice_Electricity
  ComPrice_NaturalGas IndPrice_NaturalGas TranPrice_NaturalGas ElGenPrice_NaturalGas WorldOilPrice ComPrice_Distillate
  ComPrice_ResidualFuel IndPrice_Distillate IndPrice_ResidualFuel TranPrice_JetFuel TranPrice_ResidualFuel
  CarbEm_ElGenTotal CarbPen_Resulting TranPrice_AvgVehicle TranTax_HwyFuel EmisRev_Total ElSec_InstCap ElSec_Tran
  ElSec_Retro EmisRev_Cover EmisRev_Intl EmisAuct_Share JPGDP MacIO25_PetroRefine MacIO45_CoalMine
  MacIO46_OilGasXtract MacIO51_ElecUtil MacIO52_GasUtil MacEP36_CoalMine MacEP37_OilGasXtract HenryHubPrice
  ComCon_Electricity IndCon_Electricity TranCon_Electricity ComCon_NaturalGas IndCon_NaturalGas TranCon_NaturalGas
  ElGenCon_NaturalGas ElGenCon_SteamCoal ElGenCon_FuelOil ElGenCon_ElecImports ElGenCon_ElecPowerTot ComCon_Distillate
  ComCon_ResidualFuel IndCon_Distillate IndCon_ResidualFuel TranCon_MotorGas TranCon_ResidualFuel TranCon_JetFuel
  Ethanol_Imports Ethanol_WholesalePrice Corn_Price TranCon_Ethanol TranPrice_Ethanol WestTexasOilPrice
  LPGFeedstockPrice NaphthaPrice EthanePrice EthaneProduction PropaneProduction RINRevenue Ethanol_IP`);

const DIVISION_PRICES = ["WPI051", "WPI053", "WPI054", "WPI055", "WPI057", "WPI0574"] as const;
export type DivisionPrice = (typeof DIVISION_PRICES)[number];

/** Such as WPI054_Neng_CD1. `d` counts from 0. */
export function divisionColumn(price: DivisionPrice, d: number): string {
  const code = DIVISION_CODES[d];
  return `${price}_${code[0]}${code.slice(1).toLowerCase()}_CD${d + 1}`;
}

/** The 164 columns of ALTDATA.CSV, without the `_A` that ends each. */
export const COLUMNS: readonly string[] = [
  ...NATIONAL,
  ...DIVISION_CODES.flatMap((_, d) => DIVISION_PRICES.map((price) => divisionColumn(price, d))),
];
