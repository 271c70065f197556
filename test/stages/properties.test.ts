import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { contentOf } from "../../cache/content.js";
import { digest } from "../../cache/node-host.js";
import { createCache, run } from "../../index.js";
import { tableToCsv } from "../../io/write/csv.js";
import { outcomesOf } from "../../schemas/arrow/outcome.js";
import { DIVISION_SERIES, ENERGY_SERIES } from "../../schemas/dimensions/energy-series.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { JOB_SECTORS, JOB_TOTALS, NONFARM_SECTORS, OUTPUT_TOTALS, SECTORS } from "../../schemas/dimensions/sectors.js";
import { YEARS } from "../../schemas/dimensions/years.js";
import { GROWTH_CASES } from "../../schemas/files/pack.js";
import { BUILDING_TYPES } from "../../schemas/tables/buildings.js";
import { DEFAULT_TABLES, STAGE_TABLES } from "../../schemas/tables/index.js";
import { CAUSES } from "../../schemas/tables/industry.js";
import { NATIONAL_VARIABLES } from "../../schemas/tables/regional.js";
import { changing, rows, stagesThatRan, sum } from "../support/results.js";

const series = fc.constantFrom(...Object.keys(ENERGY_SERIES));
const growth = fc.constantFrom(...GROWTH_CASES);
const percent = fc.integer({ min: -40, max: 60 });
const scenarios = fc.record({
  growth,
  energy: fc.record({ change: fc.dictionary(series, percent, { minKeys: 1, maxKeys: 4 }) }),
});
const inEitherEngine = fc
  .tuple(scenarios, fc.constantFrom("structural", "surface"))
  .map(([scenario, engine]) => ({ ...scenario, engine }));
const byDivision = fc
  .dictionary(
    fc.constantFrom(...DIVISIONS),
    fc.dictionary(fc.constantFrom(...Object.keys(DIVISION_SERIES)), percent, { minKeys: 1, maxKeys: 3 }),
    { minKeys: 1 },
  )
  .map((divisions) => ({ energy: { divisions } }));
const ALL = Object.keys(STAGE_TABLES);

/** The rows that differ from the baseline. */
function moved(table) {
  const ratios = table
    .getChild("ratio")
    ?.toArray()
    .map((ratio) => ratio - 1);
  // The tables of projects have no baseline: their values are changes.
  const change = ratios ?? (table.getChild("change") ?? table.getChild("percent") ?? table.getChild("value")).toArray();
  return [...change.keys()].filter((row) => change[row] !== 0).map((row) => table.get(row));
}

function expectToAdd(whole, parts) {
  for (const side of ["baseline", "value"]) {
    const worst = Math.max(
      ...YEARS.map((_, t) => Math.abs(sum(parts, (part) => part[side][t]) - whole[side][t]) / (whole[side][t] || 1)),
    );
    expect(worst).toBeLessThan(1e-9);
  }
}

describe("the baseline", () => {
  it.each(GROWTH_CASES)("comes back exactly from an empty scenario, with %s growth", async (growth) => {
    const { tables } = await run({ growth }, { cache: false, tables: ALL });
    for (const name of ALL) expect(moved(tables[name]), name).toEqual([]);
    expect(rows(tables.national).every(({ value, baseline }) => value === baseline)).toBe(true);
  });

  it("comes back exactly when any series is given unchanged", async () => {
    await fc.assert(
      fc.asyncProperty(
        growth,
        fc.dictionary(series, fc.constant(0), { minKeys: 5, maxKeys: 40 }),
        async (growth, change) => {
          const { tables } = await run(changing(change, { growth }), { cache: false });
          for (const name of DEFAULT_TABLES) expect(moved(tables[name]), name).toEqual([]);
        },
      ),
      { numRuns: 12 },
    );
  });
});

describe("in any scenario", () => {
  it("nothing moves before its cause", async () => {
    await fc.assert(
      fc.asyncProperty(series, percent, fc.integer({ min: 2025, max: 2050 }), async (name, size, year) => {
        const { tables } = await run(changing({ [name]: { [year]: size } }), { cache: false, tables: ALL });
        const first = (table) => Math.min(...new Set(moved(table).map((row) => row.year)));
        for (const table of ALL) expect(first(tables[table]), table).toBeGreaterThanOrEqual(year);
        if (size !== 0) expect(first(tables.energy)).toBe(year);
      }),
      { numRuns: 15 },
    );
  });

  it("divisions add to the nation, and sectors to their totals and to national jobs", async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(inEitherEngine, byDivision), async (scenario) => {
        const { tables } = await run(scenario, { cache: false });
        const national = outcomesOf(tables.national, "variable").get;
        const regional = outcomesOf(tables.regional, "region", "variable").get;
        const local = outcomesOf(tables.regional_industry, "region", "variable", "sector").get;
        for (const variable of Object.keys(STAGE_TABLES.regional.variables).filter(
          (name) => !/^cpi$|_wage$/.test(name),
        ))
          expectToAdd(
            regional("us", variable),
            DIVISIONS.map((division) => regional(division, variable)),
          );
        for (const variable of NATIONAL_VARIABLES) {
          expect(regional("us", variable)).toEqual(national(variable));
        }
        for (const [variable, table, sectors, totals] of [
          ["output", "industry", SECTORS, OUTPUT_TOTALS],
          ["jobs", "employment", JOB_SECTORS, JOB_TOTALS],
        ]) {
          const whole = outcomesOf(tables[table], "sector").get;
          for (const sector of [...sectors, ...Object.keys(totals)])
            expectToAdd(
              whole(sector),
              DIVISIONS.map((division) => local(division, variable, sector)),
            );
          expectToAdd(
            whole("total"),
            sectors.map((sector) => whole(sector)),
          );
        }
        expectToAdd(
          national("nonfarm_employment"),
          NONFARM_SECTORS.map((sector) => local("us", "jobs", sector)),
        );
      }),
      { numRuns: 20 },
    );
  });

  it("causes add to each sector's change, industries to sectors, and buildings and vehicles to their totals", async () => {
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => {
        const { tables } = await run(scenario, { cache: false, tables: ALL });
        const [output, detail] = [
          outcomesOf(tables.industry, "sector").get,
          outcomesOf(tables.industry_detail, "industry").get,
        ];
        const cause = outcomesOf(tables.industry_causes, "sector", "variable").get;
        for (const sector of [...SECTORS, "total"]) {
          const { baseline } = output(sector);
          expectToAdd(output(sector), [{ baseline, value: baseline }, ...CAUSES.map((name) => cause(sector, name))]);
          expectToAdd(
            output(sector),
            INDUSTRIES.filter((one) => [one.sector, "total"].includes(sector)).map(({ name }) => detail(name)),
          );
        }
        const space = outcomesOf(tables.buildings, "region", "building_type", "variable").get;
        for (const variable of ["floorspace", "additions", "removals"])
          expectToAdd(
            space("us", "total", variable),
            DIVISIONS.flatMap((division) => BUILDING_TYPES.map((type) => space(division, type, variable))),
          );
        const [stock, built, lost] = ["floorspace", "additions", "removals"].map(
          (variable) => space("pacific", "lodging", variable).value,
        );
        for (let t = 1; t < YEARS.length; t++) expect(stock[t]).toBeCloseTo(stock[t - 1] + built[t] - lost[t], 12);
        const sales = outcomesOf(tables.vehicles, "variable").get;
        expectToAdd(
          sales("light_vehicle_sales"),
          ["car", "class_1", "class_2", "class_3"].map((name) => sales(`${name}_sales`)),
        );
      }),
      { numRuns: 8 },
    );
  });

  it("what the user gives wins", async () => {
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => {
        const { energy } = (await run(scenario, { cache: false, tables: ["energy"] })).tables;
        for (const { variable, origin, percent } of rows(energy).filter(({ year }) => year === 2040)) {
          expect(origin).toBe(variable in scenario.energy.change ? "given" : "derived");
          if (origin === "given") expect(percent).toBeCloseTo(scenario.energy.change[variable], 9);
        }
      }),
      { numRuns: 30 },
    );
  });

  it("cached and uncached results are identical, and a second run reruns nothing", async () => {
    const cache = createCache();
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => {
        const runs = [
          await run(scenario, { cache: false }),
          await run(scenario, { cache }),
          await run(scenario, { cache }),
        ];
        expect(stagesThatRan(runs[2].record)).toEqual([]);
        for (const name of DEFAULT_TABLES) {
          expect(new Set(runs.map(({ tables }) => contentOf(tables[name], digest).hash)).size).toBe(1);
          expect(Buffer.compare(tableToCsv(runs[0].tables[name]), tableToCsv(runs[2].tables[name]))).toBe(0);
        }
      }),
      { numRuns: 10 },
    );
  });

  it("a change in coal jobs reruns employment, and not national or industry", async () => {
    await fc.assert(
      fc.asyncProperty(scenarios, fc.integer({ min: -90, max: -41 }), async (scenario, jobs) => {
        const cache = createCache();
        await run(scenario, { cache });
        const { record } = await run(scenario, { cache, set: { "energy.change.coal_mining_jobs": jobs } });
        expect(stagesThatRan(record)).toEqual([
          "energy",
          "employment",
          "regional",
          "buildings",
          "occupations",
          "households",
        ]);
        expect(record.stages.find(({ name }) => name === "employment").reason).toBe(
          "energy_jobs changed (coal_mining_jobs)",
        );
      }),
      { numRuns: 6 },
    );
  });

  it("an extreme price gives no negative level: a sound result or a clear refusal", async () => {
    const prices = Object.keys(ENERGY_SERIES).filter((name) => name.endsWith("_price"));
    await fc.assert(
      fc.asyncProperty(
        fc.dictionary(fc.constantFrom(...prices), fc.constantFrom(-90, 500), { minKeys: 1, maxKeys: 3 }),
        async (change) => {
          const result = await run(changing(change), { cache: false }).catch((error) => error);
          if (result instanceof Error) return void expect(result.message).toContain("too large for this model");
          for (const name of DEFAULT_TABLES.filter((table) => table !== "national")) {
            // Costs and openings can cross zero, and so have no percent.
            const [values, percents] = ["value", "percent"].map((column) => result.tables[name].getChild(column));
            expect(values.toArray().filter((value, row) => value < 0 && percents.isValid(row))).toHaveLength(0);
          }
        },
      ),
      { numRuns: 25 },
    );
  });
});
