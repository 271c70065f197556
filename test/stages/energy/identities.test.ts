import fc from "fast-check";
import { expect, it } from "vitest";
import { POWER_MARKETS, USE_GROUPS } from "../../../schemas/dimensions/fuels.js";
import { POWER_SOURCES, POWER_TECHNOLOGIES } from "../../../schemas/dimensions/power.js";
import { sum } from "../../support/results.js";
import { markets, withCoefficients } from "./support.js";

const MMBTU_PER_KWH = 0.003412;
const TRADE = {
  world_oil_price: -0.01,
  coal_export_elasticity: 0,
  "gas_trade.natural_gas_price": 0,
  "gas_trade.crude_oil_price": 0,
};
const percent = fc.integer({ min: -25, max: 40 });
const series = fc.constantFrom(
  "commercial_electricity_use",
  "industrial_electricity_price",
  "industrial_natural_gas_use",
  "nuclear_generation",
  "coal_generation",
  "power_natural_gas_price",
  "transportation_gasoline_use",
  "crude_oil_production",
);
const scenarios = fc.record({
  change: fc.dictionary(series, percent, { maxKeys: 3 }),
  supply: fc.dictionary(fc.constantFrom("natural_gas", "coal"), percent),
  lng: fc.integer({ min: 0, max: 10 }),
  price: fc.integer({ min: 0, max: 80 }),
  outlook: fc.constantFrom("reference", "alternative_electricity"),
  year: fc.integer({ min: 2027, max: 2050 }),
});

it("balances each fuel, meets the load, and covers power's costs with its revenue", async () => {
  await fc.assert(
    fc.asyncProperty(scenarios, async ({ change, supply, lng, price, outlook, year }) => {
      const { energy, resources, investment } = await markets(
        { change, supply, lng_exports: lng },
        { outlook, policy: { carbon_fee: { price } }, ...withCoefficients(TRADE) },
      );
      const at = (name) => energy(name, year);
      const more = (name) => at(name).change;
      const expectEqual = (a, b) => expect(a).toBeCloseTo(b, 6);

      // With trade's responses set by hand, output less use is known.
      expectEqual(more("coal_production"), more("coal_use"));
      expectEqual(more("natural_gas_production") - more("natural_gas_use"), (lng * 365 * 1.036) / 1000);
      expectEqual(more("natural_gas_production") - more("natural_gas_use"), more("natural_gas_exports"));
      const exported =
        more("crude_oil_production") + more("natural_gas_liquids_production") - more("refined_products_use");
      expectEqual(Math.log1p(at("crude_oil_price").percent / 100), -0.01 * exported);

      const generated = sum(POWER_SOURCES, (source) => at(`${source}_generation`).value);
      expectEqual(generated * MMBTU_PER_KWH, at("electricity_production").value);
      expectEqual(at("electricity_production").percent, at("electricity_use").percent);
      for (const fuel of ["coal", "natural_gas"])
        expectEqual(at(`power_${fuel}_use`).percent, at(`${fuel}_generation`).percent);

      const bill = (bought) => sum(bought, (market) => more(market.price) * at(market.use).value);
      expectEqual(
        bill(USE_GROUPS.electricity) / 100 / MMBTU_PER_KWH,
        bill(POWER_MARKETS) + resources("power_cost", year) + resources("power_rent", year),
      );
      expectEqual(
        sum(POWER_TECHNOLOGIES, (name) => investment(name, year)),
        more("power_investment"),
      );
      expectEqual(resources("power_structures", year) + resources("power_equipment", year), more("power_investment"));
      expect(at("power_investment").value).toBeGreaterThanOrEqual(0);
    }),
    { numRuns: 25, seed: 16 },
  );
});

it("moves nothing before its cause", async () => {
  const late = { 2035: 20 };
  const { tables } = await markets(
    { change: { commercial_electricity_use: late }, supply: { crude_oil: late }, lng_exports: late },
    { policy: { carbon_fee: { price: late } } },
  );
  for (const table of Object.values(tables)) {
    const years = table.toArray().flatMap(({ year, change }) => (change === 0 ? [] : year));
    expect(Math.min(...years)).toBe(2035);
  }
});
