import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { openmam, start } from "../support/command.js";
import { contents, folder, read, write } from "../support/files.js";
import { toyStage } from "../support/plugins.js";
import { until } from "../support/servers.js";

const scenario = (oil) =>
  `engine: surface\nplugins: [toy.ts]\nenergy: {file: coal.csv, change: {crude_oil_price: ${oil}}}\n`;
const coal = (percent) =>
  ["year,coal_price (percent)", ...[0, 5, 10, 15, 20, 25].map((n) => `${2025 + n},${percent}`)].join("\n");
const TABLES = ["--tables", "national,toy"];

it("follows the scenario, its files, its plug-ins and their helpers, through bad input", async () => {
  const cwd = folder({
    "s.yaml": scenario(10),
    "coal.csv": coal(5),
    "toy.ts": toyStage("n", { top: 'import { n } from "./helper.js";' }),
    "helper.ts": "export const n = 1;",
  });
  const { child, output, done } = start(cwd, ["run", "s.yaml", "--watch", ...TABLES]);
  onTestFinished(() => child.kill("SIGKILL"));
  await until(() => output.stderr.includes("Watching for changes"));
  /** Saves as editors do, by rename. Gives what the command says of it. */
  const save = async (name, text) => {
    Object.assign(output, { stdout: "", stderr: "" });
    write(cwd, { draft: text });
    renameSync(join(cwd, "draft"), join(cwd, name));
    await until(() => /Wrote results|Waiting for a change/.test(output.stderr));
    await until(() => output.stdout !== "" || output.stderr.includes("error:"));
    return output.stderr + output.stdout;
  };
  const toy = () => read(cwd, "results/toy.csv");

  const dearer = await save("s.yaml", scenario(40));
  expect(dearer).toMatch(/s\.yaml changed\n.*\nReran energy \(energy_input changed \(crude_oil_price\)\), .*national/);
  expect(dearer).toMatch(/consumer prices, % +\+\d\.\d\d > \+\d\.\d\d/);
  expect(await save("coal.csv", coal(50))).toContain("energy_input changed (coal_price)");
  expect(await save("helper.ts", "export const n = 2;")).toMatch(/Reran toy .*No headline figure moved/s);
  expect(toy()).toContain("f,2");

  const good = contents(join(cwd, "results"));
  expect(await save("s.yaml", scenario("forty"))).toMatch(/error: s\.yaml.*last good run/s);
  await save("s.yaml", scenario(40).replace("coal.csv", "later.csv"));
  expect(contents(join(cwd, "results"))).toEqual(good);
  expect(await save("later.csv", coal(50))).toContain("Every stage was cached");
  expect(await save("helper.ts", 'export { n } from "./missing.js";')).toContain("error: helper.ts");
  await save("missing.ts", "export const n = 3;");
  expect(toy()).toContain("f,3");

  child.kill("SIGINT");
  expect((await done).status).toBe(0);
  await openmam(cwd, "run", "s.yaml", "--no-cache", "--out", "fresh", ...TABLES);
  expect(read(cwd, "results/national.csv")).toBe(read(cwd, "fresh/national.csv"));
});

it("needs a scenario to follow", async () => {
  const { status, stderr } = await openmam(folder(), "run", "--watch");
  expect([status, stderr]).toEqual([2, expect.stringContaining("Name a scenario")]);
});
