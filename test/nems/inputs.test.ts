import { join } from "node:path";
import { expect, it } from "vitest";
import { readEnergyPath } from "../../nems/inputs/altdata.js";
import { energyChanges, withMarkets } from "../../nems/inputs/energy.js";
import { levyOf, vehicleCostOf, warnOfHighwayTax } from "../../nems/inputs/policy.js";
import { MMBTU_PER_BARREL } from "../../schemas/dimensions/heat.js";
import { overYears, YEARS } from "../../schemas/dimensions/years.js";
import { folder } from "../support/files.js";
import { altdata } from "../support/nems.js";

const IN_2030 = YEARS.indexOf(2030);

/** Two files, each of which has the columns given for it in every year. */
function comparing(reference, current, firstYear = 2025) {
  const text = (levels) => altdata((column, _, figure) => levels[column] ?? figure);
  const cwd = folder({ reference: text(reference), current: text({ ...reference, ...current }) });
  const warnings = [];
  const [before, after] = ["reference", "current"].map((name) => readEnergyPath(join(cwd, name)));
  return { reference: before, current: after, firstYear, warn: (text) => warnings.push(text), warnings };
}

/** Each of our series is 2 quads, and the divisions weigh alike. */
function changes(reference, current, firstYear) {
  const comparison = comparing(reference, current, firstYear);
  const energy = energyChanges(comparison, { get: () => overYears(() => 2) }, { get: () => 1 / 9 });
  const moved = Object.entries(energy.change).flatMap(([series, path]) => (path[2030] ? [[series, path[2030]]] : []));
  return { ...energy, moved: Object.fromEntries(moved), warnings: comparison.warnings };
}

it("takes feedstock prices at the reference's quantities", () => {
  const reference = {
    EthanePrice: 4,
    EthaneProduction: 3,
    LPGFeedstockPrice: 8,
    PropaneProduction: 1,
    NaphthaPrice: 10,
  };
  // 3 x 6 + 8 against 3 x 4 + 8.
  expect(changes(reference, { EthanePrice: 6, EthaneProduction: 9, NaphthaPrice: 9 }).moved).toEqual({
    industrial_propane_price: 30,
    industrial_other_petroleum_price: -10,
  });
});

it("gives industry the gas that only the total has, and adds vehicles' gas in quads", () => {
  // Industry and the fields burn 33 less 20.6.
  expect(changes({}, { Cons_NatGas: 33 + 1.24 + 0.5, TranCon_NaturalGas: 0.6 }).moved).toEqual({
    industrial_natural_gas_use: 10,
    transportation_natural_gas_use: 25,
  });
});

it.each([
  [0.5, 1, 100],
  [0.01, 0.1, 200],
  [0.01, 6.01, 300],
  [0, 1, 50],
  [1, -0.2, -100],
])("takes coal that goes from %d to %d quads as %d percent", (from, to, percent) => {
  expect(changes({ ElGenCon_SteamCoal: from }, { ElGenCon_SteamCoal: to }).moved.power_coal_use).toBe(percent);
});

it("holds a price that falls to zero, and says so", () => {
  const { moved, warnings } = changes({}, { HenryHubPrice: 0 });
  expect([moved, warnings]).toEqual([{}, [expect.stringMatching(/natural_gas_price stays at baseline in 26 years/)]]);
});

it("spreads the nation's change in price over divisions as NEMS's do", () => {
  const reference = { IndPrice_SteamCoal: 2, WPI051_Wsc_CD7: 2, WPI054_Pac_CD9: 30 };
  const { divisions } = changes(reference, { IndPrice_SteamCoal: 2.5, WPI051_Wsc_CD7: 6, WPI054_Pac_CD9: 57 });
  // The eight divisions with a coal price average 1.25 times the reference, as the nation does.
  const coal = (division) => divisions[division].industrial_coal_price[2030];
  expect([coal("west_south_central"), coal("pacific"), coal("new_england")]).toEqual([200, 0, 25]);
  // The nine power prices average 1.1, while the nation's has not moved.
  expect(divisions.pacific.residential_electricity_price[2030]).toBeCloseTo(100 * (1.9 / 1.1 - 1), 6);
  expect(divisions.mountain.industrial_electricity_price[2030]).toBeCloseTo(100 * (1 / 1.1 - 1), 6);
});

it("starts in NEMS's first projected year", () => {
  const { change } = changes({ WorldOilPrice: 60 }, { WorldOilPrice: 90 }, 2026);
  expect(Object.entries(change.crude_oil_price)[0]).toEqual(["2026", 50]);
});

it("takes power investment as a difference in our dollars, and exports at the reference's prices", () => {
  const prices = { WorldOilPrice: 10 * MMBTU_PER_BARREL.crude_oil, HenryHubPrice: 4, IndPrice_SteamCoal: 2 };
  const exported = { Export_Petroleum: 15, Export_BioFuels: 1, Export_NatGas: 9, Export_Coal: 2 };
  const comparison = comparing(
    { ...prices, ...exported, ElSec_InstCap: 50, ElSec_Retro: 0, ElSec_Tran: 5, Prod_Nuclear: 8 },
    { WorldOilPrice: 99, Export_Petroleum: 17, Export_NatGas: 13.5, ElSec_InstCap: 70, ElSec_Retro: 2, ElSec_Tran: 3 },
  );
  const { change, fuel_exports, power_investment } = withMarkets({}, comparison, 1.5);
  expect([power_investment.plants[2030], power_investment.grid[2030]]).toEqual([33, -3]);
  // 2 x 10 + 4.5 x 4, on 160 + 36 + 4.
  expect(fuel_exports[2030]).toBeCloseTo(19, 5);
  expect([change.natural_gas_exports[2030], change.nuclear_generation[2030]]).toEqual([50, 0]);
});

it("says that a tax on highway fuel is not collected", () => {
  const taxed = comparing({ TranTax_HwyFuel: 0 }, { TranTax_HwyFuel: 1 });
  warnOfHighwayTax(taxed);
  expect(taxed.warnings).toEqual([expect.stringContaining("policy.energy_tax")]);
});

it("takes the revenue beyond the reference's, in our dollars, by the tax mode", () => {
  const charged = comparing(
    { EmisRev_Cover: 5, RINRevenue: 1000 },
    { EmisRev_Total: 10, EmisRev_Cover: 95, RINRevenue: 5000 },
  );
  const levy = (taxMode) => levyOf(charged, { taxMode }, 1.5);
  expect([1, 2, 3, 4, 5, 6].map((mode) => [levy(mode).revenue[IN_2030], levy(mode).terms])).toEqual([
    [150, { recycle: { households: 1 } }],
    [150, { recycle: { business: 1 } }],
    [150, {}],
    [150, { recycle: { households: 1 }, neutral: true }],
    [150, { recycle: { business: 1 }, neutral: true }],
    [6, { covers: ["transportation"] }],
  ]);
  expect(charged.warnings).toEqual([]);
  expect([levy(0), charged.warnings]).toEqual([undefined, [expect.stringMatching(/from 2025, but taxmode is 0/)]]);
});

it("lays the charge on power plants if their carbon accounts for it", () => {
  const covers = (revenue) =>
    levyOf(comparing({}, { CarbPen_Resulting: 100, EmisRev_Cover: revenue }), { taxMode: 3 }, 1).terms.covers;
  expect([covers(30), covers(120)]).toEqual([["power"], undefined]);
});

it("imposes the vehicle price only where the case does", () => {
  const dearer = comparing({}, { TranPrice_AvgVehicle: 37 });
  expect(vehicleCostOf(dearer, { imposesVehiclePrice: true }, 1.5)[2030]).toBe(3000);
  expect(vehicleCostOf(dearer, { imposesVehiclePrice: false }, 1.5)).toBeUndefined();
  expect(dearer.warnings).toEqual([expect.stringContaining("cafemode is 0")]);
});

it("lets a NaN pass in history, as NEMS does", () => {
  const cwd = folder({
    a: altdata((column, year, figure) => (year < 2000 && column !== "JPGDP" ? Number.NaN : figure)),
  });
  expect(readEnergyPath(join(cwd, "a")).value("Cons_NatGas", 2030)).toBe(33);
});
