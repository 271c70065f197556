import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { openmam } from "./support/command.js";
import { contents, edit, filesIn, folder, ROOT, read, write } from "./support/files.js";
import { stagesThatRan } from "./support/results.js";

const ENERGY = `year,coal_price (percent)\n${Array.from({ length: 26 }, (_, i) => `${2025 + i},10`).join("\n")}`;

it("repeats an unchanged command's output, and sees a change to anything that it read", async () => {
  const cwd = folder({ "s.yaml": "energy: {file: e.csv}", "e.csv": ENERGY });
  cpSync(join(ROOT, "packs", "us"), join(cwd, "pack"), { recursive: true });
  const again = async () => {
    const { stdout } = await openmam(
      cwd,
      "run",
      "s.yaml",
      "--tables",
      "energy",
      "--pack",
      "pack",
      "--cache=c",
      "--json",
    );
    const record = JSON.parse(stdout);
    expect(stdout).toBe(read(cwd, "results", "run.json"));
    return record.stages[0].ms === 0 ? "replayed" : stagesThatRan(record).join();
  };
  expect(await again()).toBe("energy");
  const first = contents(join(cwd, "results"))["energy.csv"];
  rmSync(join(cwd, "results"), { recursive: true });
  expect([await again(), read(cwd, "results", "energy.csv")]).toEqual(["replayed", first]);

  const entry = (kind) => filesIn(join(cwd, "c")).filter((name) => name.startsWith(kind));
  const damage = (kind) => () =>
    write(join(cwd, "c"), Object.fromEntries(entry(kind).map((name) => [name, `${read(cwd, "c", name)} `])));
  const ownCoefficients = () => {
    mkdirSync(join(cwd, "pack", "reference"), { recursive: true });
    write(cwd, {
      "pack/reference/energy_coefficients.json": read(cwd, "pack", "energy_coefficients.json").replace("52.91", "60"),
    });
  };
  for (const [change, ran] of [
    [() => edit(join(cwd, "e.csv"), "2030,10", "2030,11"), "energy"],
    [() => edit(join(cwd, "s.yaml"), "energy", "name: New\nenergy"), ""],
    [ownCoefficients, "energy"],
    [damage("stages"), "energy"],
    [damage("files"), ""],
    [damage("runs"), ""],
    [() => openmam(cwd, "run", "--tables", "energy", "--cache", "c"), ""],
  ]) {
    await change();
    expect([await again(), await again()]).toEqual([ran, "replayed"]);
  }
});
