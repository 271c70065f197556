import { describe, expect, it } from "vitest";
import { DataFolder } from "../../../calibrate/data/folder.js";
import { run, sweep } from "../../../index.js";
import { balance, kernelOf, sharesOf } from "../../../numerics/gravity.js";
import { matrixOf } from "../../../schemas/arrow/matrix.js";
import { DIVISIONS } from "../../../schemas/dimensions/regions.js";
import { SECTORS } from "../../../schemas/dimensions/sectors.js";
import { STATE_CODES, STATES } from "../../../schemas/dimensions/states.js";
import { salesAtHome } from "../../../stages/states/blocks/markets.js";
import { folder, read } from "../../support/files.js";
import { DATA, withData } from "../../support/needs.js";
import { changing, stagesThatRan, sum } from "../../support/results.js";
import { cache, local, solveStates } from "./support.js";

const MILITARY = 2002;
const OIL = changing({ crude_oil_price: 50, crude_oil_production: 20 });

describe("trade", () => {
  it("balances two places as worked by hand", () => {
    // Home flows are favored 2 to 1 each way, so the flows' odds ratio is 4.
    const kernel = kernelOf(Float64Array.of(1, 2, 2, 1), 1, 1);
    const shares = sharesOf(kernel, balance(kernel, Float64Array.of(5, 2), Float64Array.of(5, 2)));
    expect([...shares]).toEqual([0.8, 0.2, 0.5, 0.5].map((share) => expect.closeTo(share, 6)));
  });

  it("balances for each sector and state in the base year", async () => {
    const { get } = matrixOf((await run({}, { cache, tables: ["state_accounts"] })).tables.state_accounts);
    for (const sector of SECTORS) {
      const of = (measure) => (code) => get(code, `${measure}.${sector}`);
      const [sold, bought] = [of("sales_to_other_states"), of("purchases_from_other_states")];
      expect(sum(STATE_CODES, sold), sector).toBeCloseTo(sum(STATE_CODES, bought), 8);
      // Every state exports the same share of its output, if the balancing met its supply.
      const share = sum(STATE_CODES, of("exports")) / sum(STATE_CODES, of("output"));
      for (const code of STATE_CODES)
        expect(of("demand")(code) - bought(code) + sold(code), `${sector} ${code}`).toBeCloseTo(
          (1 - share) * of("output")(code),
          2,
        );
    }
  });

  it("sells what is bought at any costs, and gives the cheaper seller more", () => {
    const some = (seed) => Float64Array.from(STATES, (_, k) => 1.5 + Math.sin(seed * k));
    const shares = sharesOf(
      Float64Array.from({ length: 51 * 51 }, (_, cell) => 2 + Math.cos(cell)),
      some(1),
    );
    const [before, after] = [some(2), some(2).with(3, 9)].map((appeal) => {
      const sales = new Float64Array(51);
      salesAtHome({ shares, importShare: 0 }, appeal, some(3), sales, new Float64Array(51));
      expect(sum([...sales], Number)).toBeCloseTo(sum([...some(3)], Number), 10);
      return sales;
    });
    expect([...after].map((sales, k) => sales > before[k])).toEqual(STATES.map((_, k) => k === 3));
  });
});

describe("the national scenario", () => {
  it("gives the baseline exactly when nothing changes, and a run without states pays nothing", async () => {
    const { tables } = await solveStates({});
    expect(tables.states.getChild("change").toArray().some(Boolean)).toBe(false);
    expect((await run(OIL, { cache })).record.stages.filter(({ name }) => name.startsWith("state"))).toEqual([]);
    expect(stagesThatRan((await run(OIL, { cache, tables: ["states"] })).record)).toEqual(["state_passdown", "states"]);
  });

  it("adds to each division, with no net migration in all, and helps oil states most", async () => {
    const { at, regional, regional_industry: bySector } = await solveStates(OIL, ["regional", "regional_industry"]);
    for (const division of DIVISIONS) {
      const total = (...key) =>
        sum(STATES, (state) => (state.division === division ? at(state.code, ...key, 2035).value : 0));
      for (const name of ["real_gdp", "personal_income", "population"])
        expect(total("total", name)).toBeCloseTo(regional(division, name, 2035).value, 8);
      for (const key of [
        ["oil_gas", "output"],
        ["machinery", "jobs"],
        ["total", "jobs"],
      ])
        expect(total(...key)).toBeCloseTo(bySector(division, ...key, 2035).value, 8);
    }
    for (const year of [2024, 2026, 2050])
      for (const side of ["baseline", "value"])
        expect(sum(STATE_CODES, (code) => at(code, "total", "net_migration", year)[side])).toBeCloseTo(0, 10);
    for (const code of ["ND", "NM", "TX"])
      for (const name of ["real_gdp", "jobs", "real_disposable_income"])
        expect(at(code, "total", name, 2030).percent, `${code} ${name}`).toBeGreaterThan(
          Math.max(0, at("MA", "total", name, 2030).percent + 0.5),
        );
  });
});

describe("a state's own policy", () => {
  it("dear power in Ohio lowers its energy-intensive output, then its jobs and people, while rivals gain", async () => {
    const { at } = await solveStates(local({ Ohio: { energy: { industrial_electricity_price: { 2027: 20 } } } }));
    const path = (sector, variable) => [2026, 2027, 2030, 2040].map((year) => at("OH", sector, variable, year).percent);
    const [steel, machines, jobs, people] = [
      path("iron_steel", "output"),
      path("machinery", "output"),
      path("total", "jobs"),
      path("total", "population"),
    ];
    for (const one of [steel, jobs])
      expect([one[0], one[1] < 0, one[2] < one[1], one[3] < one[2]]).toEqual([0, true, true, true]);
    expect([steel[2] < 3 * machines[2], machines[2] < jobs[2], jobs[2] < people[2], people[2] < 0]).toEqual(
      Array(4).fill(true),
    );
    expect(people[1]).toBeCloseTo(0, 9);
    expect(at("IN", "iron_steel", "output", 2035).change).toBeGreaterThan(0);
    expect(at("us", "iron_steel", "output", 2035).change).toBeCloseTo(0, 9);
    expect(sum(STATE_CODES, (code) => at(code, "total", "net_migration", 2030).value)).toBeCloseTo(0, 10);
    expect(at("OH", "total", "net_migration", 2030).change).toBeLessThan(0);
  });

  it.each([
    ["OH", "manufacturing", false],
    ["TX", "machinery", true],
  ])(
    "1,000 jobs in %s give 1.5 to 4 times that, in parts that add up (%s; adds to the nation: %s)",
    async (code, sector, add_to_nation) => {
      const { at, state_effects: effects } = await solveStates(
        local({ [code]: { jobs: { [sector]: 1000 } } }, { add_to_nation }),
        ["state_effects"],
      );
      for (const year of [2025, 2030, 2040]) {
        const all = 1e6 * at(code, "total", "jobs", year).change;
        const parts = ["direct", "indirect", "induced"].map(
          (effect) => 1e6 * effects(code, effect, "jobs", year).value,
        );
        expect(all).toSatisfy((jobs) => jobs > 1500 && jobs < 4000);
        expect([parts[0], parts[1] > 200, sum(parts, Number)]).toEqual([
          expect.closeTo(1000, 3),
          true,
          expect.closeTo(all, 3),
        ]);
        expect(1e6 * at("us", "total", "jobs", year).change).toSatisfy((jobs) =>
          add_to_nation ? jobs > all : Math.abs(jobs) < 1e-3,
        );
      }
    },
  );

  it("moves each state the way its lever should, on top of a national scenario", async () => {
    const levers = {
      AL: [{ sales: { paper: 2000 } }, 1],
      AZ: [{ investment: 2000 }, 1],
      CO: [{ government_spending: 2000 }, 1],
      GA: [{ production_cost: { all: 1 } }, -1],
      MA: [{ productivity: { manufacturing: 10 } }, 1],
      MN: [{ pay: { all: 3 } }, -1],
      OR: [{ taxes: 2 }, -1],
      NC: [{ corporate_tax_rate: -2 }, 1],
      SC: [{ investment_credit: 5 }, 1],
      CT: [{ property_tax_rate: 0.5 }, -1],
      OK: [{ demand: { construction: 2000 } }, 1],
      ME: [{ amenity: 10 }, 1],
      WY: [{ energy: { coal_production: -80 } }, -1],
    };
    const policy = { states: Object.fromEntries(Object.entries(levers).map(([code, [given]]) => [code, given])) };
    const [before, after] = [await solveStates(OIL), await solveStates({ ...OIL, policy })];
    // The solve without the policy comes from the cache.
    expect(stagesThatRan(after.record)).toEqual(["states"]);
    for (const [code, [, sign]] of Object.entries(levers)) {
      const [then, now] = [before, after].map(({ at }) => at(code, "total", "real_gdp", 2040).percent);
      expect(sign * (now - then), code).toBeGreaterThan(0.15);
    }
  });

  it("is a sweep's factor, and is drawn in the report", async () => {
    const factor = "policy.states.OH.jobs.machinery";
    const outputs = [
      { table: "states", region: "OH", sector: "total", variable: "jobs", year: 2030, measure: "change" },
    ];
    const out = folder();
    const { record } = await sweep(
      { design: "grid", factors: { [factor]: { values: [500, 1000] } }, outputs },
      { cache, workers: 1, out },
    );
    const [half, whole] = read(out, "results.csv")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => Number(line.split(",")[1]));
    expect([record.points.computed, whole / half]).toEqual([2, expect.closeTo(2, 2)]);
  });

  it.each([
    [local({ XX: { taxes: 1 } }), /policy.states.XX: "XX" is not a state/],
    [local({ OH: { jobs: { machines: 1 } } }), /unknown sector "machines". Did you mean "machinery"/],
    [local({ OH: { jobs: 1000 } }), /policy.states.OH.jobs: give a figure for each sector/],
    [local({ VT: { jobs: { machinery: { 2030: -9000 } } } }), /machinery would be negative in Vermont in 2030/],
    [local({ VT: { jobs: { coal_mining: -10 } } }), /VT.jobs.coal_mining: Vermont has no coal_mining in the baseline/],
    [local({ FL: { energy: { refined_products_production: -100 } } }), /Florida has no refined_products_production/],
    [local({ VT: { energy: { power_coal_price: 10 } } }), /Vermont has no power_coal_use in the baseline/],
    [local({ DC: { productivity: { coal_mining: 5 } } }), /District of Columbia has no coal_mining/],
    [local({ OH: { carbon_spending: 50 } }), /Ohio has no revenue to spend. Add carbon_fee/],
    [local({ OH: { carbon_fee: -5 } }), /OH.carbon_fee: give dollars a tonne from 0 to 1000/],
    [local({ VT: { demand: { glass: -5000 } } }), /demand for glass would be negative in Vermont in 2025/],
    [
      local({ OH: { taxes: 1 } }, { coefficients: { pay: 1 } }),
      /parameters.states.coefficients.pay: unknown coefficient/,
    ],
    [{ parameters: { state_passdown: {} } }, /unknown stage "state_passdown"/],
  ])("refuses %j", (scenario, message) => expect(solveStates(scenario)).rejects.toThrow(message));

  it("names the year, state and variable that do not converge, and caches nothing", async () => {
    const scenario = local({ OH: { taxes: { 2031: 5 } } }, { max_rounds: 3 });
    const events = [];
    for (const _ of [1, 2])
      await expect(run(scenario, { cache, onEvent: (event) => events.push(event) })).rejects.toThrow(
        /converge in 2031: in Ohio, the output of \w+ still moves/,
      );
    expect(events.filter(({ type, name }) => type === "stage-started" && name === "states")).toHaveLength(2);
  });
});

withData("the base year", () => {
  it("has BEA's gross product within 1%, and its latest shares of civilian jobs within 5%", async () => {
    const data = new DataFolder(DATA);
    const { at } = await solveStates({});
    const bea = (file, fips, line, year) =>
      data.wide(`regional/bea/${file}.csv`, "GeoFIPS", "LineCode")(`${fips}000`, line)(year);
    const jobs = (fips) => bea("SAEMP27N_1998_2021", fips, 20, 2021) - bea("SAEMP27N_1998_2021", fips, MILITARY, 2021);
    for (const { code, fips } of STATES) {
      expect(
        Math.abs((1000 * at(code, "total", "real_gdp", 2024).value) / bea("SAGDP1_1997_2024", fips, 1, 2024) - 1),
        code,
      ).toBeLessThan(0.01);
      const share = at(code, "total", "jobs", 2024).value / at("us", "total", "jobs", 2024).value;
      expect(Math.abs(share / (jobs(fips) / jobs("00")) - 1), code).toBeLessThan(0.05);
    }
  });
});
