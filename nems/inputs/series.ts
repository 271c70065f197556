// Which columns of ALTDATA.CSV stand for each of our energy series.
import { sumBy } from "../../numerics/sum.js";
import { MMBTU_PER_BARREL } from "../../schemas/dimensions/heat.js";
import type { DivisionPrice } from "../layout/columns.js";

/** One year's figure of a column. */
type Figure = (column: string) => number;

/** A series' level in NEMS, in any unit. `reference` gives weights. */
export type Level = (figure: Figure, reference: Figure) => number;

const sum =
  (...columns: string[]): Level =>
  (figure) =>
    sumBy(columns, figure);

/** The cost of the reference path's quantities. */
const basket =
  (quantityByPrice: Readonly<Record<string, string>>): Level =>
  (figure, reference) =>
    sumBy(Object.entries(quantityByPrice), ([price, quantity]) => figure(price) * reference(quantity));

export const PRICES: Readonly<Record<string, Level>> = {
  crude_oil_price: sum("WorldOilPrice"),
  natural_gas_price: sum("HenryHubPrice"),
  electricity_price: basket({
    ResPrice_Electricity: "ResCon_Electricity",
    ComPrice_Electricity: "ComCon_Electricity",
    IndPrice_Electricity: "IndCon_Electricity",
    TranPrice_Electricity: "TranCon_Electricity",
  }),
  residential_refined_products_price: sum("ResPrice_Petroleum"),
  residential_natural_gas_price: sum("ResPrice_NaturalGas"),
  residential_electricity_price: sum("ResPrice_Electricity"),
  commercial_distillate_price: sum("ComPrice_Distillate"),
  commercial_residual_fuel_price: sum("ComPrice_ResidualFuel"),
  commercial_natural_gas_price: sum("ComPrice_NaturalGas"),
  commercial_electricity_price: sum("ComPrice_Electricity"),
  industrial_distillate_price: sum("IndPrice_Distillate"),
  industrial_residual_fuel_price: sum("IndPrice_ResidualFuel"),
  // The feedstocks. Industry's propane stands for all gas liquids, and naphtha is the proxy for its other petroleum.
  industrial_propane_price: basket({ EthanePrice: "EthaneProduction", LPGFeedstockPrice: "PropaneProduction" }),
  industrial_other_petroleum_price: sum("NaphthaPrice"),
  industrial_natural_gas_price: sum("IndPrice_NaturalGas"),
  industrial_coal_price: sum("IndPrice_SteamCoal"),
  industrial_electricity_price: sum("IndPrice_Electricity"),
  transportation_gasoline_price: sum("TranPrice_MotorGas"),
  transportation_distillate_price: sum("TranPrice_Distillate"),
  transportation_jet_fuel_price: sum("TranPrice_JetFuel"),
  transportation_residual_fuel_price: sum("TranPrice_ResidualFuel"),
  transportation_natural_gas_price: sum("TranPrice_NaturalGas"),
  transportation_electricity_price: sum("TranPrice_Electricity"),
  power_natural_gas_price: sum("ElGenPrice_NaturalGas"),
};

const GAS_OF_OTHERS = sum("ResCon_NaturalGas", "ComCon_NaturalGas", "TranCon_NaturalGas", "ElGenCon_NaturalGas");

/** In quads, in NEMS and here. The totals of gas, coal and electricity are the sums of these. */
export const QUADS: Readonly<Record<string, Level>> = {
  crude_oil_production: sum("Prod_CrudeOil"),
  natural_gas_liquids_production: sum("Prod_NaturalGas"),
  natural_gas_production: sum("Prod_DryNaturalGas"),
  coal_production: sum("Prod_Coal"),
  refined_products_use: sum("Cons_Petroleum"),
  residential_refined_products_use: sum("ResCon_Petroleum"),
  residential_natural_gas_use: sum("ResCon_NaturalGas"),
  residential_electricity_use: sum("ResCon_Electricity"),
  commercial_distillate_use: sum("ComCon_Distillate"),
  commercial_residual_fuel_use: sum("ComCon_ResidualFuel"),
  commercial_natural_gas_use: sum("ComCon_NaturalGas"),
  commercial_electricity_use: sum("ComCon_Electricity"),
  industrial_distillate_use: sum("IndCon_Distillate"),
  industrial_residual_fuel_use: sum("IndCon_ResidualFuel"),
  // With the gas burned in fields, pipelines and liquefaction, which only NEMS's total has.
  industrial_natural_gas_use: (figure, reference) =>
    Math.max(figure("IndCon_NaturalGas"), figure("Cons_NatGas") - GAS_OF_OTHERS(figure, reference)),
  industrial_coal_use: sum("DelEng_Coal"),
  industrial_electricity_use: sum("IndCon_Electricity"),
  transportation_gasoline_use: sum("TranCon_MotorGas", "TranCon_Ethanol"),
  transportation_distillate_use: sum("TranCon_Distillate"),
  transportation_jet_fuel_use: sum("TranCon_JetFuel"),
  transportation_residual_fuel_use: sum("TranCon_ResidualFuel"),
  transportation_electricity_use: sum("TranCon_Electricity"),
  power_refined_products_use: sum("ElGenCon_FuelOil"),
  power_natural_gas_use: sum("ElGenCon_NaturalGas"),
  power_coal_use: sum("ElGenCon_SteamCoal"),
};

/** NEMS's column is a small part of our series, so its change is added in quads. */
export const ADDED_QUADS: Readonly<Record<string, Level>> = {
  // Vehicles alone, where ours is mostly pipeline fuel.
  transportation_natural_gas_use: sum("TranCon_NaturalGas"),
};

export const OTHER_QUANTITIES: Readonly<Record<string, Level>> = {
  refined_products_production: sum("MacIO25_PetroRefine"),
  electricity_production: sum("MacIO51_ElecUtil"),
  coal_mining_jobs: sum("MacEP36_CoalMine"),
  oil_gas_jobs: sum("MacEP37_OilGasXtract"),
};

/** Renewables make up the load that these, coal and gas leave: NEMS counts them in Btu, and without rooftops. */
export const WITH_MARKETS: Readonly<Record<string, Level>> = {
  nuclear_generation: sum("Prod_Nuclear"),
  natural_gas_exports: sum("Export_NatGas"),
};

/** At the reference path's prices. Industry's price of coal is the only one that NEMS gives. */
export const FUEL_EXPORTS: Level = (figure, reference) =>
  ((figure("Export_Petroleum") + figure("Export_BioFuels")) * reference("WorldOilPrice")) / MMBTU_PER_BARREL.crude_oil +
  figure("Export_NatGas") * reference("HenryHubPrice") +
  figure("Export_Coal") * reference("IndPrice_SteamCoal");

/** In billion dollars. */
export const POWER_INVESTMENT = { plants: sum("ElSec_InstCap", "ElSec_Retro"), grid: sum("ElSec_Tran") } as const;

export const ETHANOL_OUTPUT: Level = sum("Ethanol_IP");

/** The markets whose prices each of NEMS's prices by division averages. */
export const DIVISION_MARKETS: Readonly<Record<DivisionPrice, readonly string[]>> = {
  WPI051: ["industrial_coal"],
  WPI053: ["industrial_natural_gas"],
  WPI054: ["residential", "commercial", "industrial", "transportation"].map((sector) => `${sector}_electricity`),
  WPI055: ["residential", "commercial", "transportation", "power"].map((sector) => `${sector}_natural_gas`),
  WPI057: [
    ...["residential", "commercial", "industrial", "transportation"].map((sector) => `${sector}_distillate`),
    "residential_propane",
    "transportation_gasoline",
    "transportation_jet_fuel",
  ],
  WPI0574: ["commercial", "industrial", "transportation"].map((sector) => `${sector}_residual_fuel`),
};
