import { expect, it } from "vitest";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { changing, solve, sum } from "../support/results.js";

const fee = (households, parameters = {}) => ({
  policy: { carbon_fee: { price: 50, recycle: { households } } },
  parameters,
});
const WAYS = [QUINTILES.map((one) => ["us", one]), DIVISIONS.map((one) => [one, "all"]), [["us", "all"]]];

/** In billions. */
const totalOf = (households, groups, variable, year) =>
  sum(groups, (group) => households(...group, variable, year).value * households(...group, "households", year).value) /
  1000;

// With markets one price moves all the others a little, which a case worked by hand cannot have.
const WITHOUT_MARKETS = { parameters: { energy: { markets: false } } };

it("takes a larger share from the lowest quintile before an equal rebate, and leaves it ahead after one", async () => {
  for (const rebate_per of ["person", "household"]) {
    const { households } = await solve(fee(1, { households: { rebate_per } }), ["households"]);
    const at = (quintile, variable) => households("us", quintile, variable, 2030).value;
    const burdens = QUINTILES.map(
      (one) => at(one, "direct_cost_share_of_income") + at(one, "indirect_cost_share_of_income"),
    );
    expect(burdens).toEqual(burdens.toSorted((a, b) => b - a));
    expect(at("lowest", "net_cost")).toBeLessThan(0);
    expect(at("highest", "rebate") / at("lowest", "rebate")).toBeCloseTo(rebate_per === "person" ? 2 : 1, 2);
  }
});

it("adds to national consumption, income and the fee's revenue, by quintile and by division", async () => {
  const { households, national, energy } = await solve(fee(0.7), ["households", "national", "energy"]);
  for (const year of [2025, 2045]) {
    const inBaseDollars = (name) =>
      (national(name, year).value * national("gdp_price_index", 2024).value) / national("gdp_price_index", year).value;
    const revenue = energy("carbon_fee_revenue", year).value;
    const costs = WAYS.map((groups) => {
      const total = (variable) => totalOf(households, groups, variable, year);
      expect([total("spending"), total("income"), total("rebate")]).toEqual(
        [inBaseDollars("nominal_consumption"), inBaseDollars("personal_income"), 0.7 * revenue].map((one) =>
          expect.closeTo(one, 6),
        ),
      );
      return total("direct_cost") + total("indirect_cost");
    });
    // Investors, governments and foreign buyers bear the rest.
    expect(costs.map((cost) => cost / revenue)).toEqual(Array(3).fill(expect.closeTo(costs[0] / revenue, 9)));
    expect(costs[0] / revenue).toSatisfy((share) => share > 0.6 && share < 0.9);
  }
});

it("costs a price's change times the mean of the two quantities", async () => {
  const { households, energy } = await solve(changing({ residential_natural_gas_price: 40 }, WITHOUT_MARKETS), [
    "households",
    "energy",
  ]);
  const [price, use] = ["price", "use"].map((kind) => energy(`residential_natural_gas_${kind}`, 2030));
  expect(totalOf(households, WAYS[2], "direct_cost", 2030)).toBeCloseTo(
    (price.change * (use.baseline + use.value)) / 2,
    9,
  );
  expect(households("us", "all", "indirect_cost", 2030).value).toBeCloseTo(0, 9);
});

it("charges a division's own price to that division alone", async () => {
  const { households } = await solve(
    { energy: { divisions: { pacific: { residential_electricity_price: 20 } } }, ...WITHOUT_MARKETS },
    ["households"],
  );
  const cost = (division) => households(division, "all", "direct_cost", 2030).value;
  expect([cost("pacific") > 250, cost("mountain")]).toEqual([true, expect.closeTo(0, 6)]);
});
