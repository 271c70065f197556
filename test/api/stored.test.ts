// Files of each stored format, as they were saved. They are never written again: a new format gets a folder of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { check, diff, run, sweep } from "../../index.js";
import { folder, ROOT } from "../support/files.js";
import { finder } from "../support/results.js";

const saved = (name) => join(ROOT, "test/fixtures/format-1", name);

it("runs a scenario with every key, on the pack that it was saved with", async () => {
  const pack = folder(unzipSync(readFileSync(saved("pack.zip"))));
  const { record, tables } = await run(saved("scenario.yaml"), { pack, cache: false });
  expect(record.tables.map(({ name }) => name)).toEqual(
    expect.arrayContaining(
      "energy national industry employment regional regional_industry buildings vehicles labor_force occupations households balance states state_effects intervals".split(
        " ",
      ),
    ),
  );
  expect(finder(tables.energy)("crude_oil_price", 2030).percent).toBeCloseTo(20, 9);
  expect(finder(tables.state_effects)("OH", "direct", "jobs", 2030).value).not.toBe(0);
});

it("runs a sweep", async () => {
  const { record } = await sweep(saved("sweep.yaml"), { cache: false, workers: 1 });
  expect(record.points).toMatchObject({ computed: 8, failed: 0 });
});

it.each(["csv-wide", "arrow", "parquet", "xlsx"])(
  "opens results saved as %s, and finds in them the numbers of the CSV",
  async (name) => {
    expect(await diff(saved("csv"), saved(name))).toMatchObject({ same: true, compared: 2 * 34 * 9 });
  },
);

it("finds every saved row in today's results", async () => {
  expect((await check({}, { against: saved("csv"), cache: false })).mismatches).toEqual([]);
});
