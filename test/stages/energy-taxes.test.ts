import { expect, it } from "vitest";
import { PROJECTION, solve } from "../support/results.js";

const GASOLINE_TAX = { add: { transportation_gasoline_price: { amount: 0.25, unit: "$/gal" } } };
const between = (low, high) => (value) => value >= low && value <= high;

it.each(["structural", "surface"])(
  "collects a tax, which answers for its own part of the offset beside a kept fee, on the %s engine",
  async (engine) => {
    const energy_tax = { ...GASOLINE_TAX, neutral: true, recycle: { payroll_tax: 1 } };
    const { revenue } = await solve({ engine, policy: { carbon_fee: { price: 10 }, energy_tax } }, ["revenue"]);
    const at = (name) => revenue(name, 2026).value;
    // About 135 billion gallons.
    expect(at("energy_tax_receipts")).toSatisfy(between(30, 38));
    expect(at("to_payroll_tax") / at("energy_tax_receipts")).toBeCloseTo(at("net_receipts") / at("gross_receipts"), 6);
  },
);

it("charges a gasoline tax to drivers, and rebates it with the deficit held", async () => {
  const energy_tax = { ...GASOLINE_TAX, neutral: true, recycle: { households: 1 } };
  const { national, incidence, energy, households } = await solve({ policy: { energy_tax } }, [
    "national",
    "incidence",
    "energy",
    "households",
  ]);
  expect(Math.max(...PROJECTION.map((year) => Math.abs(national("federal_deficit", year).change)))).toBeLessThan(1e-4);
  expect(incidence("energy_cost", 2025).value / energy("energy_tax_revenue", 2025).value).toSatisfy(between(0.8, 1.1));
  expect(households("us", "lowest", "total_cost", 2035).value).toBeLessThan(0);
});

it("raises less from fewer sectors, and what the sectors raise apart is about what they raise together", async () => {
  const receipts = async (covers) =>
    (await solve({ policy: { carbon_fee: { price: 10, covers } } }, ["revenue"])).revenue("gross_receipts", 2025).value;
  const [all, power] = [await receipts(undefined), await receipts(["power"])];
  const rest = await receipts(["residential", "commercial", "industrial", "transportation"]);
  // Power plants emit about 30% of energy's CO2.
  expect([power / all, (power + rest) / all]).toEqual([expect.toSatisfy(between(0.2, 0.35)), expect.closeTo(1, 1)]);
});
