import { beforeAll, expect, it } from "vitest";
import { overYears, yearsFrom } from "../../schemas/dimensions/years.js";
import { relativePrice } from "../../stages/nems_indicators/prices.js";
import { changing, solve, sum } from "../support/results.js";

let dear: Awaited<ReturnType<typeof solve>>;
beforeAll(async () => {
  const scenario = changing({ industrial_electricity_price: 50 }, { parameters: { population: { mortality: -20 } } });
  dear = await solve(scenario, ["nems_indicators", "national", "population"]);
});

it("sets a group's price against core prices, by baseline output", () => {
  const outcome = (baseline, value = baseline) => ({
    baseline: overYears(() => baseline),
    value: overYears(() => value),
  });
  const lookup = (get) => ({ has: () => true, get });
  const industry = {
    prices: lookup((sector) => outcome(100, { a: 110, b: 102 }[sector])),
    output: lookup((sector) => outcome({ a: 1, b: 3 }[sector], 7)),
    // Motor fuel is no part of core prices.
    products: lookup((product, variable) =>
      variable === "price" ? outcome(100, product === "motor_fuel" ? 200 : 101) : outcome(5),
    ),
  };
  expect(relativePrice(["a", "b"], industry)[10]).toBeCloseTo(1.04 / 1.01, 12);
  expect(relativePrice(["a"], { ...industry, prices: { has: () => false } })[10]).toBe(1);
});

it("raises the price of metals most when industry's power is dear, and roads cost more", () => {
  const [percent, national] = [dear.nems_indicators, dear.national].map((find) => (name) => find(name, 2030).percent);
  expect(percent("ppi_metals")).toBeGreaterThan(percent("ppi_industrial_less_energy"));
  expect(percent("ppi_industrial_less_energy")).toBeGreaterThan(national("core_pce_price_index"));
  expect(percent("farm_prices")).toBeGreaterThan(national("core_pce_price_index"));
  expect(percent("real_highway_investment")).toBeLessThan(national("real_state_local_investment"));
});

it("counts the people aged 65 and over", () => {
  const ages = [...yearsFrom(65, 99), "100_and_over"];
  const counted = sum(["male", "female"], (sex) =>
    sum(ages, (age) => dear.population(sex, age, "population", 2040).value),
  );
  const { value, change } = dear.nems_indicators("population_65_and_over", 2040);
  expect(value).toBeCloseTo(counted, 9);
  expect(change).toBeGreaterThan(1);
});
