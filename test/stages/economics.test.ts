import { describe, expect, it } from "vitest";
import { list } from "../../index.js";
import { openPack } from "../../io/read/pack/folder.js";
import { chainedPrices } from "../../numerics/chain.js";
import { AGGREGATES, DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { FINAL_MARKETS, MARKETS } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { JOB_SECTORS, SECTORS } from "../../schemas/dimensions/sectors.js";
import { yearsFrom } from "../../schemas/dimensions/years.js";
import { demandBaseline } from "../../schemas/tables/demand.js";
import { PRICE_DRIVERS } from "../../schemas/tables/drivers.js";
import { changing, finder, PROJECTION, solve, sum } from "../support/results.js";

const coefficients = await list("coefficients");
const coefficient = (stage, name) => coefficients.find((row) => row.stage === stage && row.name === name).value;
const overriding = (stage, values) => ({ parameters: { [stage]: { coefficients: values } } });
const WITHOUT_MARKETS = { parameters: { energy: { markets: false } } };

describe("energy", () => {
  it("starts a change in its first year, then goes in a line and stays", async () => {
    const { energy } = await solve(changing({ coal_price: { 2027: 10, 2031: 50 } }), ["energy"]);
    expect([2026, 2027, 2028, 2031, 2050].map((year) => Math.round(energy("coal_price", year).percent))).toEqual([
      0, 10, 20, 50, 50,
    ]);
  });

  it("passes a dollar on crude oil to the pump, at full pass-through", async () => {
    const full = overriding("energy", { pass_through: { gasoline: 1, transportation_gasoline: 1 } });
    const { energy } = await solve(changing({ crude_oil_price: 20 }, full), ["energy"]);
    expect(energy("transportation_gasoline_price", 2030).change).toBeCloseTo(
      energy("crude_oil_price", 2030).change / 5.684,
      9,
    );
  });

  it("charges power plants' fuel to electricity, and shifts them to coal, without markets", async () => {
    const { energy } = await solve(changing({ power_natural_gas_price: 50 }, WITHOUT_MARKETS), ["energy"]);
    const fuelBill = energy("power_natural_gas_price", 2026).change * energy("power_natural_gas_use", 2026).baseline;
    const salesBill = (energy("electricity_price", 2026).change / 0.3412) * energy("electricity_use", 2026).baseline;
    expect(salesBill).toBeCloseTo(fuelBill, 6);
    expect(energy("power_coal_use", 2026).change).toBeGreaterThan(0);
    expect(energy("coal_production", 2026).change).toBeCloseTo(energy("coal_use", 2026).change, 9);
  });

  it.each([
    [false, -0.126, -0.365],
    [true, ...["short", "long"].map((run) => coefficient("energy", `${run}_run_elasticity.residential_electricity`))],
  ])("cuts use by the short-run elasticity, then by more, with markets: %s", async (markets, short, long) => {
    const scenario = changing({ residential_electricity_price: 100 }, { parameters: { energy: { markets } } });
    const { energy } = await solve(scenario, ["energy"]);
    const ratio = (year) => 1 + energy("residential_electricity_use", year).percent / 100;
    expect(ratio(2025)).toBeCloseTo(2 ** short, 9);
    expect(ratio(2035)).toBeCloseTo(2 ** (short + (long - short) * (1 - (14 / 15) ** 10)), 8);
  });

  it("fits derived use to overlapping given totals, and leaves given parts alone", async () => {
    const { energy, warnings } = await solve(
      changing({ gasoline_use: -10, refined_products_use: 5, industrial_gasoline_use: 3 }),
      ["energy"],
    );
    const total = (markets) => sum(markets, ({ use }) => energy(use, 2030).value);
    expect(total(MARKETS.filter(({ fuel }) => fuel === "gasoline"))).toBeCloseTo(
      0.9 * energy("gasoline_use", 2030).baseline,
      6,
    );
    expect(total(MARKETS.filter(({ fuel }) => !/gas$|coal|elec/.test(fuel)))).toBeCloseTo(
      1.05 * energy("refined_products_use", 2030).baseline,
      6,
    );
    expect(warnings).toEqual([]);
  });

  it("warns when a total and all its parts disagree", async () => {
    const { warnings } = await solve(changing({ jet_fuel_use: 10, transportation_jet_fuel_use: 20 }), ["energy"]);
    expect(warnings).toEqual([expect.stringContaining("jet_fuel_use and its parts")]);
  });
});

// With markets, one price moves all the others a little. The cases that isolate a driver have none.
describe("drivers", () => {
  it("leave nothing in the consumer deflators when wholesale prices explain them (B-3)", async () => {
    const { drivers } = await solve(changing({ crude_oil_price: 30, natural_gas_price: 50 }, WITHOUT_MARKETS), [
      "drivers",
    ]);
    expect(drivers("wholesale_fuel", 2030).percent).toBeGreaterThan(10);
    for (const name of PRICE_DRIVERS.slice(1)) expect(drivers(name, 2030).percent).toBeCloseTo(0, 10);
  });

  it("put a price at the pump alone in its own deflator (B-1)", async () => {
    const { drivers } = await solve(changing({ transportation_gasoline_price: 10 }, WITHOUT_MARKETS), ["drivers"]);
    expect(PRICE_DRIVERS.map((name) => drivers(name, 2030).percent)).toEqual([0, 0, 0, 0, expect.closeTo(10, 10)]);
  });

  it("count each dollar of the energy bill once", async () => {
    const change = {
      crude_oil_price: 30,
      transportation_gasoline_price: 40,
      industrial_natural_gas_price: 25,
      residential_electricity_price: -5,
    };
    const { drivers, energy, national } = await solve(changing(change), ["drivers", "energy", "national"]);
    const bill = sum(
      FINAL_MARKETS,
      ({ fuel, price, use }) =>
        (energy(price, 2030).change / (fuel === "electricity" ? 0.3412 : 1)) * energy(use, 2030).baseline,
    );
    const inflation = national("gdp_price_index", 2030).baseline / national("gdp_price_index", 2024).baseline;
    const ofGdp = sum(PRICE_DRIVERS, (name) => (drivers(name, 2030).percent * drivers(name, 2030).spending) / 100);
    expect(ofGdp).toBeCloseTo((100 * bill * inflation) / national("nominal_gdp", 2030).baseline, 9);
  });

  it.each([
    ["wholesale_fuel", "industrial_natural_gas_price"],
    ["electricity", "residential_electricity_price"],
    ["natural_gas", "residential_natural_gas_price"],
    ["heating_oil", "residential_distillate_price"],
    ["gasoline", "transportation_gasoline_price"],
    ["producers", "crude_oil_production"],
  ])("have a switch for %s", async (driver, series) => {
    const gdp = async (on) =>
      (
        await solve(
          changing(
            { [series]: 20 },
            { parameters: { energy: { markets: false }, drivers: { producers: false, [driver]: on } } },
          ),
          ["national"],
        )
      ).national("real_gdp", 2030).percent;
    expect(Math.abs(await gdp(true))).toBeGreaterThan(1e-4);
    expect(await gdp(false)).toBeCloseTo(0, 12);
  });
});

describe("the nation", () => {
  it("gains from more oil and gas at lower prices, most in West South Central", async () => {
    const change = { crude_oil_production: 30, natural_gas_production: 30, natural_gas_price: -25 };
    const { national, regional } = await solve(changing(change), ["national", "regional"]);
    expect(PROJECTION.every((year) => national("real_gdp", year).percent > 0)).toBe(true);
    const gain = (division) => regional(division, "real_gdp", 2035).percent;
    expect(DIVISIONS.toSorted((a, b) => gain(b) - gain(a))[0]).toBe("west_south_central");
  });

  it("has final demand that chains to GDP in the baseline, and whose changes add to GDP's at each year's prices", async () => {
    const { national, final_demand } = await solve(changing({ crude_oil_price: 50, crude_oil_production: 20 }), [
      "national",
      "final_demand",
    ]);
    const base = finder(openPack().table(demandBaseline, "reference").table());
    const years = yearsFrom(2024, 2050);
    const periods = years.map((year) =>
      AGGREGATES.flatMap((aggregate) =>
        DEMAND_CATEGORIES[aggregate].map((category) => {
          const real = final_demand(
            category,
            category === "inventories" ? "real_inventory_change" : "real_spending",
            year,
          );
          const gdp = national("nominal_gdp", year).baseline;
          const value = ((aggregate === "imports" ? -1 : 1) * base(category, "share", year).value * gdp) / 100;
          const price =
            category === "inventories" ? gdp / national("real_gdp", year).baseline : Math.abs(value / real.baseline);
          return { value, price, percentOfGdp: (100 * Math.sign(value) * price * real.change) / gdp };
        }),
      ),
    );
    const chained = chainedPrices(periods, 0).map((price, i) => sum(periods[i], ({ value }) => value) / price);
    for (const [i, year] of years.entries()) {
      const gdp = national("real_gdp", year);
      expect(chained[i] / chained[0] / (gdp.baseline / national("real_gdp", 2024).baseline)).toBeCloseTo(1, 2);
      expect(sum(periods[i], ({ percentOfGdp }) => percentOfGdp)).toBeCloseTo(gdp.percent, 7);
    }
  });
});

describe("industries and jobs", () => {
  it("are the 45 and 46 of NEMS, under its codes", async () => {
    const { industry, employment } = await solve({}, ["industry", "employment"]);
    expect([SECTORS.length, JOB_SECTORS.length]).toEqual([45, 46]);
    const codes = {
      inorganic_chemicals: "IND9",
      petroleum_refining: "IND14",
      iron_steel: "IND21",
      electrical_equipment: "IND28",
      coal_mining: "IND32",
      construction: "IND35",
      electric_power: "SER3",
      government: "SER10",
      total: "",
    };
    for (const [sector, nems] of Object.entries(codes)) expect(industry(sector, "output", 2030).nems).toBe(nems);
    expect(employment("state_local_government", "jobs", 2030).nems).toBe("SER11");
  });

  it("follow energy quantities in the five energy industries (B-24 to B-33)", async () => {
    const gasUse = Object.fromEntries(
      ["residential", "commercial", "industrial"].map((sector) => [`${sector}_natural_gas_use`, 7]),
    );
    const change = {
      coal_production: -30,
      crude_oil_production: 10,
      natural_gas_production: 10,
      natural_gas_liquids_production: 10,
      refined_products_production: 4,
      electricity_production: 5,
      ...gasUse,
    };
    const { industry } = await solve(changing(change), ["industry"]);
    const expected = { coal_mining: -30, oil_gas: 10, petroleum_refining: 4, electric_power: 5, gas_distribution: 7 };
    for (const [sector, percent] of Object.entries(expected))
      expect(industry(sector, "output", 2030).percent).toBeCloseTo(percent, 9);
  });

  it("add value in all about as GDP moves", async () => {
    const { industry, national } = await solve(
      changing({ industrial_electricity_price: 30, industrial_electricity_use: 0 }),
      ["industry", "national"],
    );
    const valueAdded = sum(
      SECTORS,
      (sector) => industry(sector, "output", 2026).change * coefficient("regional", `value_added_share.${sector}`),
    );
    expect(valueAdded / national("real_gdp", 2026).change).toSatisfy((ratio) => ratio > 0.85 && ratio < 1.15);
  });

  it("adjust jobs by part of the gap each year (B-11)", async () => {
    const { employment } = await solve(
      changing(
        { coal_production: -40 },
        { engine: "surface", ...overriding("employment", { "persistence.coal_mining": 0.5 }) },
      ),
      ["employment"],
    );
    expect([2025, 2026, 2027].map((year) => employment("coal_mining", "jobs", year).percent)).toEqual(
      [-20, -30, -35].map((percent) => expect.closeTo(percent, 9)),
    );
  });

  it("follow this year's output and the two before (MAM 2008)", async () => {
    const { employment } = await solve(
      changing({ coal_production: -36 }, overriding("employment", { "lagged_output.coal_mining": 0.5 })),
      ["employment"],
    );
    expect([2025, 2026, 2027].map((year) => 1 + employment("coal_mining", "jobs", year).percent / 100)).toEqual(
      [0.8, 0.8 * Math.sqrt(0.82), 0.64].map((ratio) => expect.closeTo(ratio, 9)),
    );
  });

  it("align manufacturing first, so that a gap in national jobs leaves it alone", async () => {
    const tables = ["employment", "employment_alignment"];
    const [plain, mines] = [
      await solve(changing({ industrial_natural_gas_price: 50 }), tables),
      await solve(changing({ industrial_natural_gas_price: 50, coal_mining_jobs: -50 }), tables),
    ];
    const factories = plain.employment("total_manufacturing", "jobs", 2030);
    expect(mines.employment("total_manufacturing", "jobs", 2030).value).toBe(factories.value);
    for (const year of [2026, 2030])
      expect(Math.abs(plain.employment_alignment("manufacturing_alignment", year).value)).toSatisfy(
        (gap) => gap > 0 && gap < Math.abs(plain.employment("total_manufacturing", "jobs", year).change) / 5,
      );
  });

  it("take given mining jobs over the equation, and report the alignment", async () => {
    const change = { coal_mining_jobs: -50, oil_gas_jobs: 10 };
    const { employment, employment_alignment } = await solve(changing(change), ["employment", "employment_alignment"]);
    const [coal, oil] = ["coal_mining", "oil_gas"].map((sector) => employment(sector, "jobs", 2030));
    expect([coal.percent, oil.percent]).toEqual([expect.closeTo(-50, 9), expect.closeTo(10, 9)]);
    expect(employment_alignment("alignment", 2030).value).toBeCloseTo(-coal.change - oil.change, 9);
  });
});

describe("the pack", () => {
  it("gives every coefficient a unit and a provenance, and every estimate an error", () => {
    expect(
      coefficients.filter(
        ({ unit, source, provenance }) =>
          !unit || !source || !/^(estimated|computed|published|assumed)$/.test(provenance),
      ),
    ).toEqual([]);
    expect(
      coefficients.filter(({ provenance, standard_error }) => (provenance === "estimated") !== standard_error > 0),
    ).toEqual([]);
  });

  it("orders the growth cases, which share their history", async () => {
    const cases = await Promise.all(
      ["low", "reference", "high"].map((growth) => solve({ growth }, ["national", "industry", "employment"])),
    );
    for (const at of [
      (c, year) => c.national("real_gdp", year),
      (c, year) => c.industry("total", "output", year),
      (c, year) => c.employment("total", "jobs", year),
    ]) {
      const [low, reference, high] = cases.map((one) => at(one, 2050).baseline);
      expect(low < reference && reference < high).toBe(true);
      expect(new Set(cases.map((one) => at(one, 2024).baseline)).size).toBe(1);
    }
  });

  it("moves population south and west", async () => {
    const { regional } = await solve({}, ["regional"]);
    const share = (division, year) =>
      regional(division, "population", year).baseline / regional("us", "population", year).baseline;
    expect(share("mountain", 2050)).toBeGreaterThan(share("mountain", 2024));
    expect(share("east_north_central", 2050)).toBeLessThan(share("east_north_central", 2024));
  });
});
