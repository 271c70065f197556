import { describe, expect, it } from "vitest";
import { PROJECTION } from "../../support/results.js";
import { between, markets, WITHOUT_MARKETS, withCoefficients } from "./support.js";

const PLAIN_OIL = { "supply_elasticity.crude_oil": 0.5, "supply_speed.crude_oil": 0.5 };
const ALONE = { ...PLAIN_OIL, associated_gas: 0, "gas_liquids.crude_oil": 0, "gas_liquids.natural_gas": 0 };
const HELD = { natural_gas_price: 0, natural_gas_production: 0, coal_price: 0, coal_production: 0 };

describe("a supply curve", () => {
  it("gives output from price and shift, with a lag", async () => {
    const { energy } = await markets(
      { change: { crude_oil_price: 50 }, supply: { crude_oil: 10 } },
      withCoefficients(PLAIN_OIL),
    );
    const full = 0.5 * Math.log(1.5);
    expect([2026, 2027, 2028].map((year) => energy("crude_oil_production", year).percent)).toEqual(
      [0, 1.1 * (1 + full / 2) - 1, 1.1 * (1 + (3 * full) / 4) - 1].map((share) => expect.closeTo(100 * share, 8)),
    );
  });

  it.each(["crude_oil", "natural_gas", "coal"])("gives the third of price, output and shift, for %s", async (fuel) => {
    const [price, output] = [`${fuel}_price`, `${fuel}_production`];
    const supply = { [fuel]: 10 };
    const first = await markets({ change: { [price]: 15 }, supply });
    const fromOutput = await markets({ change: { [output]: first.percents(output) }, supply });
    const fromBoth = await markets({ change: { [price]: 15, [output]: first.percents(output) } });
    for (const year of [2027, 2035, 2050]) {
      expect(fromOutput.energy(price, year).percent).toBeCloseTo(15, 5);
      expect(fromBoth.resources("extraction_surplus", year)).toBeCloseTo(
        first.resources("extraction_surplus", year),
        6,
      );
    }
  });

  it("clears the market from any one of the three, at the same point", async () => {
    const shifted = await markets({ supply: { natural_gas: 20 } });
    expect(shifted.energy("natural_gas_price", 2040).percent).toSatisfy(between(-25, -5));
    for (const [given, found] of [
      ["natural_gas_price", "natural_gas_production"],
      ["natural_gas_production", "natural_gas_price"],
    ]) {
      const { energy } = await markets({ change: { [given]: shifted.percents(given) } });
      expect(energy(found, 2040).value).toBeCloseTo(shifted.energy(found, 2040).value, 6);
    }
  });

  it("prices barrels that a price draws above the old price, and makes those of a shift cheap", async () => {
    const dear = await markets({ change: { ...HELD, crude_oil_price: 50 } }, withCoefficients(ALONE));
    const boom = await markets(
      { change: { ...HELD, crude_oil_price: 0 }, supply: { crude_oil: 20 } },
      withCoefficients(ALONE),
    );
    const revenue =
      (dear.energy("crude_oil_production", 2050).baseline * dear.energy("crude_oil_price", 2050).baseline) / 5.684;
    // By hand: a barrel at output u costs exp((u - 1) / 0.5) of the old price, so the added ones cost 0.5 x (1.5 - 1).
    expect(dear.resources("extraction_surplus", 2050) / revenue).toBeCloseTo(0.5 * Math.log(1.5) - 0.25, 5);
    expect(boom.resources("extraction_surplus", 2050) / revenue).toBeCloseTo(0.2 * (1 - 0.5 * (1 - Math.exp(-2))), 5);
  });

  it("drills at once for oil that comes later, with gas and its liquids", async () => {
    const { energy, resources } = await markets({ change: { crude_oil_price: 50 } });
    expect([resources("drilling", 2026), resources("drilling", 2027)]).toEqual([
      0,
      expect.toSatisfy(between(0.2, 0.6)),
    ]);
    expect(energy("crude_oil_production", 2027).percent).toBeLessThan(energy("crude_oil_production", 2035).percent / 2);
    expect(energy("natural_gas_production", 2035).percent).toBeGreaterThan(2);
    expect(energy("natural_gas_liquids_production", 2035).percent).toBeGreaterThan(5);
    expect(energy("refined_products_production", 2040).percent).toSatisfy(between(-4, 0));
  });

  it("refuses all three, and a speed that means nothing", async () => {
    const change = { coal_price: 5, coal_production: 5 };
    await expect(markets({ change, supply: { coal: 5 } })).rejects.toThrow(
      /energy\.supply\.coal: .*Remove one of the three/,
    );
    await expect(markets({}, withCoefficients({ "supply_speed.coal": 2 }))).rejects.toThrow(
      /supply_speed.coal.*at most 1/,
    );
  });
});

it("lets ethane follow gas, for industry and wells but not for homes", async () => {
  const { energy } = await markets(
    { change: { crude_oil_price: 0, natural_gas_price: 50 } },
    withCoefficients({ ethane_share: 0.25 }),
  );
  const change = (name) => energy(name, 2030).change;
  expect(["propane_price", "industrial_propane_price", "residential_propane_price"].map(change)).toEqual(
    [0.25, 0.25, 0].map((share) => expect.closeTo(share * change("natural_gas_price"), 9)),
  );
});

describe("LNG", () => {
  it("exports what is given, burns gas to liquefy it, and raises Henry Hub", async () => {
    const { energy, resources } = await markets({ lng_exports: { 2027: 0, 2035: 10 } });
    const quads = (10 * 365 * 1.036) / 1000;
    for (const year of [2040, 2050]) {
      expect(energy("natural_gas_exports", year).change).toBeCloseTo(quads, 6);
      expect(energy("natural_gas_price", year).change).toSatisfy(between(0.15, 0.6));
      expect(energy("transportation_natural_gas_use", year).change / quads).toSatisfy(between(0.06, 0.09));
      expect(resources("lng_value_added", year) / quads).toSatisfy(between(3, 4));
    }
    expect(resources("lng_investment", 2030)).toBeGreaterThan(3 * resources("lng_investment", 2040));
    expect(PROJECTION.filter((year) => energy("natural_gas_price", year).change !== 0)[0]).toBe(2028);
  });

  it("refuses to cut more than there is, or to be given twice", async () => {
    await expect(markets({ lng_exports: -40 })).rejects.toThrow(/lng_exports: in 2027 the baseline exports only/);
    await expect(markets({ lng_exports: 1, change: { natural_gas_exports: 5 } })).rejects.toThrow(
      /Remove one of the two/,
    );
  });
});

describe("without markets", () => {
  it("leaves wholesale prices and wells alone, and hands the economy no curves", async () => {
    const { energy, tables } = await markets(
      { change: { crude_oil_price: 50, commercial_electricity_use: 40 } },
      WITHOUT_MARKETS,
    );
    const still = [
      "crude_oil_production",
      "natural_gas_production",
      "natural_gas_price",
      "coal_price",
      "power_investment",
    ];
    expect(still.map((name) => energy(name, 2040).change)).toEqual(still.map(() => 0));
    expect([tables.energy_resources.numRows, tables.energy_investment.numRows]).toEqual([0, 0]);
  });

  it("refuses a shift or exports, and warns of generation", async () => {
    await expect(markets({ supply: { coal: 5 } }, WITHOUT_MARKETS)).rejects.toThrow(
      /energy\.supply\.coal: without markets/,
    );
    await expect(markets({ lng_exports: 5 }, WITHOUT_MARKETS)).rejects.toThrow(/energy\.lng_exports: without markets/);
    const { warnings } = await markets({ change: { nuclear_generation: 5 } }, WITHOUT_MARKETS);
    expect(warnings).toEqual([expect.stringMatching(/nothing responds to nuclear_generation/)]);
  });

  it.each([true, false])("takes an elasticity that the scenario sets, with markets: %s", async (on) => {
    const { energy } = await markets(
      { change: { transportation_gasoline_price: 21 } },
      withCoefficients({ "short_run_elasticity.transportation_gasoline": -0.5 }, { markets: on }),
    );
    expect(energy("transportation_gasoline_use", 2027).percent).toBeCloseTo(100 / 1.1 - 100, 9);
  });
});
