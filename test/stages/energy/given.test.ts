import { expect, it } from "vitest";
import { run } from "../../../index.js";
import { POWER_TECHNOLOGIES } from "../../../schemas/dimensions/power.js";
import { finder, sum } from "../../support/results.js";
import { markets, WITHOUT_MARKETS } from "./support.js";

it("takes given investment in plants in place of its own, and leaves the grid's alone", async () => {
  const change = { electricity_use: { 2027: 0, 2035: 10 } };
  const [own, given] = [await markets({ change }), await markets({ change, power_investment: { plants: 7 } })];
  const inPlants = ({ investment }, year) =>
    sum(POWER_TECHNOLOGIES, (one) => investment(one, year)) - investment("transmission", year);
  expect(inPlants(own, 2033)).toBeGreaterThan(14);
  expect([2026, 2033].map((year) => inPlants(given, year))).toEqual([0, expect.closeTo(7, 9)]);
  expect(given.investment("transmission", 2033)).toBe(own.investment("transmission", 2033));
  expect(given.resources("power_structures", 2033) + given.resources("power_equipment", 2033)).toBeCloseTo(
    7 + own.investment("transmission", 2033),
    9,
  );
});

it("splits net exports of fuel as given, until imports are gone", async () => {
  const flows = async (energy) => {
    const scenario = { energy: { change: { crude_oil_production: { 2027: 5, 2040: 150 } }, ...energy } };
    const flow = finder((await run(scenario, { cache: false, tables: ["energy_flows"] })).tables.energy_flows);
    return (year) => ["fuel_exports", "fuel_imports"].map((name) => flow(name, year).change);
  };
  const [own, held] = [await flows({}), await flows({ fuel_exports: 0 })];
  expect(held(2027)).toEqual([0, expect.closeTo(own(2027)[1] - own(2027)[0], 12)]);
  expect(held(2040)[0]).toBeGreaterThan(0);
  expect(held(2040)[0] - held(2040)[1]).toBeCloseTo(own(2040)[0] - own(2040)[1], 12);
});

it.each([
  [{ power_investment: { plants: -900 } }, {}, /energy.power_investment: in 2027 the baseline invests only \$\d+/],
  [{ power_investment: { grid: 1 } }, WITHOUT_MARKETS, /energy.power_investment.grid: without markets/],
  [{ fuel_exports: 1 }, WITHOUT_MARKETS, /energy.fuel_exports: without markets/],
])("refuses %j", (energy, rest, message) => expect(markets(energy, rest)).rejects.toThrow(message));
