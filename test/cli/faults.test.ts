import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { COMMAND, openmam, start } from "../support/command.js";
import { contents, folder, ROOT } from "../support/files.js";
import { withShell } from "../support/needs.js";

const RUN = ["run", "--set", "energy.change.crude_oil_price=30"];
const SWEEP = JSON.stringify({
  scenario: { engine: "surface" },
  design: "monte-carlo",
  samples: 400,
  factors: { "energy.change.crude_oil_price": { uniform: [-40, 60] } },
  outputs: [{ table: "national", variable: "real_gdp", year: 2030 }],
});

/** The tables in a folder. Its other files say what was cached. */
const tablesIn = (...path) =>
  existsSync(join(...path)) ? Object.entries(contents(join(...path))).filter(([name]) => name.endsWith(".csv")) : [];
const areSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

it.each([
  ["run", RUN, "run.json", 8],
  ["sweep", ["sweep", "s.json", "--workers", "1"], "sweep.json", 4],
])(
  "a %s that is killed at any moment leaves only whole, right files, and a sound cache",
  async (_, args, record, kills) => {
    const cwd = folder({ "s.json": SWEEP });
    const began = performance.now();
    await openmam(cwd, ...args, "--cache", "first", "--out", "truth");
    const [took, truth] = [performance.now() - began, tablesIn(cwd, "truth")];
    for (const [i, percent] of fc
      .sample(fc.integer({ min: 20, max: 105 }), { seed: 1, numRuns: kills, unbiased: true })
      .entries()) {
      const [out, cache] = [`out${i}`, `cache${i}`];
      const { child, done } = start(cwd, [...args, "--out", out, "--cache", cache]);
      await setTimeout((took * percent) / 100);
      child.kill("SIGKILL");
      await done;
      const left = tablesIn(cwd, out);
      expect(left.every(([name, text]) => new Map(truth).get(name) === text)).toBe(true);
      if (existsSync(join(cwd, out, record))) expect(left).toHaveLength(truth.length);
      const again = await openmam(cwd, ...args, "--out", out, "--cache", cache);
      expect([again.status, /warning|damaged/.test(again.stderr), areSame(tablesIn(cwd, out), truth)]).toEqual([
        0,
        false,
        true,
      ]);
    }
  },
);

it("eight runs of two scenarios on one new cache each get their own results", async () => {
  const cwd = folder();
  const args = (i) => [...RUN, "--set", `energy.change.coal_mining_jobs=${-10 * (i % 2)}`];
  for (const i of [0, 1]) await openmam(cwd, ...args(i), "--no-cache", "--out", `truth${i}`);
  const runs = await Promise.all(Array.from({ length: 8 }, (_, i) => openmam(cwd, ...args(i), "--out", `out${i}`)));
  expect(
    runs.map(({ status, stderr }, i) => [
      status,
      /warning|damaged/.test(stderr),
      areSame(tablesIn(cwd, `out${i}`), tablesIn(cwd, `truth${i % 2}`)),
    ]),
  ).toEqual(Array(8).fill([0, false, true]));
  expect((await openmam(cwd, "cache", "verify")).status).toBe(0);
});

withShell("with no room", () => {
  // A limit on the size of files stops a write partway, as a full disk does.
  const cramped = (cwd, kilobytes, ...args) =>
    spawnSync("bash", ["-c", `ulimit -f ${kilobytes}; exec "$@"`, "bash", process.execPath, COMMAND, ...args], {
      cwd,
      encoding: "utf8",
    });

  it("for results, a run fails and leaves the earlier ones", async () => {
    const cwd = folder();
    await openmam(cwd, "run", "--no-cache");
    const before = contents(join(cwd, "results"));
    const { status, stderr } = cramped(cwd, 1000, ...RUN);
    expect([status, stderr, areSame(contents(join(cwd, "results")), before)]).toEqual([
      1,
      expect.stringMatching(/cannot write results.*Free some space/),
      true,
    ]);
    expect((await openmam(cwd, "cache", "verify")).status).toBe(0);
  });

  it("for the cache, a run warns and gives right results", async () => {
    const [cwd, args] = [folder(), [...RUN, "--tables", "vehicles", "--no-report"]];
    await openmam(cwd, ...args, "--no-cache", "--out", "truth");
    const { status, stderr } = cramped(cwd, 64, ...args);
    expect([
      status,
      stderr.match(/going on without it/g).length,
      areSame(tablesIn(cwd, "results"), tablesIn(cwd, "truth")),
    ]).toEqual([0, 1, true]);
  });

  it("and a cache that is read-only, a run uses what is there and warns once", async () => {
    const cwd = folder();
    await openmam(cwd, "run", "--cache", "c", "--out", "first");
    await openmam(cwd, ...RUN, "--no-cache", "--out", "truth");
    // Root may write anywhere, so it runs a copy of the package as nobody.
    for (const part of ["dist", "packs"]) cpSync(join(ROOT, part), join(cwd, "package", part), { recursive: true });
    const folders = ["", ...readdirSync(join(cwd, "c"))].map((name) => join(cwd, "c", name));
    chmodSync(cwd, 0o777);
    for (const one of folders) chmodSync(one, 0o555);
    const child = spawn(process.execPath, ["package/dist/openmam.cjs", ...RUN, "--cache", "c"], {
      cwd,
      ...(process.getuid() === 0 && { uid: 65534 }),
    });
    const [[status], stderr] = await Promise.all([
      once(child, "close"),
      child.stderr.toArray().then((parts) => parts.join("")),
    ]);
    for (const one of folders) chmodSync(one, 0o755);
    expect(stderr).toMatch(/population +cached/);
    expect([
      status,
      stderr.match(/going on without it/g).length,
      areSame(tablesIn(cwd, "results"), tablesIn(cwd, "truth")),
    ]).toEqual([0, 1, true]);
  });
});
