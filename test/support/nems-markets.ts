// Our own energy markets in NEMS's place: a run's energy tables, written as ALTDATA.CSV.
import { altdata, deflator } from "./nems.js";
import { finder } from "./results.js";

const SECTORS = { Res: "residential", Com: "commercial", Ind: "industrial", Tran: "transportation", ElGen: "power" };
const FUELS = {
  Petroleum: "refined_products",
  FuelOil: "refined_products",
  Electricity: "electricity",
  NaturalGas: "natural_gas",
  MotorGas: "gasoline",
  Distillate: "distillate",
  ResidualFuel: "residual_fuel",
  JetFuel: "jet_fuel",
  SteamCoal: "coal",
};
const SERIES = {
  Prod_CrudeOil: "crude_oil_production",
  Prod_NaturalGas: "natural_gas_liquids_production",
  Prod_DryNaturalGas: "natural_gas_production",
  Prod_Coal: "coal_production",
  Prod_Nuclear: "nuclear_generation",
  Export_NatGas: "natural_gas_exports",
  Cons_Petroleum: "refined_products_use",
  Cons_NatGas: "natural_gas_use",
  DelEng_Coal: "industrial_coal_use",
  WorldOilPrice: "crude_oil_price",
  HenryHubPrice: "natural_gas_price",
  MacIO25_PetroRefine: "refined_products_production",
  MacIO51_ElecUtil: "electricity_production",
  EthanePrice: "industrial_propane_price",
  LPGFeedstockPrice: "industrial_propane_price",
  NaphthaPrice: "industrial_other_petroleum_price",
};
const CARBON_IN_CO2 = 12 / 44;

/** `side` is `baseline` or `value`. Our markets have no gross trade in oil or coal, which stays at the mock's. */
export function altdataOf(tables, side) {
  const [energy, investment, jobs] = ["energy", "energy_investment", "employment"].map((name) => finder(tables[name]));
  return altdata((column, year, figure) => {
    if (year < 2025) return figure;
    const ours = (series) => energy(series, year)[side];
    const inTheirs = (dollars) => dollars / deflator(2024);
    const grid = investment("transmission", year)[side];
    const [, sector, kind, fuel] = /^(Res|Com|Ind|Tran|ElGen)(Con|Price)_(\w+)$/.exec(column) ?? [];
    if (fuel in FUELS) return ours(`${SECTORS[sector]}_${FUELS[fuel]}_${kind === "Con" ? "use" : "price"}`);
    if (column in SERIES) return ours(SERIES[column]);
    const others = {
      TranCon_Ethanol: () => 0,
      ElSec_InstCap: () => inTheirs(ours("power_investment") - grid),
      ElSec_Tran: () => figure + inTheirs(grid),
      EmisRev_Cover: () => inTheirs(ours("carbon_fee_revenue")),
      CarbPen_Resulting: () => inTheirs(ours("carbon_price")) / CARBON_IN_CO2,
      CarbEm_ElGenTotal: () => ours("power_co2_emissions") * CARBON_IN_CO2,
      MacEP36_CoalMine: () => 1e6 * jobs("coal_mining", "jobs", year)[side],
      MacEP37_OilGasXtract: () => 1e6 * jobs("oil_gas", "jobs", year)[side],
    };
    return others[column]?.() ?? figure;
  });
}
