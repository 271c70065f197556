import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { tableFromIPC } from "apache-arrow";
import { fromArrow } from "arquero";
import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { run } from "../../index.js";
import { jsonSchemas } from "../../scripts/json-schemas.js";
import { openmam } from "../support/command.js";
import { filesIn, folder, ROOT, read, write } from "../support/files.js";
import { changing, rows } from "../support/results.js";

async function saved(options) {
  const out = folder();
  const { tables } = await run(changing({ crude_oil_price: 20 }, { name: "Dear oil" }), {
    cache: false,
    tables: ["national"],
    out,
    ...options,
  });
  return { out, expected: rows(tables.national) };
}

describe("result files", () => {
  it("in Parquet read back exactly in Rust's reader, with units and provenance", async () => {
    const { out, expected } = await saved({ format: "parquet" });
    const { readParquet } = createRequire(import.meta.url)("parquet-wasm/node");
    const bytes = readFileSync(join(out, "national.parquet"));
    expect(rows(tableFromIPC(readParquet(bytes).intoIPCStream()))).toEqual(expected);
    expect(bytes.toString("latin1")).toMatch(/"name":"Dear oil"[\s\S]*openmam 0\.[\s\S]*"percent":"percent"/);
  });

  it("in Arrow read back exactly in Flechette's reader, with units and provenance", async () => {
    const { out, expected } = await saved({ format: "arrow" });
    const bytes = readFileSync(join(out, "national.arrow"));
    expect(fromArrow(bytes).objects()).toEqual(expected);
    const { metadata, fields } = tableFromIPC(bytes).schema;
    expect([
      JSON.parse(metadata.get("scenario")).name,
      metadata.get("pack"),
      fields.at(-1).metadata.get("unit"),
    ]).toEqual(["Dear oil", expect.stringMatching(/^us \w+/), "percent"]);
  });

  it("can have years across", async () => {
    const { out, expected } = await saved({ wide: true });
    const [header, ...lines] = parse(read(out, "national.csv"));
    expect(header.slice(0, 6)).toEqual(["variable", "nems", "measure", "unit", "2017", "2018"]);
    const { percent } = expected.find(({ variable, year }) => variable === "real_gdp" && year === 2026);
    expect([lines[3].slice(0, 4), Number(lines[3][header.indexOf("2026")])]).toEqual([
      ["real_gdp", "MC_GDPR", "percent", "percent"],
      expect.closeTo(percent, 12),
    ]);
  });

  it("keep a user's text as text, and take no path from a scenario's name", async () => {
    const formula = '=HYPERLINK("x")';
    const plugin = `import { column, defineStage, defineTable, tableFromRows, z } from "openmam";
      const notes = defineTable({ name: "notes", description: "", columns: { text: column.label(), value: column.number("count") }, keys: ["text"] });
      export default defineStage({ name: "notes", description: "", inputs: {}, outputs: { notes }, parameters: z.strictObject({}),
        run: () => ({ notes: tableFromRows(notes, [{ text: ${JSON.stringify(formula)}, value: -1 }]) }) });`;
    const cwd = folder({ "p.ts": plugin, "s.json": JSON.stringify({ name: "../../=1+1", plugins: ["p.ts"] }) });
    for (const format of ["csv", "xlsx"])
      await openmam(cwd, "run", "s.json", "--tables", "notes", "--no-cache", "--format", format, "--out", format);
    expect(filesIn(cwd)).toEqual([
      "csv/notes.csv",
      "csv/report.html",
      "csv/run.json",
      "p.ts",
      "s.json",
      "xlsx/report.html",
      "xlsx/results.xlsx",
      "xlsx/run.json",
    ]);
    expect(parse(read(cwd, "csv/notes.csv"))[1]).toEqual([`'${formula}`, "-1"]);
    const parts = unzipSync(readFileSync(join(cwd, "xlsx/results.xlsx")));
    const [about, sheet] = [1, 2].map((n) => strFromU8(parts[`xl/worksheets/sheet${n}.xml`]));
    expect([/<f[ >]/.test(about + sheet), sheet.includes("=HYPERLINK"), about.includes("openmam 0.")]).toEqual([
      false,
      true,
      true,
    ]);
    expect((await openmam(cwd, "diff", "csv", "xlsx")).stdout).toContain("No differences");
  });
});

describe("the JSON Schemas", () => {
  it("are those in the docs", () => {
    for (const [name, text] of Object.entries(jsonSchemas())) expect(read(ROOT, "docs", name)).toBe(text);
  });

  it("accept the examples, and mark a misspelt key or series", async () => {
    const ajv = new Ajv({ strict: false });
    for (const [name, text] of Object.entries(jsonSchemas())) ajv.addSchema(JSON.parse(text), name);
    for (const file of filesIn(join(ROOT, "examples")).filter((name) => name.endsWith(".yaml")))
      expect(
        ajv.validate(
          file.includes("sweep") ? "sweep.schema.json" : "scenario.schema.json",
          parseYaml(read(ROOT, "examples", file)),
        ),
        file,
      ).toBe(true);
    const wrong = [
      { enrgy: {} },
      changing({ oil: 1 }),
      changing({ coal_price: { soon: 1 } }),
      { parameters: { drivers: { gasoline: 2 } } },
    ];
    expect(wrong.filter((scenario) => ajv.validate("scenario.schema.json", scenario))).toEqual([]);
    const cwd = folder();
    write(cwd, { "s.json": '{"$schema": "scenario.schema.json"}' });
    expect((await openmam(cwd, "run", "s.json", "--tables", "energy", "--no-cache")).status).toBe(0);
  });
});

it("gives every command's help an example", async () => {
  const commandsIn = (help) =>
    [...(help.split("Commands:")[1] ?? "").split("Example")[0].matchAll(/^ {2}(?!help)(\w+)/gm)].map(
      ([, name]) => name,
    );
  const help = async (...words) => (await openmam(ROOT, ...words, "--help")).stdout;
  const commands = [
    ...commandsIn(await help()).map((name) => [name]),
    ...commandsIn(await help("cache")).map((name) => ["cache", name]),
  ];
  expect(commands.length).toBeGreaterThan(14);
  for (const words of commands) expect(await help(...words)).toContain(`Example:\n  openmam ${words.join(" ")}`);
});
