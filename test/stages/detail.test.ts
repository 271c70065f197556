import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { run } from "../../index.js";
import { FINAL_MARKETS } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { adjustStock } from "../../stages/buildings/stock.js";
import { locate } from "../../stages/regional/location.js";
import { folder } from "../support/files.js";
import { changing, PROJECTION, solve } from "../support/results.js";

const inDivisions = (divisions, change = {}) => ({ energy: { divisions, change } });
const ranked = (of) => DIVISIONS.toSorted((a, b) => of(b) - of(a));

describe("industries", () => {
  it("lose to dear gas by their use of it, through cost and trade", async () => {
    const { industry, industry_causes, industry_prices } = await solve(changing({ industrial_natural_gas_price: 50 }), [
      "industry",
      "industry_causes",
      "industry_prices",
    ]);
    for (const sector of ["agricultural_chemicals", "iron_steel"]) {
      for (const year of PROJECTION)
        expect(industry(sector, "output", year).percent).toBeLessThan(
          Math.min(0, industry("machinery", "output", year).percent),
        );
      expect(
        industry_causes(sector, "cost_and_trade", 2035).change / industry(sector, "output", 2035).change,
      ).toBeGreaterThan(0.8);
    }
    // Wholesalers buy no industrial gas, so theirs comes through suppliers.
    expect(industry_prices("wholesale_trade", "price", 2030).percent).toSatisfy(
      (percent) => percent > 0 && percent < 0.1,
    );
  });

  it("lose less to a world price than to the same price at home alone", async () => {
    const loss = async (world_oil_share) => {
      const parameters = { industry: { coefficients: { world_oil_share } } };
      return (await solve(changing({ crude_oil_price: 30 }, { parameters }), ["industry"])).industry(
        "organic_chemicals",
        "output",
        2035,
      ).percent;
    };
    expect(await loss(0)).toBeLessThan((await loss(1)) - 2);
  });

  it("put drilling and its suppliers under energy production", async () => {
    const { industry_causes } = await solve(changing({ crude_oil_production: 30 }), ["industry_causes"]);
    const part = (sector, cause) => industry_causes(sector, cause, 2030).change;
    expect([part("oil_gas", "domestic_demand"), part("oil_gas", "cost_and_trade")]).toEqual([0, 0]);
    expect([part("iron_steel", "energy_production") > 0, part("electronics", "cost_and_trade") < 0]).toEqual([
      true,
      true,
    ]);
  });
});

// In the markets more output lowers its own price, and other mines make up for one that closes.
const AT_GIVEN_PRICES = { parameters: { energy: { markets: false } } };

describe("divisions", () => {
  it("gain from oil and gas where the wells are, and the gain spreads to local sectors and pay", async () => {
    const { regional, regional_industry } = await solve(
      changing({ crude_oil_production: 30, natural_gas_production: 30 }, AT_GIVEN_PRICES),
      ["regional", "regional_industry"],
    );
    for (const variable of ["real_gdp", "nonfarm_employment", "personal_income", "nonmanufacturing_wage"])
      expect(ranked((division) => regional(division, variable, 2035).percent)[0], variable).toBe("west_south_central");
    const retail = (region) => regional_industry(region, "retail_trade", "output", 2035).percent;
    expect(retail("west_south_central")).toBeGreaterThan(retail("us") + 0.3);
  });

  it("show a boom from a price alone, and dearer living where fuel takes more of spending", async () => {
    const { regional } = await solve(changing({ crude_oil_price: 50 }), ["regional"]);
    expect(ranked((division) => regional(division, "real_gdp", 2030).percent)[0]).toBe("west_south_central");
    expect(ranked((division) => regional(division, "cpi", 2030).percent)[0]).toBe("east_south_central");
  });

  it("take their own production, which adds to the nation's and moves no other's wells", async () => {
    const { energy, regional_industry } = await solve(
      { ...inDivisions({ mountain: { coal_production: -50 } }), ...AT_GIVEN_PRICES },
      ["energy", "regional_industry"],
    );
    const coal = (region) => regional_industry(region, "coal_mining", "output", 2030);
    expect([coal("mountain").percent, coal("south_atlantic").percent]).toEqual([
      expect.closeTo(-50, 3),
      expect.closeTo(0, 3),
    ]);
    expect(coal("us").change).toBeCloseTo(coal("mountain").change, 4);
    // Its coal is cheap, so it is more of the nation's heat than of its value.
    expect(energy("coal_production", 2030).percent).toBeLessThan(2 * coal("us").percent);
  });

  it("lose energy-intensive work to the others, slowly, when their own prices rise", async () => {
    const { regional_industry } = await solve(
      inDivisions({ east_north_central: { industrial_electricity_price: 30 } }),
      ["regional_industry"],
    );
    const at = (region, sector, year) => regional_industry(region, sector, "output", year).percent;
    const steel = (year) => at("east_north_central", "iron_steel", year);
    expect([
      steel(2035) < steel(2025),
      steel(2025) < 0,
      steel(2035) < at("east_north_central", "machinery", 2035),
    ]).toEqual([true, true, true]);
    expect(at("south_atlantic", "iron_steel", 2035)).toBeGreaterThan(0);
  });

  it("give the nation's result when all nine are given the nation's change", async () => {
    const change = Object.fromEntries(
      FINAL_MARKETS.filter(({ fuel }) => fuel === "natural_gas").map(({ price }) => [price, 40]),
    );
    const all = await solve(inDivisions(Object.fromEntries(DIVISIONS.map((division) => [division, change]))), [
      "regional",
    ]);
    const nation = await solve(changing(change), ["regional"]);
    for (const division of DIVISIONS)
      expect(all.regional(division, "real_gdp", 2040).percent).toBeCloseTo(
        nation.regional(division, "real_gdp", 2040).percent,
        7,
      );
  });

  it("that are not given follow the nation's wholesale price and fee, or share what a given national figure leaves", async () => {
    const series = "transportation_gasoline_price";
    const base = { energy: { change: { crude_oil_price: 20 } }, policy: { carbon_fee: { price: 50 } } };
    const plain = await solve(base, ["energy"]);
    const mixed = await solve({ ...base, energy: { ...base.energy, divisions: { pacific: { [series]: 80 } } } }, [
      "energy_divisions",
    ]);
    const ratio = ({ energy_divisions }, division) => energy_divisions(division, series, 2030).ratio;
    expect([ratio(mixed, "pacific"), ratio(mixed, "mountain")]).toEqual([
      1.8,
      expect.closeTo(1 + plain.energy(series, 2030).percent / 100, 9),
    ]);
    expect(
      ratio(await solve(inDivisions({ pacific: { [series]: 80 } }, { [series]: 0 }), ["energy_divisions"]), "mountain"),
    ).toBeLessThan(0.9);
  });

  it("are read from a file's region column, in percent or in levels", async () => {
    const file = join(folder(), "prices.csv");
    const lines = PROJECTION.flatMap((year) => [
      `New England,residential_electricity_price,${year},10,%`,
      `us,coal_price,${year},5,%`,
      `pacific,crude_oil_production,${year},1,quads`,
    ]);
    writeFileSync(file, ["region,series,year,value,unit", ...lines].join("\n"));
    const { energy, energy_divisions } = await solve({ energy: { file } }, ["energy", "energy_divisions"]);
    expect(energy_divisions("new_england", "residential_electricity_price", 2030).ratio).toBeCloseTo(1.1, 12);
    // Alaska and California produce a little under two quads.
    expect(energy("crude_oil_production", 2030).change).toSatisfy((quads) => quads < -0.5 && quads > -1.2);
  });

  it.each([
    [inDivisions({ texas: {} }), /energy\.divisions.*unknown key "texas"/],
    [inDivisions({ pacific: { crude_oil_price: 5 } }), /crude_oil_price is national/],
    [
      inDivisions({ west_south_central: { crude_oil_production: 100 } }, { crude_oil_production: 0 }),
      /leaves the other divisions below zero in 2025/,
    ],
    [{ ...inDivisions({ pacific: { coal_production: 5 } }), engine: "surface" }, /cannot take energy by division/],
  ])("refuse %j", async (scenario, message) => {
    await expect(run(scenario, { cache: false })).rejects.toThrow(message);
  });

  it("spread a gain as worked by hand", () => {
    const even = [
      [0.5, 0.5, 0.5],
      [0.5, 0.5, 0.5],
    ];
    const wells = {
      national: { baseline: [20, 20, 20], value: [20, 40, 40] },
      shares: [
        [1, 1, 1],
        [0, 0, 0],
      ],
      valueAdded: 1,
      elasticity: 0,
    };
    const shops = {
      national: { baseline: [100, 100, 100], value: [100, 100, 100] },
      shares: even,
      valueAdded: 1,
      elasticity: 1,
    };
    const { output, fortune } = locate(
      [wells, shops],
      [
        [100, 100, 100],
        [100, 100, 100],
      ],
      [
        [0, 0, 0],
        [0, 0, 0],
      ],
    );
    expect([fortune[0][1], fortune[1][1], output[1][0].value[1]]).toEqual([0.1, -0.1, 50]);
    expect(output[1][0].value[2]).toBeCloseTo(100 / (1 + Math.exp(-0.2)), 12);
  });
});

describe("buildings", () => {
  it("close part of the gap each year, and builders can at most stop", () => {
    const [stock, built] = [
      [100, 100, 100, 100],
      [2, 2, 2, 2],
    ];
    const more = adjustStock(stock, built, [0, 0.1, 0.1, 0.1], 0.5);
    expect([more.floorspace.value, more.additions.value, more.removals.value]).toEqual(
      [
        [100, 100, 105, 107.5],
        [2, 2, 7, 4.6],
        [2, 2, 2, 2.1],
      ].map((row) => row.map((one) => expect.closeTo(one, 12))),
    );
    expect(adjustStock(stock, built, [0, -0.5, -0.5, -0.5], 0.5).additions.value).toEqual([2, 2, 0, 0]);
  });

  it("follow income up, and real interest rates down", async () => {
    const boom = await solve(changing({ crude_oil_production: 30 }), ["buildings"]);
    expect(ranked((division) => boom.buildings(division, "total", "floorspace", 2035).percent)[0]).toBe(
      "west_south_central",
    );
    const parameters = { buildings: { coefficients: { income_elasticity: 0 } } };
    const { buildings, national } = await solve({ policy: { government_purchases: 1 }, parameters }, [
      "buildings",
      "national",
    ]);
    expect([
      national("real_long_rate", 2034).change > 0,
      buildings("us", "health_care", "floorspace", 2035).change < 0,
    ]).toEqual([true, true]);
  });
});

describe("vehicles", () => {
  it("turn from light trucks to cars, and to lighter trucks, when gasoline is dear", async () => {
    const { vehicles } = await solve(changing({ transportation_gasoline_price: 35 }), ["vehicles"]);
    for (const year of PROJECTION) {
      const [heavy, trucks, all, cars] = ["class_2a", "light_truck", "light_vehicle", "car"].map(
        (name) => vehicles(`${name}_sales`, year).percent,
      );
      expect([heavy < trucks, trucks < all, all < 0, cars > 0]).toEqual([true, true, true, true]);
    }
  });

  it("sell less when they cost more, cars most", async () => {
    const { vehicles } = await solve({ policy: { vehicle_cost: 2000 } }, ["vehicles"]);
    const [cars, trucks] = ["car", "light_truck"].map((name) => vehicles(`${name}_sales`, 2030).percent);
    expect([cars < trucks, trucks < 0]).toEqual([true, true]);
  });
});
