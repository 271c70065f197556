import type { Frame } from "../../numerics/equations/frame.js";
import { smoothQuarters } from "../../numerics/quarters.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { type Annual, REFERENCE_YEAR } from "../common/annual.js";
import type { DataFolder } from "../data/folder.js";
import {
  annualMean,
  cboQuarterly,
  frbus,
  fredQuarterly,
  nipa,
  type Quarterly,
  vehicleSales,
} from "../data/quarterly.js";
import { cbo, steo } from "../data/series.js";
import { oilShocks } from "./oil-shocks.js";

const FIRST_YEAR = 1976;
const QUARTERS = yearsFrom(4 * FIRST_YEAR, 4 * BASE_YEAR + 3);

const over =
  (top: Quarterly, bottom: Quarterly, factor = 1): Quarterly =>
  (q) =>
    (factor * top(q)) / bottom(q);
const less =
  (a: Quarterly, b: Quarterly): Quarterly =>
  (q) =>
    a(q) - b(q);
const prefixed = (prefix: string, all: Readonly<Record<string, Quarterly>>): Record<string, Quarterly> =>
  Object.fromEntries(Object.entries(all).map(([name, series]) => [prefix + name, series]));
const each = <T>(sources: Readonly<Record<string, T>>, read: (source: T) => Quarterly): Record<string, Quarterly> =>
  Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, read(source)]));

function interpolated(series: Annual): Quarterly {
  const quarters = smoothQuarters(yearsFrom(FIRST_YEAR, BASE_YEAR).map(series));
  return (q) => quarters[q - QUARTERS[0]];
}

/** The series that the model's equations are estimated on. Those that its identities define are left to them. */
export function history(data: DataFolder): Frame {
  const all = { ...spending(data), ...economy(data), ...energy(data) };
  const series = Object.entries(all).map(([name, values]) => [name, QUARTERS.map(values)] as const);
  return { frequency: 4, first: QUARTERS[0], length: QUARTERS.length, series: new Map(series) };
}

/** A line of a NIPA table: its quantity index and its value. */
interface Line {
  readonly quantity: Quarterly;
  readonly value: Quarterly;
}

/** Takes a part out of a chained total (Tornqvist). Where the part has no data, the total's growth stands. */
function without(total: Line, part: Line, share: Quarterly = over(part.value, total.value)): Quarterly {
  const growth = ({ quantity }: Line, q: number): number => Math.log(quantity(q) / quantity(q - 1));
  const levels = [total.quantity(QUARTERS[0])];
  for (const q of QUARTERS.slice(1)) {
    const weight = (share(q) + share(q - 1)) / 2;
    const rest = (growth(total, q) - weight * growth(part, q)) / (1 - weight);
    levels.push(levels[levels.length - 1] * Math.exp(Number.isNaN(rest) ? growth(total, q) : rest));
  }
  return (q) => levels[q - QUARTERS[0]];
}

function spending(data: DataFolder): Record<string, Quarterly> {
  const table =
    (stem: string) =>
    (line: number): Line => ({
      quantity: nipa(data, `${stem}03`, line),
      value: nipa(data, `${stem}05`, line),
    });
  const [detail, trade, fixed] = ["2024-08/T105", "2017-09/T402", "2017-09/T503"].map(table);
  const inDollars = (quantity: Quarterly, { value }: Line): Quarterly => {
    const factor = annualMean(value)(REFERENCE_YEAR) / 1000 / annualMean(quantity)(REFERENCE_YEAR);
    return (q) => factor * quantity(q);
  };
  const real = (line: number): Quarterly => inDollars(detail(line).quantity, detail(line));
  const core = cboQuarterly(data, "core_pce_price_index");
  const weight = (line: number): Quarterly => over(nipa(data, "2024-08/T10504", line), core);
  const nonenergy = inDollars(without(detail(2), detail(12)), detail(2));
  const general = inDollars(without(detail(28), fixed(7), over(fixed(7).value, fixed(2).value)), detail(28));

  // Lines of Table 1.5. Housing includes utilities there, and research leaves out originals.
  const lines = {
    ...{ consumption: 2, motor_vehicles: 5, furnishings: 6, recreational_goods: 7, other_durables: 8 },
    ...{ food_at_home: 10, clothing: 11, other_nondurables: 13, housing_services: 16, health_care: 17 },
    ...{ transport_services: 18, recreation: 19, food_services: 20, financial_services: 21, other_services: 22 },
    ...{ nonprofits: 23, business_investment: 28, information_equipment: 31, industrial_equipment: 34 },
    ...{ transport_equipment: 35, other_equipment: 36, software: 38, research: 39, residential_investment: 41 },
    ...{ government: 52, state_local_consumption: 61, state_local_investment: 62 },
  };
  // Lines of Table 4.2, whose vintage ends in 2017.
  const traded = {
    ...{
      food_exports: 3,
      capital_goods_exports: 9,
      vehicle_exports: 13,
      consumer_goods_exports: 14,
      service_exports: 18,
    },
    ...{
      food_imports: 27,
      capital_goods_imports: 33,
      vehicle_imports: 37,
      consumer_goods_imports: 38,
      service_imports: 42,
    },
  };
  // Goods and structures, in Table 1.2.
  const made = (line: number): Quarterly =>
    over(nipa(data, "2024-08/T10205", line), nipa(data, "2024-08/T10204", line));
  const sales = vehicleSales(data);
  return {
    ...prefixed("real_", {
      ...each(lines, real),
      ...each(traded, (line) => trade(line).quantity),
      nonenergy,
      general_investment: general,
      mining_structures: fixed(7).quantity,
      other_structures: without(fixed(3), fixed(7)),
      materials_exports: without(trade(4), trade(7)),
      materials_imports: without(trade(28), trade(31)),
    }),
    ...prefixed(
      "w_",
      each(
        {
          gdp: 1,
          government: 52,
          nonenergy: 2,
          general_investment: 28,
          business_investment: 28,
          residential_investment: 41,
        },
        weight,
      ),
    ),
    goods_output: (q) => made(5)(q) + made(15)(q),
    consumer_index: nonenergy,
    investment_index: general,
    motor_fuel_price: weight(12),
    // The accounts' one quarterly fuel line stands for all four fuels.
    consumer_energy_cost: chainedCost(over(detail(12).value, detail(2).value), weight(12)),
    light_vehicle_sales: sales.light,
    trucks_per_car: over(sales.lightTrucks, less(sales.light, sales.lightTrucks)),
    heavy_truck_sales: less(sales.all, sales.light),
  };
}

/** A cost share that moves only with its price. */
function chainedCost(share: Quarterly, price: Quarterly): Quarterly {
  const levels = [share(QUARTERS[0])];
  for (const q of QUARTERS.slice(1))
    levels.push(levels[levels.length - 1] + share(q - 1) * (price(q) / price(q - 1) - 1));
  return (q) => levels[q - QUARTERS[0]];
}

function economy(data: DataFolder): Record<string, Quarterly> {
  const fromCbo = each(
    {
      ...{ real_gdp: "real_gdp", nominal_gdp: "gdp", real_inventory_change: "real_change_pri_invest" },
      ...{
        real_potential_gdp: "real_potential_gdp",
        capacity: "real_potential_gdp",
        population: "population_civ_16yo",
      },
      ...{ potential_labor_force: "potential_lf", labor_force: "labor_force", nonfarm_employment: "empl_payroll_nf" },
      ...{ unemployment_rate: "unemployment_rate", natural_unemployment_rate: "noncyclical_rate_of_unemployment" },
      ...{ core_pce_price_index: "core_pce_price_index", pce_price_index: "pce_price_index", cpi: "cpiu" },
      ...{ employment_cost_index: "eci_wages_salaries", treasury_3_month_rate: "treasury_bill_rate_3mo" },
      ...{ federal_funds_rate: "fed_funds_rate", fixed_reserves_rate: "fed_funds_rate" },
      treasury_10_year_rate: "treasury_note_rate_10yr",
    },
    (name) => cboQuarterly(data, name),
  );
  const board = (name: string): Quarterly => frbus(data, name);
  const fromBoard = each(
    {
      ...{ disposable_income: "ydn", transfers: "gtn", dividends: "ynidn", corporate_profits: "ynicpn" },
      ...{ corporate_taxes: "tcin", equity_wealth: "wpsn", other_wealth: "wpon", federal_debt: "gfdbtnp" },
      ...{ foreign_output: "fgdp", foreign_price_level: "fpc", foreign_long_rate: "frl10", exchange_rate: "fpx" },
      ...{ net_foreign_assets: "fnin", mortgage_rate: "rme", expected_inflation: "ptr" },
    },
    board,
  );
  const taxable = less(board("ypn"), board("gtn"));
  // In history the Federal Reserve follows its rule, the dollar floats, and brackets are indexed.
  const constants = {
    ...{ monetary_response: 1, floating_dollar: 1, trade_prices: 1, tax_indexation: 1, foreign_gdp: 0 },
    ...{ floor_lift: 0, productivity: 1 },
    ...{
      extraction_surplus: 0,
      power_cost: 0,
      added_capital_services: 0,
      project_investment: 0,
      project_imports: 0,
      project_goods_exports: 0,
      project_service_exports: 0,
      capital_tax_cost: 0,
      vehicle_cost: 0,
      vehicle_bill: 0,
      vehicle_price: 1,
      participation: 1,
      household_formation: 1,
    },
  };
  const rate = board("rgfint");
  const fred = (name: string): Quarterly => fredQuarterly(data, name);
  return {
    ...fromCbo,
    ...fromBoard,
    ...each({ housing_starts: "HOUST", ppi: "PPIACO", corporate_baa_rate: "BAA" }, fred),
    ...each({ factory_output: "IPMANSICS", capacity_utilization: "TCU" }, fred),
    ...each(constants, (value) => () => value),
    taxable_income: taxable,
    personal_tax_rate: over(board("tpn"), taxable),
    debt_rate: (q) => 100 * rate(q),
    import_price: over(board("pmo"), fromCbo.core_pce_price_index),
  };
}

function energy(data: DataFolder): Record<string, Quarterly> {
  const spent = (code: string): Annual =>
    data.wide("regional/energy/seds_headline_1970_2024.csv", "StateCode", "MSN")("US", code);
  const core = cboQuarterly(data, "core_pce_price_index");
  const [oil, gasIndex] = [cboQuarterly(data, "oil_rac_imported"), fredQuarterly(data, "WPU0531")];
  const gasScale = cbo(data, "nat_gas_price_henry_hub")(REFERENCE_YEAR) / annualMean(gasIndex)(REFERENCE_YEAR);
  // Million barrels and billion cubic feet a day, so both products are in million dollars a day.
  const [barrels, cubicFeet] = ["COPRPUS", "NGPRPUS"].map((name) => interpolated(steo(data, name)));
  const revenue = (q: number, at: number): number =>
    (barrels(q) * oil(at) + cubicFeet(q) * gasScale * gasIndex(at)) / core(at);
  return {
    // All spending on energy, less homes' and gasoline.
    business_energy_cost: interpolated(
      (year) => (spent("TETCV")(year) - spent("TERCV")(year) - spent("MGTCV")(year)) / 1000 / cbo(data, "gdp")(year),
    ),
    crude_oil_price: over(oil, core),
    ...oilShocks(data),
    well_production: (q) => revenue(q, 4 * REFERENCE_YEAR),
    well_revenue: (q) => revenue(q, q),
    // Proxy: the consumer price of gasoline and other energy goods.
    ppi_fuels: nipa(data, "2024-08/T10504", 12),
  };
}
