import { describe, expect, it } from "vitest";
import { DataFolder } from "../../calibrate/data/folder.js";
import { createCache, run } from "../../index.js";
import { COHORTS, WORKING_AGES } from "../../schemas/dimensions/cohorts.js";
import { OCCUPATION_GROUPS } from "../../schemas/dimensions/occupations.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { participation } from "../../stages/labor_force/participation.js";
import { advance } from "../../stages/population/cohorts.js";
import { DATA, withData } from "../support/needs.js";
import { changing, rows, solve, stagesThatRan, sum } from "../support/results.js";

const GROUPS = Object.values(OCCUPATION_GROUPS);
const people = (population, labor_force = {}) => ({ parameters: { population, labor_force } });

describe("population and labor force", () => {
  it("ages cohorts as worked by hand", () => {
    const byName = (values) => Float64Array.from(COHORTS, ({ name }) => values[name] ?? 0);
    const next = advance(
      byName({ "female.30": 1000, "male.99": 10, "male.100": 20 }),
      {
        deaths: byName({ "female.30": 0.01, "female.31": 0.03, "male.99": 0.3, "male.100": 0.5, "male.0": 0.2 }),
        births: byName({ "female.30": 0.2, "female.31": 0.21 }),
      },
      byName({ "female.31": 7 }),
    );
    // 205 births, of which 105 are boys.
    const expected = byName({ "female.31": 987, "male.100": 16, "male.0": 84, "female.0": 100 });
    expect([...next]).toEqual([...expected].map((count) => expect.closeTo(count, 9)));
  });

  it("damps trends as worked by hand, and keeps women's rates under men's", () => {
    const c = {
      get: (name, sex) =>
        ({
          recent_weight: 0.5,
          trend_years: 3,
          recent_trend: sex === "male" ? 0 : 6,
          long_trend: sex === "male" ? 0 : 2,
        })[name] ?? (sex === "male" ? 58 : 50),
    };
    const women = (variant) => participation(c, variant)[WORKING_AGES.length / 2].slice(8, 13);
    expect([women("low"), women("middle"), women("high")]).toEqual([
      [50, 52, expect.closeTo(53.3333, 3), expect.closeTo(53.3333, 3), expect.closeTo(53.3333, 3)],
      [50, 54, 56, 56, 56],
      [50, 56, 58, 58, 58],
    ]);
  });

  it("takes more immigrants to the labor force, potential output, GDP, housing and every division", async () => {
    const tables = ["population", "labor_force", "national", "regional"];
    const { population, labor_force, national, regional } = await solve(people({ immigration: { 2030: 50 } }), tables);
    expect([population("total", "total", "population", 2029).change, national("real_gdp", 2029).change]).toEqual([
      0, 0,
    ]);
    const supply = labor_force("total", "total", "labor_force", 2040);
    expect(supply.baseline).toBeCloseTo(national("labor_force", 2040).baseline, 9);
    expect(supply.percent).toBeGreaterThan(population("total", "total", "population", 2040).percent);
    for (const name of ["labor_force", "real_potential_gdp", "real_gdp"])
      expect(national(name, 2040).percent / supply.percent, name).toSatisfy((ratio) => ratio > 0.6 && ratio < 1.1);
    expect(national("housing_starts", 2040).percent).toBeGreaterThan(supply.percent);
    for (const division of DIVISIONS) expect(regional(division, "population", 2040).percent).toBeGreaterThan(2);
  });

  it("adds no worker or adult for 16 years after births rise, and fewer deaths add few", async () => {
    const { national, regional } = await solve(people({ fertility: 20 }), ["national", "regional"]);
    expect(national("population", 2035).percent).toBeGreaterThan(1.5);
    expect(regional("us", "population_16_and_over", 2040).change).toBe(0);
    expect(Math.abs(national("labor_force", 2035).percent)).toBeLessThan(0.1);
    const longer = (await solve(people({ mortality: -20 }), ["national"])).national;
    expect(longer("population", 2040).percent).toBeGreaterThan(2 * longer("labor_force", 2040).percent);
  });

  it("orders the variants, and an energy change reruns neither stage", async () => {
    const gdp = async (variant) =>
      (await solve(people({}, { variant }), ["national"])).national("real_gdp", 2040).percent;
    expect([(await gdp("low")) < -1, await gdp("middle"), (await gdp("high")) > 1]).toEqual([true, 0, true]);
    const options = { cache: createCache(), tables: ["national"] };
    await run({}, options);
    expect(stagesThatRan((await run(changing({ coal_price: 5 }), options)).record)).toEqual([
      "energy",
      "drivers",
      "national",
    ]);
  });

  it.each([
    [people({ immigration: -101 }), /parameters.population.immigration: give -100 or more/],
    [{ ...people({ fertility: 1 }), engine: "surface" }, /cannot change population/],
    [{ policy: { balance: { lever: "personal_tax", gap: 0, unemployment: 4 } } }, /one lever meets one target/],
    [
      { policy: { balance: { lever: "personal_tax", unemployment: 2 } } },
      /policy.balance: no personal_tax .* by 20\d\d/,
    ],
  ])("refuses %j", (scenario, message) => expect(solve(scenario, ["national"])).rejects.toThrow(message));
});

describe("the balance of supply and demand", () => {
  it("closes the gap by purchases, which give the same economy when set by hand", async () => {
    const balance = { lever: "government_purchases", from: 2026, to: 2028 };
    const solved = await solve(changing({ crude_oil_price: 50 }, { policy: { balance } }), ["balance", "national"]);
    const years = [2025, 2026, 2027, 2028, 2029];
    const lever = Object.fromEntries(years.map((year) => [year, solved.balance("balancing_lever", year).value]));
    expect([lever[2025], lever[2029]]).toEqual([0, 0]);
    const { national } = await solve(changing({ crude_oil_price: 50 }, { policy: { government_purchases: lever } }), [
      "national",
    ]);
    for (const year of [2026, 2027, 2028])
      expect(national("real_gdp", year).value / national("real_potential_gdp", year).value).toBeCloseTo(1, 6);
    expect(solved.balance("gap", 2025).value).toBeCloseTo(
      100 - (100 * national("real_gdp", 2025).value) / national("real_potential_gdp", 2025).value,
      9,
    );
  });

  it("hits an unemployment target by cutting taxes, every second year", async () => {
    const policy = { balance: { lever: "personal_tax", unemployment: 4, from: 2027, to: 2030 } };
    const { national, balance } = await solve({ policy }, ["national", "balance"]);
    for (const year of [2028, 2030]) expect(national("unemployment_rate", year).value).toBeCloseTo(4, 4);
    expect(balance("balancing_lever", 2027).value).toBeLessThan(0);
  });
});

describe("products and hours", () => {
  it("keeps products to their categories, and moves spending from those that fuel makes dear", async () => {
    const { consumption, final_demand } = await solve(changing({ crude_oil_price: 50 }), [
      "consumption",
      "final_demand",
    ]);
    expect(PRODUCTS).toHaveLength(75);
    for (const category of new Set(PRODUCTS.map((one) => one.category))) {
      const total = (column) =>
        sum(
          PRODUCTS.filter((one) => one.category === category),
          ({ name }) => consumption(name, "real_spending", 2035)[column],
        );
      expect((100 * total("change")) / total("baseline"), category).toBeCloseTo(
        final_demand(category, "real_spending", 2035).percent,
        9,
      );
    }
    const [air, ground] = ["air_travel", "ground_travel"].map((name) =>
      ["price", "real_spending"].map((one) => consumption(name, one, 2035).percent),
    );
    expect([air[0] > ground[0], air[1] < ground[1]]).toEqual([true, true]);
  });

  it("bridges a shift among products to their industries", async () => {
    const airlines = async (elasticity) => {
      const parameters = { industry: { coefficients: { "product_price.air_travel": elasticity } } };
      const { industry } = await solve(changing({ jet_fuel_price: 100 }, { parameters }), ["industry"]);
      return industry("transportation_warehousing", "output", 2035).value;
    };
    expect(Math.abs((await airlines(-3)) - (await airlines(0)))).toBeGreaterThan(0.1);
  });

  it("moves hours before jobs, and leaves the week as it was once output settles", async () => {
    const { hours, employment, industry } = await solve(changing({ coal_production: -30 }), [
      "hours",
      "employment",
      "industry",
    ]);
    const at = (variable, year) => hours("coal_mining", variable, year);
    expect(at("hours", 2025).percent).toBeLessThan(employment("coal_mining", "jobs", 2025).percent);
    expect(at("weekly_hours", 2030).percent).toBeCloseTo(0, 9);
    expect(at("hours", 2030).value).toBeCloseTo(
      employment("coal_mining", "jobs", 2030).value * at("weekly_hours", 2030).value * 0.052,
      9,
    );
    expect(at("productivity", 2030).value * at("hours", 2030).value).toBeCloseTo(
      industry("coal_mining", "output", 2030).value,
      9,
    );
  });
});

describe("occupations", () => {
  it("add to the sectors' jobs and to their groups, and less coal hits mining machine operators hardest", async () => {
    const names = ["occupations", "occupations_detail", "employment"];
    const { tables } = await run(changing({ coal_production: -30 }), { cache: false, tables: names });
    const [groups, detail, sectors] = names.map((name) => rows(tables[name]).filter(({ year }) => year === 2035));
    const all = sectors.find(({ sector }) => sector === "total").value;
    for (const table of [groups.filter(({ occupation }) => occupation !== "total"), detail])
      expect(sum(table, ({ variable, value }) => (variable === "payroll_jobs" ? value : 0))).toBeCloseTo(all, 9);
    for (const { occupation, variable, value } of groups.filter((row) => row.occupation !== "total")) {
      const members = detail.filter(
        (row) => row.variable === variable && OCCUPATION_GROUPS[row.code.slice(0, 2)] === occupation,
      );
      expect(sum(members, (row) => row.value) / value, `${occupation} ${variable}`).toBeCloseTo(1, 4);
    }
    const ranked = detail.filter(({ variable }) => variable === "jobs").sort((a, b) => a.percent - b.percent);
    expect([ranked.length, ranked.every(({ value }) => value > 0)]).toEqual([832, true]);
    // 47-5040 is the broad occupation of underground mining machine operators.
    expect(ranked.slice(0, 4).map(({ code }) => code.slice(0, 6))).toEqual(Array(4).fill("47-504"));
  });

  it("open by growth and separations", async () => {
    const { occupations } = await solve({}, ["occupations"]);
    const at = (variable, year = 2030) => occupations("sales", variable, year).value;
    expect(at("openings")).toBeCloseTo(at("jobs") - at("jobs", 2029) + at("separations"), 12);
  });
});

withData("beside their sources", () => {
  const data = new DataFolder(DATA);

  it("population is within 0.5% of CBO's in 2050", async () => {
    const { population } = await solve({}, ["population"]);
    const cbo = sum(data.records("labor/cbo_2025_social_security_area_population.csv"), (row) =>
      ["2050", "2051"].includes(row.year) ? row.number_of_people / 2e6 : 0,
    );
    expect(Math.abs(population("total", "total", "population", 2050).value / cbo - 1)).toBeLessThan(0.005);
  });

  it("jobs in every major group are within 3% of BLS's in 2024", async () => {
    const { occupations } = await solve({}, ["occupations"]);
    const bls = data.records("labor/ep_2024_34_table_1_2_occupations.csv").filter(({ level }) => level === "1");
    expect(bls.map(({ occ_code }) => OCCUPATION_GROUPS[occ_code.slice(0, 2)])).toEqual(GROUPS);
    for (const [g, group] of GROUPS.entries())
      expect(Math.abs((1000 * occupations(group, "jobs", 2024).value) / bls[g].emp_2024 - 1), group).toBeLessThan(0.03);
  });
});
