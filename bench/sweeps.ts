import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENGINES, type Engine } from "../schemas/files/scenario.js";
import { bareEquations } from "./bare-loop.js";
import { COMMAND, clear, medians, report, SCRATCH, time, timeAndMemory, timeTogether } from "./measure.js";
import { RELEASE, releaseCommand } from "./release.js";

const [YEAR, POINTS, MANY_POINTS, ROUNDS, PAIRED_ROUNDS] = [2030, 10_000, 100_000, 3, 5];
const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;

export function sweepOf(engine: Engine, samples: number): string[] {
  const factors = {
    "energy.change.crude_oil_price": { uniform: [-40, 60] },
    "energy.change.natural_gas_price": { uniform: [-40, 60] },
  };
  const outputs = ["real_gdp", "cpi", "unemployment_rate"].map((variable) => ({
    table: "national",
    variable,
    year: YEAR,
  }));
  writeFileSync(join(SCRATCH, `${samples}.json`), JSON.stringify({ design: "monte-carlo", samples, factors, outputs }));
  return [COMMAND, "sweep", `${samples}.json`, "--set", `engine=${engine}`, "--cache", "cache", "--out", "out"];
}

/** Times the bare equations on the last sweep's points, and checks that they give its numbers. */
function bareLoop(engine: Engine): number {
  const rows = readFileSync(join(SCRATCH, "out", "results.csv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  const equations = bareEquations(engine, YEAR);
  const start = performance.now();
  const results = rows.map(([oil, gas]) => equations(oil, gas));
  const ms = performance.now() - start;
  if (results.some((gdp, i) => gdp !== rows[i][2])) throw new Error("the bare loop and the sweep disagree");
  return ms;
}

const perPoint = (ms: number, points: number): string => `${(ms / points).toFixed(2)} ms`;

/** What a point costs one worker, in each engine. */
export function benchEngines(): void {
  const costs = ENGINES.map((engine) => {
    const points = engine === "surface" ? POINTS / 2 : POINTS / 4;
    const [, ...sweep] = [...sweepOf(engine, points), "--no-cache", "--workers", "1"];
    const { released, one, bare } = medians(ROUNDS, {
      released: () => (engine === "surface" ? 0 : time(releaseCommand(), ...sweep)),
      one: () => time(COMMAND, ...sweep),
      bare: () => bareLoop(engine),
    });
    const beside = (other: number): string => `${perPoint(one, points)} against ${perPoint(other, points)}`;
    report(`Sweep, ${engine}: a point / the bare loop's`, one / bare, { most: 3, aim: 1.5 }, beside(bare));
    if (released)
      report(`Sweep, ${engine}: a point / one of ${RELEASE}`, one / released, { most: 0.5 }, beside(released));
    return one / points;
  });
  report("Sweep: a structural point / a surface point", costs[0] / costs[1], { least: 10 }, "");
}

/** On the surface engine, whose cheap points show the machinery's costs most. */
export function benchSweeps(): void {
  const sweep = sweepOf("surface", POINTS);
  const half = (out: string): string[] => [
    ...sweepOf("surface", POINTS / 2),
    "--no-cache",
    "--workers",
    "1",
    "--out",
    out,
  ];
  const { apart, two } = medians(PAIRED_ROUNDS, {
    apart: () => timeTogether(half("one"), half("other")),
    two: () => timeTogether([...sweep, "--no-cache", "--workers", "2"]),
  });
  // Apart from those, so that each of this pair follows a spell with both cores busy.
  const { uncached, first, repeated } = medians(PAIRED_ROUNDS, {
    uncached: () => time(...sweep, "--no-cache", "--workers", "2"),
    first() {
      clear("cache");
      return time(...sweep, "--workers", "2");
    },
    repeated: () => time(...sweep, "--workers", "2"),
  });
  report(
    "Sweep: two workers' speed / two processes'",
    apart / two,
    { least: 0.9 },
    `${seconds(two)} against ${seconds(apart)}`,
  );
  report("Sweep: first / repeated", first / repeated, { least: 10 }, `${seconds(first)} against ${seconds(repeated)}`);
  report(
    "Sweep: first / with no cache",
    first / uncached,
    { most: 1.15 },
    `${seconds(first)} against ${seconds(uncached)}`,
  );

  const [few, many] = [POINTS, MANY_POINTS].map((samples) => {
    clear("cache");
    return timeAndMemory(...sweepOf("surface", samples), "--workers", "2");
  });
  report(
    "Sweep: time of 100,000 points / 10,000",
    many.ms / few.ms,
    { most: 11 },
    `${seconds(many.ms)} against ${seconds(few.ms)}`,
  );
  report(
    "Sweep: memory of 100,000 points / 10,000",
    many.megabytes / few.megabytes,
    { most: 1.5 },
    `${many.megabytes.toFixed(0)} MB against ${few.megabytes.toFixed(0)} MB`,
  );
}
