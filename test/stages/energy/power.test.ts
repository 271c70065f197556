import { describe, expect, it } from "vitest";
import { yearsFrom } from "../../../schemas/dimensions/years.js";
import { sum } from "../../support/results.js";
import { between, markets, WITHOUT_RULE } from "./support.js";

const FEE = { policy: { carbon_fee: { price: 30, growth: 5 } } };

describe("the baseline", () => {
  it("has coal power end under the rule, and go on without it", async () => {
    const [reference, without] = [await markets({}), await markets({}, WITHOUT_RULE)];
    // AEO2026, Table 8.
    expect([reference, without].map(({ energy }) => energy("coal_generation", 2035).baseline)).toEqual([
      expect.closeTo(123, 0),
      expect.closeTo(423, 0),
    ]);
    expect(without.energy("coal_production", 2024).baseline).toBe(reference.energy("coal_production", 2024).baseline);
  });

  it.each(["low", "reference", "high"])("burns fuel at plausible heat rates, with %s growth", async (growth) => {
    for (const outlook of ["reference", "alternative_electricity"]) {
      const { energy } = await markets({}, { growth, outlook });
      for (const year of yearsFrom(2017, 2050)) {
        const btu = (fuel) =>
          (1e6 * energy(`power_${fuel}_use`, year).baseline) / energy(`${fuel}_generation`, year).baseline;
        expect([btu("coal"), btu("natural_gas")]).toEqual([
          expect.toSatisfy(between(10_000, 11_000)),
          expect.toSatisfy(between(6600, 7700)),
        ]);
      }
    }
  });
});

describe("a carbon fee, without the rule", () => {
  it("cuts coal power by 60% in six years, builds plants, and does most in power", async () => {
    const { energy, investment } = await markets({}, { ...FEE, ...WITHOUT_RULE });
    const cut = (name) => sum(yearsFrom(2027, 2036), (year) => energy(name, year).change);
    expect(energy("coal_generation", 2032).percent).toBeLessThan(-60);
    expect(cut("power_co2_emissions") / cut("co2_emissions")).toBeGreaterThan(0.5);
    expect(investment("wind", 2030)).toBeGreaterThan(5);
    // Existing plants switch at once, and new ones take time.
    expect(energy("natural_gas_generation", 2027).change).toBeGreaterThan(0);
    expect(energy("renewable_generation", 2027).change).toBe(0);
  });

  it("does not bring retired coal back when it ends", async () => {
    const policy = { carbon_fee: { price: { 2027: 50, 2032: 50, 2033: 0 } } };
    const { energy } = await markets({}, { policy, ...WITHOUT_RULE });
    expect(energy("coal_generation", 2050).percent).toBeLessThan(-60);
  });

  it("leaves power alone where it does not cover power", async () => {
    const policy = { carbon_fee: { price: 50, covers: ["transportation"] } };
    const { energy } = await markets({ change: { natural_gas_price: 0, coal_price: 0 } }, { policy });
    expect(energy("power_coal_price", 2030).change).toBe(0);
    expect(energy("carbon_fee_revenue", 2030).value).toBeCloseTo(
      0.05 * energy("transportation_co2_emissions", 2030).value,
      9,
    );
  });
});

it("runs coal plants at most half again as hard, however dear gas is", async () => {
  const { energy } = await markets({ change: { natural_gas_price: 1000 } }, WITHOUT_RULE);
  expect(energy("coal_generation", 2027).percent).toSatisfy(between(40, 50));
});

it("meets more load with more generation, investment and a higher price", async () => {
  const { energy } = await markets({ change: { commercial_electricity_use: 40 } });
  for (const year of [2027, 2030, 2040, 2050])
    for (const name of ["electricity_production", "natural_gas_generation", "power_investment", "electricity_price"])
      expect(energy(name, year).change, `${name} in ${year}`).toBeGreaterThan(0);
  expect(energy("renewable_generation", 2050).change).toBeGreaterThan(energy("natural_gas_generation", 2050).change);
});

it("counts a given price that fuel does not explain as a cost", async () => {
  const { energy, resources } = await markets({
    change: { electricity_price: 20, natural_gas_price: 0, coal_price: 0, crude_oil_price: 0 },
  });
  const billion = (energy("electricity_price", 2040).change / 100) * (energy("electricity_use", 2040).value / 0.003412);
  expect([resources("power_cost", 2040), resources("power_rent", 2040)]).toEqual([expect.closeTo(billion, 6), 0]);
});

it("keeps given generation, and lets the other sources make up the load", async () => {
  const { energy, resources, warnings } = await markets({ change: { renewable_generation: 30 } });
  const [renewable, gas] = ["renewable", "natural_gas"].map((source) => energy(`${source}_generation`, 2040));
  expect([renewable.percent, renewable.origin, warnings]).toEqual([expect.closeTo(30, 9), "given", []]);
  expect(gas.change / renewable.change).toSatisfy(between(-1, -0.9));
  expect(resources("power_cost", 2040)).toBeGreaterThan(0);
});

it("warns where given generation exceeds the load", async () => {
  const { warnings } = await markets({ change: { renewable_generation: 400 } });
  expect(warnings).toEqual([expect.stringMatching(/from 2027 .* come to more than the load/)]);
});

it("sends a given total to the sectors that respond most, and generation follows its fuel", async () => {
  const { energy } = await markets({ change: { natural_gas_use: 10, natural_gas_price: 0 } });
  const [power, industry, homes] = ["power", "industrial", "residential"].map(
    (sector) => energy(`${sector}_natural_gas_use`, 2040).percent,
  );
  expect([power > 2 * industry, industry > 2 * homes, homes > 0]).toEqual([true, true, true]);
  expect(energy("natural_gas_generation", 2040).percent).toBeCloseTo(power, 9);
});

describe("an energy tax", () => {
  const taxed = (add, energy = {}) => markets(energy, { policy: { energy_tax: { add } } });

  it("adds to its own price, and raises its rate times the use", async () => {
    const add = { residential_electricity_price: { amount: 10, unit: "percent" } };
    const { energy, resources } = await taxed(add, { change: { electricity_price: 0 } });
    const [price, use] = ["price", "use"].map((what) => energy(`residential_electricity_${what}`, 2030));
    expect(price.percent).toBeCloseTo(10, 9);
    expect(energy("energy_tax_revenue", 2030).value).toBeCloseTo((price.change / 100) * (use.value / 0.003412), 9);
    expect(Math.abs(resources("power_cost", 2030))).toBeLessThan(energy("energy_tax_revenue", 2030).value / 20);
  });

  it("warns of a price that is given, and refuses a subsidy above the price", async () => {
    const tax = (amount) => ({ industrial_natural_gas_price: { amount, unit: "$/MMBtu" } });
    const { warnings } = await taxed(tax(1), { change: { industrial_natural_gas_price: 5 } });
    expect(warnings).toEqual([
      expect.stringMatching(/energy tax is collected, but does not move .*industrial_natural_gas_price/),
    ]);
    await expect(taxed(tax(-50))).rejects.toThrow(/in 2027 this subsidy leaves a price that is zero or negative/);
  });
});
