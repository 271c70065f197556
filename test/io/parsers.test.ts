import { truncateSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { InputError } from "../../index.js";
import { writeParquet, writeWorkbook } from "../../io/formats.js";
import { decodeText } from "../../io/read/decode.js";
import { documentOf } from "../../io/read/document.js";
import { readEnergyFile } from "../../io/read/energy/file.js";
import { fileInput } from "../../io/read/energy/input.js";
import { unitOf } from "../../io/read/energy/units.js";
import { LIMITS } from "../../io/read/limits.js";
import { openPack } from "../../io/read/pack/folder.js";
import { loadScenario } from "../../io/read/scenario.js";
import { csvSheet } from "../../io/read/sheets/csv.js";
import { figureOf } from "../../io/read/sheets/figures.js";
import { readSheets } from "../../io/read/sheets/index.js";
import { jsonSheets } from "../../io/read/sheets/json.js";
import { csvCell, textInCell } from "../../io/write/csv-cell.js";
import { start } from "../support/command.js";
import { folder, write } from "../support/files.js";

/** Any outcome is sound but an error that is not addressed to the user. */
function survives(work) {
  try {
    return work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

const awkward = fc.string({ unit: fc.constantFrom(..."ab1 ,;\"\n='é"), maxLength: 6 });

describe("properties", () => {
  it("CSV cells come back as they were written, and as an independent parser reads them", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(awkward, awkward), { minLength: 1 }), (rows) => {
        const text = rows.map((cells) => ["2025", ...cells.map(csvCell)].join()).join("\n");
        const ours = csvSheet("f", text).rows.map(({ cells }) => cells);
        expect(ours).toEqual(parse(text).map((cells) => cells.map((cell) => cell.trim())));
        expect(parse(text).map(([, ...cells]) => cells.map(textInCell))).toEqual(rows);
        expect(ours.flat().filter((cell) => cell.startsWith("="))).toEqual([]);
      }),
    );
  });

  it("figures read as Intl writes them", () => {
    const styles = [
      ["en-US", "point"],
      ["de-DE", "comma"],
      ["fr-FR", "comma"],
      ["de-CH", "point"],
    ];
    fc.assert(
      fc.property(
        fc.integer({ min: -1e9, max: 1e9 }),
        fc.constantFrom(1, 10, 1000),
        fc.constantFrom(...styles),
        fc.constantFrom("", "%", " $"),
        (whole, scale, [locale, mark], sign) => {
          expect(figureOf((whole / scale).toLocaleString(locale) + sign)).toMatchObject({
            [mark]: whole / scale,
            sign: sign.trim() || undefined,
          });
        },
      ),
    );
    expect(["1,2,3", "12,34.5", "--1", "$5%", "1e999", "0x10", "5 0"].map(figureOf)).toEqual(Array(7).fill(undefined));
  });

  it("text comes back from each encoding", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."aé¢ ,\n") }), (rest) => {
        const text = `y${rest}`;
        const wide = Buffer.from(`\ufeff${text}`, "utf16le");
        for (const bytes of [
          Buffer.from(`\ufeff${text}`),
          wide,
          Buffer.from(wide).swap16(),
          Buffer.from(text.replaceAll("\n", "\r\n")),
          Buffer.from(`${text.replaceAll("é¢", "é ¢")}`, "latin1"),
        ])
          expect(decodeText("f", bytes).replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
      }),
    );
  });

  it("any JSON gives a table or a clear error", () => {
    fc.assert(
      fc.property(
        fc.json(),
        (text) => void survives(() => readEnergyFile({ path: "f", sheets: jsonSheets("f", text) })),
      ),
      { numRuns: 500 },
    );
  });

  it("any unit is converted or refused", () => {
    const unit = fc.array(
      fc.constantFrom("2024", "$", "cents", "/", " ", "b", "kWh", "per", "EJ", "yr", "nominal", "constructor"),
      { maxLength: 6 },
    );
    fc.assert(
      fc.property(unit, fc.constantFrom("crude_oil_price", "electricity_use"), (parts, series) => {
        expect(survives(() => unitOf({ series, unit: parts.join(""), place: {} }).factor) ?? 1).toBeGreaterThan(0);
      }),
      { numRuns: 500 },
    );
  });

  it("any jumble of a layout's parts gives finite ratios or a clear error", () => {
    const headers = [
      "year,coal_price (%),IT_WOP (2024 $/b)",
      "series,year,value,unit",
      "Model,Scenario,Variable,2025,2030",
      ",full name,api key,units,2025,2026",
      "Source: Energy Information Administration\nYear,Total Energy: Production: Coal quads",
      ",x,2025,2026",
      "period,seriesId,seriesName,value",
    ];
    const cell = fc.constantFrom(
      "",
      "2025",
      "2026",
      "2030",
      "5",
      "0",
      "-200",
      "7%",
      '"1,500"',
      "%",
      "quads",
      "x",
      "coal_price",
      "__proto__",
      "Primary Energy|Coal",
      "Total Energy: Production: Coal: A",
      "SUP000:ba_Coal",
    );
    const pack = openPack();
    const table = (schema) => pack.table(schema, "reference").table();
    fc.assert(
      fc.property(
        fc.constantFrom(...headers),
        fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 4 }),
        (header, rows) => {
          const found = survives(() =>
            fileInput({ change: {} }, [{ path: "f", sheets: [csvSheet("f", [header, ...rows].join("\n"))] }], table),
          );
          expect(
            [...(found?.ratios.values() ?? [])]
              .flat()
              .filter((ratio) => !(ratio >= 0 && ratio < Number.POSITIVE_INFINITY)),
          ).toEqual([]);
        },
      ),
      { numRuns: 3000 },
    );
  });

  it("any scenario is read or refused", () => {
    const key = fc.constantFrom(
      "Energy",
      "change",
      "policy",
      "carbon_fee",
      "price",
      "PNGIN",
      "2030",
      "divisions",
      "pacific",
      "parameters",
      "__proto__",
      "file",
    );
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, "5%", "1,500", null, [], true),
        fc.dictionary(key, tie("tree"), { maxKeys: 2 }),
      ),
    }));
    fc.assert(
      fc.property(fc.dictionary(key, tree, { maxKeys: 2 }), (value) => void survives(() => loadScenario(value))),
      { numRuns: 1000 },
    );
  });

  it("a Parquet page that asks for endless values is refused", async () => {
    const bytes = writeParquet([{ name: "year", kind: "year", cells: [2025] }], {});
    bytes[19] ^= 0x55;
    await expect(readSheets(join(folder({ f: bytes }), "f"))).rejects.toThrow(/cannot be read/);
  });

  it("a damaged workbook or Parquet file is read or refused", async () => {
    const cwd = folder();
    const files = [
      writeWorkbook(
        new Map([
          [
            "In",
            [
              ["year", "x"],
              [2025, 1],
            ],
          ],
        ]),
      ),
      writeParquet([{ name: "year", kind: "year", cells: [2025] }], {}),
    ];
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.boolean(), async (bytes, at, isCut) => {
        const place = 4 + (at % (bytes.length - 4));
        write(cwd, {
          f: isCut ? bytes.subarray(0, place) : Uint8Array.from(bytes, (byte, i) => (i === place ? byte ^ 0x55 : byte)),
        });
        await readSheets(join(cwd, "f")).catch((error) => expect(error).toBeInstanceOf(InputError));
      }),
      { numRuns: 80 },
    );
  });
});

describe("limits", () => {
  const laughs = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`).join("\n");

  it.each(
    [
      [`a0: &a0 x\n${laughs}`, /Excessive alias/],
      [`a: &a x\nb: [${Array(101).fill("*a")}]`, /s\.yaml:2: it has more than 100 aliases/],
      ["a: &a\n  b: *a", /s\.yaml:2: .*inside what it stands for/],
      ["[".repeat(100_000), /s\.yaml:1: it is nested more than 32 deep/],
      [Array.from({ length: 80_000 }, (_, i) => `k${i}: 1`).join("\n"), /more than 5000 keys side by side/],
      ["- {a: 1, b: 2}\n".repeat(30_000), /more than 50000 keys/],
      [`#${" ".repeat(LIMITS.documentBytes)}`, /larger than 1 MB/],
    ].map(([text, message]) => [message, text]),
  )("refuse a scenario: %s", (message, text) => {
    expect(() => documentOf(join(folder({ "s.yaml": text }), "s.yaml"))).toThrow(message);
  });

  /** A small archive that unpacks to 200 MB, and says that it is 1 kB. */
  function bomb() {
    const bytes = Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": new Uint8Array(200 * 2 ** 20) }, { level: 1 }));
    for (const at of [22, bytes.lastIndexOf("PK\x01\x02") + 24]) bytes.writeUInt32LE(1000, at);
    return bytes;
  }

  /** A workbook whose sheets are all one part, of 2,000 columns. */
  function crowded(sheets, rows) {
    const listed = (tag) => Array.from({ length: sheets }, (_, i) => tag(i + 1)).join("");
    const parts = {
      "[Content_Types].xml": "<Types/>",
      "xl/workbook.xml": `<workbook><sheets>${listed((i) => `<sheet name="s${i}" sheetId="${i}" r:id="r${i}"/>`)}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${listed((i) => `<Relationship Id="r${i}" Target="worksheets/sheet1.xml"/>`)}</Relationships>`,
      "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${`<row>${"<c><v>1</v></c>".repeat(2000)}</row>`.repeat(rows)}</sheetData></worksheet>`,
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)])), {
      level: 1,
    });
  }

  it.each([
    ["4.2 million cells in a workbook", () => crowded(1, 2100), /more than 1000000 cells/],
    ["2,000 sheets", () => crowded(2000, 50), /more than 1000 sheets/],
    ["sheets that share a part", () => crowded(900, 50), /several of its sheets are one part/],
    ["rows", () => "2025,1\n".repeat(LIMITS.rows + 1), /more than 500000 rows/],
    ["cells", () => ",".repeat(LIMITS.cells + 1), /more than 4000000 cells/],
    ["nesting", () => `[${"[".repeat(1e6)}`, /nested more than 32/],
    ["a workbook", bomb, /unpacked, it is larger than 64 MB/],
    [
      "Parquet",
      () => writeParquet([{ name: "year", kind: "year", cells: Array(LIMITS.rows + 1).fill(2025) }], {}),
      /more than 500000 rows/,
    ],
    ["size", () => "x", /larger than 32 MB/],
  ])("refuse an energy file in a small heap: %s", async (kind, make, message) => {
    const cwd = folder({ "e.csv": make() });
    if (kind === "size") truncateSync(join(cwd, "e.csv"), 2 ** 32);
    const { status, stderr } = await start(cwd, ["run", "e.csv", "--no-cache"], {
      env: { NODE_OPTIONS: "--max-old-space-size=256" },
    }).done;
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
