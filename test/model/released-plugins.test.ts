// Plug-ins as they could be written against format 1.
import { join } from "node:path";
import { expect, it } from "vitest";
import { createCache, list, run } from "../../index.js";
import { isOwed, RELEASED_STAGES, RELEASED_TABLES } from "../../schemas/tables/released.js";
import { openmam } from "../support/command.js";
import { folder, read } from "../support/files.js";
import { finder } from "../support/results.js";

const FEE = { policy: { carbon_fee: { price: 30 } } };
const cache = createCache();
const later = async (kind, released) =>
  (await list(kind)).map(({ name }) => name).filter((name) => !released.includes(name));

it("keeps its own tables and stages under every name that later releases took", async () => {
  const [tables, stages] = [await later("tables", RELEASED_TABLES), await later("stages", RELEASED_STAGES)];
  expect([tables, stages]).toEqual([expect.arrayContaining(["revenue"]), expect.arrayContaining(["contributions"])]);
  const cwd = folder({
    "s.json": JSON.stringify({ ...FEE, plugins: ["own.ts"] }),
    "own.ts": `import { column, defineTable, tableFromRows, z } from "openmam";
const stage = (name, tables) => {
  const outputs = tables.map((name) => [name, defineTable({ name, description: "", columns: { item: column.label(), kg: column.number("kg") }, keys: ["item"] })]);
  const run = () => Object.fromEntries(outputs.map(([name, schema]) => [name, tableFromRows(schema, [{ item: name, kg: 1 }])]));
  return { name, description: "", inputs: {}, outputs: Object.fromEntries(outputs), parameters: z.strictObject({}), run };
};
export default [stage("own", ${JSON.stringify(tables)}), ...${JSON.stringify(stages)}.map((name) => stage(name, ["own_" + name]))];`,
  });
  const { status, stderr } = await openmam(cwd, "run", "s.json");
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("error")]);
  expect(read(cwd, "results/revenue.csv")).toBe("item,kg\nrevenue,1\n");
  await run(FEE, { cache, out: join(cwd, "plain"), report: false });
  for (const file of ["national.csv", "households.csv", "regional.csv"])
    expect(read(cwd, "results", file) === read(cwd, "plain", file), file).toBe(true);
});

it.each(["labor_force", "energy", "drivers", "national", "final_demand", "industry", "employment", "regional"])(
  "replaces %s with the tables of format 1 alone",
  async (stage) => {
    const scenario = { energy: { change: { crude_oil_price: 30 } } };
    const made = (await list("tables")).filter(({ from }) => from === stage).map(({ name }) => name);
    const names = made.filter((name) => isOwed(name, RELEASED_STAGES));
    const { tables } = await run(scenario, { cache, tables: names });
    const cwd = folder({
      "rows.json": JSON.stringify(
        Object.fromEntries(names.map((name) => [name, tables[name].toArray().map((row) => row.toJSON())])),
      ),
      "own.ts": `import { TABLES, tableFromRows, z } from "openmam";
import rows from "./rows.json";
const each = (make) => Object.fromEntries(Object.keys(rows).map((name) => [name, make(name)]));
export default {
  name: "${stage}", description: "", inputs: {}, outputs: each((name) => TABLES[name]), parameters: z.strictObject({}),
  run: () => each((name) => tableFromRows(TABLES[name], rows[name])),
};`,
    });
    const replaced = await run({ ...scenario, plugins: [join(cwd, "own.ts")] }, { cache });
    expect(finder(replaced.tables.national)("cpi", 2026).percent).toBeGreaterThan(0.2);
    expect(finder(replaced.tables.regional)("west_south_central", "real_gdp", 2030).percent).not.toBe(0);
  },
);
