import { describe, expect, it } from "vitest";
import { AGGREGATES } from "../../schemas/dimensions/demand.js";
import { PRICE_DRIVERS } from "../../schemas/tables/drivers.js";
import { changing, PROJECTION, solve, sum } from "../support/results.js";

const TABLES = ["national", "energy", "energy_flows", "energy_resources"];
const WITHOUT_MARKETS = { parameters: { energy: { markets: false } } };

/** Billions of 2024 dollars, from percent of GDP. */
const inDollars = (national, percent, year) =>
  ((percent / 100) * national("nominal_gdp", year).baseline * national("gdp_price_index", 2024).baseline) /
  national("gdp_price_index", year).baseline;
const realProfits = (national, year) =>
  national("corporate_profits", year).percent - national("core_pce_price_index", year).percent;

describe("power", () => {
  const DEARER = changing({ electricity_price: 20 });

  it("costs resources when it is dearer, and raises no profits", async () => {
    const { national, energy, energy_flows } = await solve(DEARER, TABLES);
    expect(national("real_gdp", 2040).percent).toSatisfy((gdp) => gdp > -0.7 && gdp < -0.2);
    expect(Math.max(...PROJECTION.map((year) => realProfits(national, year)))).toBeLessThan(0);
    // Cents a kWh, and quads.
    const bill = (energy("electricity_price", 2040).change / 0.3412) * energy("electricity_use", 2040).value;
    expect(inDollars(national, energy_flows("power_cost", 2040).change, 2040) / bill).toSatisfy(
      (share) => share > 0.9 && share < 1.15,
    );
  });

  it("is pure rent without markets", async () => {
    const { national, energy_flows } = await solve({ ...DEARER, ...WITHOUT_MARKETS }, ["national", "energy_flows"]);
    expect(energy_flows("power_cost", 2040).change).toBe(0);
    expect(realProfits(national, 2040)).toBeGreaterThan(0.5);
  });

  it("builds plants for more load, as utility structures and equipment", async () => {
    const load = changing({ commercial_electricity_use: { 2025: 0, 2035: 40 } });
    const { national, energy, energy_flows } = await solve(load, TABLES);
    const built = sum(["power_structures", "power_equipment"], (name) => energy_flows(name, 2030).change);
    expect(inDollars(national, built, 2030)).toBeCloseTo(energy("power_investment", 2030).change, 6);
    for (const name of ["real_utility_structures", "real_industrial_equipment"])
      expect(national(name, 2030).percent, name).toBeGreaterThan(3);
    expect(national("real_gdp", 2030).percent).toBeGreaterThan(0.03);
  });
});

describe("wells", () => {
  it("yield a surplus when their curve shifts, and none for barrels that price draws", async () => {
    const shifted = await solve({ energy: { supply: { crude_oil: 20 }, change: { crude_oil_price: 0 } } }, TABLES);
    const drawn = await solve(changing({ crude_oil_price: 50 }), TABLES);
    for (const { energy } of [shifted, drawn]) expect(energy("crude_oil_production", 2040).percent).toBeGreaterThan(15);
    expect(shifted.national("real_potential_gdp", 2040).percent).toBeGreaterThan(0.1);
    expect(drawn.energy_flows("extraction_surplus", 2040).change).toBeLessThan(0);
    expect(drawn.national("real_consumption", 2040).percent).toBeLessThan(0.2);
  });

  it("are drilled as the curve says, a few months late, and only once", async () => {
    const lagged = { parameters: { drivers: { coefficients: { drilling_lag: 0.25 } } } };
    const { national, energy_resources } = await solve(changing({ crude_oil_price: 30 }, lagged), TABLES);
    const wanted = (year) => 100 * energy_resources("drilling", year).value;
    expect(national("real_mining_structures", 2025).percent).toBeCloseTo(0.75 * wanted(2025), 6);
    expect(national("real_mining_structures", 2030).percent).toBeCloseTo(0.75 * wanted(2030) + 0.25 * wanted(2029), 6);
  });
});

it("exports liquefied gas for more than the gas in it", async () => {
  const { national, energy, energy_flows, energy_resources } = await solve({ energy: { lng_exports: 10 } }, TABLES);
  const net = energy_flows("fuel_exports", 2040).change - energy_flows("fuel_imports", 2040).change;
  const gas =
    (energy("natural_gas_production", 2040).change - energy("natural_gas_use", 2040).change) *
    energy("natural_gas_price", 2040).baseline;
  const liquefaction = sum(["lng_value_added", "lng_fuel"], (name) => energy_resources(name, 2040).value);
  expect(liquefaction).toBeGreaterThan(5);
  // The gas wells also yield some liquids, which are exported.
  expect(inDollars(national, net, 2040) / (gas + liquefaction)).toSatisfy((ratio) => ratio > 0.98 && ratio < 1.3);
});

it("leaves the economy at baseline with every driver off", async () => {
  const drivers = Object.fromEntries([...PRICE_DRIVERS, "producers"].map((name) => [name, false]));
  const energy = { change: { crude_oil_price: 30, electricity_price: 20 }, lng_exports: 5 };
  const { national } = await solve({ energy, parameters: { drivers } }, ["national"]);
  for (const year of PROJECTION) expect(national("real_gdp", year).percent).toBeCloseTo(0, 10);
});

it.each(["structural", "surface"])("has contributions that add to GDP's change, in the %s engine", async (engine) => {
  const scenario = changing({ crude_oil_price: 40, commercial_electricity_use: 15 }, { engine });
  const { national, contributions } = await solve(scenario, ["national", "contributions"]);
  expect(Math.abs(national("real_gdp", 2040).change)).toBeGreaterThan(1);
  for (const year of PROJECTION) {
    const total = (variable) => sum(AGGREGATES, (part) => contributions(part, variable, year).change);
    expect(total("real_gdp")).toBeCloseTo(national("real_gdp", year).change, 6);
    expect(total("percent_of_gdp")).toBeCloseTo(national("real_gdp", year).percent, 8);
  }
});
