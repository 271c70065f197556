import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { energyFileFrom } from "../../io/read/energy/from-bytes.js";
import { openPack } from "../../io/read/pack/folder.js";
import { csv, workbook } from "../support/energy-files.js";
import { ROOT } from "../support/files.js";

const ROWS = [
  ["case", "year", "coal_price (2024 $/MMBtu)"],
  ["Base", 2025, 2],
  ["Dear", 2025, 3],
];

it("gives a file's cases and its input", async () => {
  const { cases, input } = await energyFileFrom("a.csv", Buffer.from(csv(ROWS)));
  expect(cases).toEqual(["Base", "Dear"]);
  expect(input(openPack(), { case: "Dear", reference: "Base" }).ratios.get("coal_price").at(-1)).toBe(1.5);
});

it("reads text and workbooks with nothing from Node", async () => {
  const contents = `export { energyFileFrom } from "./io/read/energy/from-bytes.js";
    export { readWorkbook } from "./io/read/sheets/workbook.js";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    globalName: "page",
    write: false,
  });
  const casesIn = runInNewContext(
    `${outputFiles[0].text}
    async (bytes) => (await page.energyFileFrom("a", Uint8Array.from(bytes), { workbook: page.readWorkbook })).cases.join()`,
    { TextDecoder, TextEncoder },
  );
  expect([await casesIn(Buffer.from(csv(ROWS))), await casesIn(workbook({ In: ROWS }))]).toEqual(
    Array(2).fill("Base,Dear"),
  );
});
