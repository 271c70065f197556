import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { run } from "../../index.js";
import { createAnchor } from "../../nems/anchor.js";
import { listRows } from "../../nems/returns/rows.js";
import { step } from "../../nems/step.js";
import { folder, read, write } from "../support/files.js";
import {
  ACTIVITY,
  altdata,
  DIVISIONS,
  deflator,
  drivers,
  multiplying,
  PARTS,
  restartFile,
  returned,
  upTo,
  YEARS,
} from "../support/nems.js";
import { finder, PROJECTION, sum } from "../support/results.js";

const home = mkdtempSync(join(tmpdir(), "openmam nems-"));
const [anchor, cache] = [join(home, "anchor"), join(home, "cache")];
afterAll(() => rmSync(home, { recursive: true }));

let cycles = 0;

/** One step in a folder of its own. */
async function cycle(energy, switches = {}, files = {}) {
  const cwd = join(home, `run ${++cycles}`);
  write(cwd, { "ALTDATA.CSV": energy, "DRIVERS.PRG": drivers(switches), ...files });
  const scenario = "levers.yaml" in files ? join(cwd, "levers.yaml") : undefined;
  await step(cwd, { anchor, cache, scenario, report: false });
  const { rows, at } = returned(cwd);
  return {
    cwd,
    rows,
    at,
    ratio: (name, year) => at(name, year) / reference.at(name, year),
    change: (name, year) => at(name, year) - reference.at(name, year),
    log: read(cwd, "OPENMAM.LOG"),
    scenario: JSON.parse(read(cwd, "openmam", "scenario.json")),
    own: (table, ...key) =>
      read(cwd, "openmam", `${table}.csv`)
        .split("\n")
        .map((line) => line.split(","))
        .find((cells) => key.every((label) => cells.includes(String(label)))),
  };
}

let reference: Awaited<ReturnType<typeof cycle>>;
beforeAll(async () => {
  write(home, { "restart.npz": restartFile(), "ALTDATA.CSV": altdata() });
  createAnchor(join(home, "restart.npz"), anchor, join(home, "ALTDATA.CSV"));
  reference = await cycle(altdata());
});

it("returns the anchor for the reference energy path, in all 1,492 rows and 61 years", () => {
  const stored = read(anchor, "economy.csv").trim().split("\n").slice(1);
  expect(reference.rows).toHaveLength(1492);
  expect(reference.rows.every(({ values }) => values.length === 61)).toBe(true);
  expect(reference.rows.map(({ file, name, values }) => [file, name, ...values].join())).toEqual(stored);
  expect(reference.log).not.toMatch(/warning/);
});

/** Dear oil, and the same in our own names. What NEMS gives and this leaves out does not move. */
const DEAR_OIL = [
  ["WorldOilPrice", "crude_oil_price", 50],
  ["TranPrice_MotorGas", "transportation_gasoline_price", 30],
  ["TranPrice_Distillate", "transportation_distillate_price", 30],
  ["TranPrice_JetFuel", "transportation_jet_fuel_price", 45],
  ["ResPrice_Petroleum", "residential_refined_products_price", 25],
  ["NaphthaPrice", "industrial_other_petroleum_price", 40],
  ["Prod_CrudeOil", "crude_oil_production", 15],
  ["TranCon_JetFuel", "transportation_jet_fuel_use", -5],
  ["Cons_Petroleum", "refined_products_use", -2],
  ["MacIO25_PetroRefine", "refined_products_production", -2],
  ["MacEP37_OilGasXtract", "oil_gas_jobs", 20],
  ["Export_NatGas", "natural_gas_exports", 10],
  ["Export_Petroleum", undefined, 10],
  ["Export_Coal", undefined, 10],
  ["Export_BioFuels", undefined, 10],
];
const OIL_FACTORS = Object.fromEntries(DEAR_OIL.map(([column, , percent]) => [column, 1 + percent / 100]));

describe("with a high oil price", () => {
  let oil: typeof reference;
  let ours: Record<string, ReturnType<typeof finder>>;
  beforeAll(async () => {
    oil = await cycle(altdata(multiplying(OIL_FACTORS, 1997)));
    const percents = Object.fromEntries(DEAR_OIL.flatMap(([, series, percent]) => (series ? [[series, percent]] : [])));
    // By division a price is of one fuel, so both of these go with all of homes' petroleum.
    const given = (series) =>
      ({ ...percents, residential_distillate_price: 25, residential_propane_price: 25 })[series] ?? 0;
    const inOurNames = (changes) => Object.fromEntries(Object.keys(changes).map((series) => [series, given(series)]));
    const { change, divisions } = oil.scenario.energy;
    const energy = {
      change: { ...inOurNames(change), ...percents },
      supply: { coal: 0 },
      fuel_exports: 10,
      power_investment: { plants: 0, grid: 0 },
      divisions: Object.fromEntries(Object.entries(divisions).map(([name, one]) => [name, inOurNames(one)])),
    };
    const tables = "national regional regional_industry industry_detail buildings vehicles nems_indicators".split(" ");
    const result = await run({ energy }, { cache: false, tables });
    ours = Object.fromEntries(tables.map((name) => [name, finder(result.tables[name])]));
  });

  it.each([
    ["GDPR", "national", "real_gdp"],
    ["CONSR", "national", "real_consumption"],
    ["JPGDP", "national", "gdp_price_index"],
    ["XGINR", "national", "real_industrial_supplies_exports"],
    ["IFNRESPUR", "national", "real_utility_structures"],
    ["IPSB50001", "national", "industrial_production"],
    ["EEA", "national", "nonfarm_employment"],
    ["CNEGAOR", "national", "real_motor_fuel"],
    ["SUVLV", "national", "light_vehicle_sales"],
    ["SUVTHAM", "national", "heavy_truck_sales"],
    ["SP500", "national", "equity_wealth"],
    ["WPI10", "nems_indicators", "ppi_metals"],
    ["WPIIND_05", "nems_indicators", "ppi_industrial_less_energy"],
    ["PGOAG", "nems_indicators", "farm_prices"],
    ["GSLGISNHWYR", "nems_indicators", "real_highway_investment"],
    ["YPDR_US", "regional", "us", "real_disposable_income"],
    ["CPI_PAC", "regional", "pacific", "cpi"],
    ["REVIND25", "regional_industry", "us", "petroleum_refining", "output"],
    ["REVIND33", "regional_industry", "us", "iron_steel", "output"],
    ["REVIND31", "industry_detail", "lime_gypsum", "output"],
    ["REVSER6", "regional_industry", "us", "wholesale_trade", "output"],
  ])("gives %s the ratio that run gives", (name, table, ...key) => {
    for (const year of PROJECTION) {
      const { value, baseline } = ours[table](...key, year);
      expect(oil.ratio(name, year)).toBeCloseTo(value / baseline, 6);
    }
    if (name !== "CNEGAOR") expect(Math.abs(oil.ratio(name, 2027) - 1)).toBeGreaterThan(2e-5);
  });

  it("moves divisions and parts against each other as run does", () => {
    const ratio = (table, ...key) => 1 + ours[table](...key, 2030).percent / 100;
    const between = (one, other) => oil.ratio(one, 2030) / oil.ratio(other, 2030);
    const machinery = (region, variable) => ratio("regional_industry", region, "machinery", variable);
    expect(between("REVIND37_WSC", "REVIND37_NENG")).toBeCloseTo(
      machinery("west_south_central", "output") / machinery("new_england", "output"),
      6,
    );
    expect(between("EMPIND15_ENC", "EMPIND15_SATL")).toBeCloseTo(
      machinery("east_north_central", "jobs") / machinery("south_atlantic", "jobs"),
      6,
    );
    expect(between("REVIND49", "REVIND50")).toBeCloseTo(
      ratio("industry_detail", "petrochemicals", "output") /
        ratio("industry_detail", "other_organic_chemicals", "output"),
      6,
    );
    expect(between("TRANC3", "TRANC1")).toBeCloseTo(
      ratio("vehicles", "class_3_sales") / ratio("vehicles", "class_1_sales"),
      6,
    );
  });

  it("adds differences to rates and to floorspace's growth, and a share of GDP to inventories", () => {
    const stock = (year) => 1 + ours.buildings("west_south_central", "warehouse", "floorspace", year).percent / 100;
    for (const year of PROJECTION) {
      expect(oil.change("RUC", year)).toBeCloseTo(ours.national("unemployment_rate", year).change, 5);
      expect(oil.change("UTLB00004", year)).toBeCloseTo(ours.national("capacity_utilization", year).change, 3);
      expect(oil.change("RMTCM10Y", year)).toBeCloseTo(ours.national("treasury_10_year_rate", year).change, 5);
      expect(oil.change("WSC_WARE", year)).toBeCloseTo(Math.log(stock(year) / stock(year - 1)), 8);
      expect(oil.change("IIR", year) / reference.at("GDPR", year)).toBeCloseTo(
        ours.national("real_inventory_change", year).change / ours.national("real_gdp", year).baseline,
        8,
      );
    }
  });

  it("leaves history alone, though NEMS's own has moved", () => {
    const history = ({ rows }) => rows.map(({ values }) => values.slice(0, YEARS.indexOf(2025)).join());
    expect(history(oil)).toEqual(history(reference));
  });

  it("adds parts to their parents, and divisions to the nation, wherever the anchor does", () => {
    const jobs = upTo(39).map((n) => (n <= 27 ? `EMPIND${n}` : `EMPSER${n - 27}`));
    const regions = DIVISIONS.map((code) => `_${code}`);
    const sums = [
      ...[...upTo(55).map((n) => `REVIND${n}`), ...jobs, ...ACTIVITY.slice(1)].map((name) => [
        name,
        regions.map((region) => name + region),
      ]),
      ...["", ...regions].flatMap((region) =>
        Object.entries(PARTS).map(([n, parts]) => [
          `REVIND${n}${region}`,
          parts.map((part) => `REVIND${part}${region}`),
        ]),
      ),
      ...ACTIVITY.map((name) => [name, [`${name}_US`]]),
      ["EEA", jobs.filter((name) => !["EMPIND20", "EMPIND21"].includes(name))],
      ["SUVLV", ["SUVA", "SUVTL"]],
      ["SUVTL", ["TRANC1", "TRANC2", "TRANC3"]],
      ["SUVTL", ["TRANLT"]],
      ["CONS", ["CD", "CN", "CSV"]],
    ];
    const misses = PROJECTION.flatMap((year) =>
      sums.filter(
        ([whole, parts]) =>
          Math.abs(sum(parts, (part) => oil.at(part, year)) - oil.at(whole, year)) > 3e-7 * oil.at(whole, year),
      ),
    );
    expect(misses).toEqual([]);
    const spent = sum(["CONS", "I", "G", "X"], (name) => oil.at(name, 2030)) - oil.at("M", 2030);
    expect(spent / oil.at("GDP", 2030)).toBeCloseTo(1, 6);
    const [first, second] = oil.rows.filter(({ name }) => name === "I");
    expect(second.values).toEqual(first.values);
    expect(oil.at("REVIND45_NENG", 2030)).toBe(0);
  });

  it("moves every row that the list calls modelled, but for those that this case fixes", () => {
    const moved = oil.rows.map(({ values }, row) => values.join() !== reference.rows[row].values.join());
    const names = (basis, hasMoved) =>
      listRows().flatMap((row, i) => (basis.includes(row.basis) && moved[i] === hasMoved ? [row.name] : []));
    expect(names(["anchor", "zero"], true)).toEqual([]);
    // Population, federal purchases, coal, power, ethanol and the use of fuel in homes and cars.
    const fixed = /^(NP|GF|REVIND(17|45)|EMPIND22|REVSER[34]|EMPSER[12](_|$)|CNE(GAO|FAO)R|CSVU[EG]?R)/;
    expect(names(["modelled"], false).filter((name) => !fixed.test(name))).toEqual([]);
    expect(oil.log).not.toMatch(/warning/);
  });

  it("leaves a scenario that run repeats from the cache", async () => {
    const { record } = await run(join(oil.cwd, "openmam", "scenario.json"), { cache, tables: ["national"] });
    expect(record.stages.filter(({ status }) => status === "ran")).toEqual([]);
  });
});

it("converges with a mock energy model", async () => {
  // Use grows with GDP, and gas and power get dearer as it does. The deflator comes back as NEMS last read it.
  const respond = (economy) => (column, year, figure) => {
    if (column === "JPGDP") return economy.at("JPGDP", year) / 100;
    const activity = economy.at("GDPR", year) / reference.at("GDPR", year);
    const elasticity = /Con_|Cons_|DelEng_|ElecUtil/.test(column)
      ? 1
      : /Price_(Nat|Elec)|HenryHub/.test(column)
        ? 2
        : 0;
    return multiplying(OIL_FACTORS)(column, year, figure) * activity ** elasticity;
  };
  const moves = [];
  for (let last = reference; !(moves.at(-1) < 1e-5) && moves.length < 8; ) {
    const next = await cycle(altdata(respond(last)));
    moves.push(Math.max(...PROJECTION.map((year) => Math.abs(next.at("GDPR", year) / last.at("GDPR", year) - 1))));
    last = next;
  }
  // NEMS's own tolerance is 0.001, within three or four cycles.
  expect(moves[0]).toBeGreaterThan(1e-3);
  expect(moves[1]).toBeGreaterThan(1e-5);
  expect(moves[2]).toBeLessThan(1e-3);
  expect(moves.at(-1)).toBeLessThan(1e-5);
});

describe("carbon revenue", () => {
  const charged = (column, year, figure) => {
    if (year < 2027) return figure;
    return (
      { EmisRev_Total: 30, EmisRev_Cover: 70, CarbPen_Resulting: 80 }[column] ??
      figure * (/^(Res|Com|Ind|Tran|ElGen)Price/.test(column) && !/Vehicle/.test(column) ? 1.1 : 1)
    );
  };

  it("reaches the budget in full, and moves no price that NEMS gives", async () => {
    const [rebated, kept] = [
      await cycle(altdata(charged), { taxmode: 4 }),
      await cycle(altdata(charged), { taxmode: 3 }),
    ];
    const value = (one, table, ...key) => Number(one.own(table, ...key).at(-3));
    for (const year of [2027, 2050]) {
      expect(value(rebated, "energy", "carbon_fee_revenue", year) / (100 * deflator(2024))).toBeCloseTo(1, 5);
      expect(Number(rebated.own("energy", "transportation_gasoline_price", year).at(-1))).toBeCloseTo(10, 4);
      expect(Math.abs(rebated.change("NETSAVGFUNIFY", year) / kept.change("NETSAVGFUNIFY", 2027))).toBeLessThan(0.05);
    }
    expect(value(rebated, "energy", "carbon_fee_revenue", 2026)).toBe(0);
    expect(kept.change("NETSAVGFUNIFY", 2027)).toBeGreaterThan(0);
    expect(kept.change("TXIM", 2027) / reference.at("GDP", 2027)).toBeCloseTo(
      value(kept, "revenue", "gross_receipts", 2027) / Number(kept.own("national", "nominal_gdp", 2027).at(-4)),
      6,
    );
    expect(rebated.ratio("YPDR", 2027)).toBeGreaterThan(kept.ratio("YPDR", 2027));
  });

  it("goes where the scenario says, with or without markets", async () => {
    const text = "policy:\n  carbon_fee: {recycle: {payroll_tax: 1}}\nparameters: {energy: {markets: false}}\n";
    const { scenario, log } = await cycle(altdata(charged), { taxmode: 5 }, { "levers.yaml": text });
    expect(log).toContain("with markets: false, NEMS's power investment");
    expect(scenario.policy.carbon_fee).toMatchObject({ neutral: true, recycle: { payroll_tax: 1, business: 0 } });
  });
});

it("adds levers and plug-ins from NEMS's first projected year", async () => {
  const plugin = `import { defineStage, resultTable, TABLES } from "openmam";
    import * as z from "zod";
    export default defineStage({ name: "vehicles", description: "None", inputs: {}, outputs: { vehicles: TABLES.vehicles },
      parameters: z.strictObject({}), run: () => ({ vehicles: resultTable(TABLES.vehicles, []) }) });`;
  const levers = "policy: {government_purchases: 1}\nparameters: {population: {mortality: -20}}\nplugins: [none.ts]\n";
  const energy = altdata(multiplying({ WorldOilPrice: 1.01, Ethanol_IP: 2 }));
  const later = await cycle(energy, { firstYear: 2026 }, { "levers.yaml": levers, "none.ts": plugin });
  expect(later.rows.map(({ values }) => values[35])).toEqual(reference.rows.map(({ values }) => values[35]));
  expect(later.ratio("GDPR", 2026)).toBeGreaterThan(1.004);
  expect(later.ratio("NP65A", 2040)).toBeGreaterThan(later.ratio("NP", 2040));
  expect(later.log).toMatch(/warning: the results lack vehicles.class_1_sales/);
  expect(later.ratio("REVIND17", 2030)).toBeCloseTo(2, 6);
  const organic = Number(later.own("industry", "organic_chemicals", 2030).at(-1)) / 100;
  expect(later.change("REVIND16", 2030)).toBeCloseTo(
    reference.at("REVIND17", 2030) + organic * reference.at("REVIND16", 2030),
    3,
  );
});

it("takes the first ALTDATA.CSV as the reference energy path, in the case's own growth", async () => {
  const cwd = folder({ "altdata.csv": altdata(multiplying(OIL_FACTORS)), "drivers.prg": drivers({ macmode: 5 }) });
  createAnchor(join(home, "restart.npz"), join(cwd, "anchor"));
  await step(cwd, { anchor: join(cwd, "anchor"), cache, report: false });
  expect(returned(cwd).rows).toEqual(reference.rows);
  expect(read(cwd, "anchor", "energy.csv")).toBe(read(cwd, "altdata.csv").replaceAll("\r", ""));
  expect(JSON.parse(read(cwd, "anchor", "anchor.json"))).toMatchObject({ format: 1, growth: "high", energy: true });
  expect(JSON.parse(read(cwd, "openmam", "run.json")).scenario.growth).toBe("high");
  expect(readdirSync(cwd)).toContain("MC_REGEMP.CSV");
});
