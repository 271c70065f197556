// Whatever is edited between them, runs and sweeps on a cache give what they give without one.
import { chmodSync, cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { run, sweep } from "../../index.js";
import { folder, ROOT, read, write } from "../support/files.js";
import { withShell } from "../support/needs.js";
import { toyStage } from "../support/plugins.js";

afterEach(() => vi.unstubAllEnvs());

const KINDS = "change start parameter order file pack plugin helper table declared variable command undeclared".split(
  " ",
);
const BASELINE = "pack/reference/energy_baseline.json";
const percents = (series, percent) =>
  [`year,${series} (percent)`, ...[0, 5, 10, 15, 20, 25].map((n) => `${2025 + n},${percent}`)].join("\n");

/** Writes the study in which each kind of thing is in its first or second form. Every kind moves the table `toy`. */
function writeStudy(cwd, form) {
  const at = (name) => JSON.stringify(join(cwd, name));
  const prices = ["crude_oil", "natural_gas", "coal"].map(
    (fuel) => `outcomesOf(inputs.energy, "variable").get("${fuel}_price").value[9]`,
  );
  const terms = [...prices, "x", "Object.values(p)[0]", form.plugin, "helper", "Number(table)"];
  const baseline = JSON.parse(read(ROOT, BASELINE.replace("pack", "packs/us")));
  const coal = baseline.rows.find(([name]) => name === "coal_price");
  coal.push(coal.pop().map((price) => price * (1 + form.pack / 100)));
  const scenario = {
    engine: "surface",
    start: 2025 + 2 * form.start,
    energy: { file: "coal.csv", change: { crude_oil_price: 10 + form.change } },
    parameters: { toy: { p: form.order ? { a: 1 + form.parameter, b: 7 } : { b: 7 + form.parameter, a: 1 } } },
    plugins: ["toy.ts"],
  };
  write(cwd, {
    [BASELINE]: JSON.stringify(baseline),
    "plain.json": JSON.stringify(scenario),
    "cycle.json": JSON.stringify({ ...scenario, cycle: { command: ["bin/gas"], tolerance: 50 } }),
    "bin/gas": `#!/bin/sh\necho '${percents("natural_gas_price", 5 + form.command)}' > "$2"\n`,
    "coal.csv": percents("coal_price", 5 + form.file),
    "helper.ts": `export const helper = ${form.helper};`,
    "table.csv": String(form.table),
    "declared.txt": String(form.declared),
    "toy.ts": toyStage(`${terms.join(" + ")} + Number(readFileSync(${at("declared.txt")})) + Number(process.env.TOY)`, {
      top: 'import { readFileSync } from "node:fs"; import { helper } from "./helper.js"; import table from "./table.csv";',
      more: form.undeclared ? "" : `reads: { files: [${at("declared.txt")}], env: ["TOY"] },`,
      p: "z.record(z.string(), z.number())",
      inputs: "{ energy: TABLES.energy }",
    }),
  });
  chmodSync(join(cwd, "bin/gas"), 0o755);
  vi.stubEnv("TOY", String(form.variable));
}

withShell("after random edits", () => {
  it("cached runs and sweeps equal uncached ones", async () => {
    const cwd = folder();
    const pack = join(cwd, "pack");
    cpSync(join(ROOT, "packs/us"), pack, { recursive: true });
    let hits = 0;
    const results = async (cache) => {
      const out = join(cwd, cache ? "cached" : "fresh");
      const ran = await run(join(cwd, "cycle.json"), { pack, cache, out, tables: ["toy"], report: false });
      const design = {
        scenario: join(cwd, "plain.json"),
        design: "grid",
        factors: { "parameters.toy.x": { values: [1, 2] } },
        outputs: [{ table: "toy", item: "f" }],
      };
      const swept = await sweep(design, { pack, cache, workers: 1 });
      hits += swept.record.points.cached;
      return { run: ran.tables.toy.get(0).value, file: read(out, "toy.csv"), sweep: [...swept.values[0]] };
    };

    // Each kind once in a random order, and then some again, which leads back to forms that the cache has seen.
    const seeded = (arbitrary) => fc.sample(arbitrary, { seed: 14, numRuns: 1 })[0];
    const once = seeded(fc.shuffledSubarray(KINDS.slice(0, -1), { minLength: KINDS.length - 1 }));
    const edits = [...once, once.at(-1), "undeclared", "declared", "variable"];
    const form = Object.fromEntries(KINDS.map((kind) => [kind, 0]));
    writeStudy(cwd, form);
    let before = await results(join(cwd, "cache"));
    for (const kind of edits) {
      form[kind] = 1 - form[kind];
      writeStudy(cwd, form);
      const fresh = await results(false);
      expect(await results(join(cwd, "cache")), kind).toEqual(fresh);
      expect(fresh.run !== before.run, `${kind} matters`).toBe(kind !== "undeclared");
      before = fresh;
    }
    expect(hits).toBeGreaterThan(0);
  }, 300_000);
});
