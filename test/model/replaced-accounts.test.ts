import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../index.js";
import { folder, read } from "../support/files.js";
import { finder } from "../support/results.js";

/** Runs a rebated fee with a stage replaced by one that writes its one table of format 1. */
async function replacing(name, input, series, neutral) {
  const cwd = folder({
    "s.json": JSON.stringify({
      plugins: ["stage.ts"],
      policy: { carbon_fee: { price: 30, neutral, recycle: { households: 0.5 } } },
    }),
    "stage.ts": `import { defineStage, pathsOf, resultTable, TABLES, z } from "openmam";
      export default defineStage({
        name: "${name}", description: "", inputs: { given: TABLES.${input} }, outputs: { out: TABLES.${name} },
        parameters: z.strictObject({}),
        run({ given }) {
          const { get } = pathsOf(given, "value", "variable");
          return { out: resultTable(TABLES.${name}, ${series}) };
        },
      });`,
  });
  const { tables, record } = await run(join(cwd, "s.json"), { cache: false, out: join(cwd, "out") });
  return { tables, warnings: record.warnings, report: read(cwd, "out/report.html") };
}

it("rebates gross receipts, and says so, when the stage that replaces national keeps no accounts", async () => {
  const series = `Object.keys(TABLES.national.variables)
    .filter((name) => !["state_local_deficit", "industrial_production", "capacity_utilization"].includes(name))
    .map((variable) => ({ variable, baseline: get(variable), value: get(variable) }))`;
  const { tables, warnings, report } = await replacing("national", "national_baseline", series, true);
  const each = (name) => finder(tables.households)("us", "all", name, 2030).value;
  const receipts = finder(tables.energy)("carbon_fee_revenue", 2030).value;
  expect([(each("rebate") * each("households")) / 1000, each("total_cost")]).toEqual([
    expect.closeTo(receipts / 2, 6),
    expect.closeTo(0, 6),
  ]);
  expect(warnings).toContainEqual(expect.stringMatching(/rebate is gross, and not neutral/));
  expect(report).not.toMatch(/Revenue and its uses|NaN/);
});

it("draws the net cost when the stage that replaces households gives no incomes", async () => {
  const series = `["lowest", "second", "middle", "fourth", "highest"].flatMap((quintile) =>
    ["direct_cost", "indirect_cost", "rebate", "net_cost"].map((variable) => ({
      region: "us", quintile, variable, baseline: get("carbon_price").map(() => 0), value: get("carbon_price") })))`;
  const { report } = await replacing("households", "carbon_fee", series, false);
  expect(report).toContain("Net cost in 2035, by income");
  expect(report).not.toMatch(/Total cost in|NaN/);
});
