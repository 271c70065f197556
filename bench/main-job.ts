import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { COMMAND, clear, medians, report, SCRATCH, time, timeAndMemory } from "./measure.js";

const ROUNDS = 15;

export function benchMainJob(): void {
  benchScenario("Example", resolve("examples", "high-oil-price.yaml"));
  benchEdits(resolve("examples", "high-oil-price.yaml"));
  const file = resolve(process.env.OPENMAM_DATA ?? "", "aeo", "as-published", "aeo2025_table1_browser_12_cases.csv");
  if (!existsSync(file)) {
    console.log("Skipped the AEO file: set OPENMAM_DATA to the folder of public data.");
    return;
  }
  writeFileSync(
    join(SCRATCH, "aeo.json"),
    JSON.stringify({ energy: { file, case: "High Oil Price", reference: "Reference case" } }),
  );
  benchScenario("AEO file", "aeo.json");
}

function benchScenario(name: string, scenario: string): void {
  const run = [COMMAND, "run", scenario, "--cache", "cache", "--out", "out"];
  let count = 0;
  const { bare, cold, cached, reworded } = medians(ROUNDS, {
    bare: () => time("-e", "0"),
    cold() {
      clear("cache", "out");
      return time(...run);
    },
    cached() {
      clear("out");
      return time(...run);
    },
    // The launcher repeats only an identical command. With another folder the model loads, and finds every stage cached.
    reworded() {
      clear("out");
      return time(...run, "--out", join("out", String(++count)));
    },
  });
  const beside = (ms: number): string => `${ms.toFixed(0)} ms against ${bare.toFixed(0)} ms`;
  report(`${name}: cold run / node -e 0`, cold / bare, { most: 15, aim: 8 }, beside(cold));
  report(`${name}: cached run / node -e 0`, cached / bare, { most: 5, aim: 2.5 }, beside(cached));
  report(`${name}: cached, another folder / node -e 0`, reworded / bare, { most: 5, aim: 2.5 }, beside(reworded));
  clear("cache", "out");
  report(`${name}: peak memory of a cold run, MB`, timeAndMemory(...run).megabytes, { most: 300 }, "");
}

/** Each edit has a new value every time, so it is never cached itself. */
function benchEdits(scenario: string): void {
  const run = [COMMAND, "run", scenario, "--out", "out", "--cache"];
  let count = 0;
  const editing = (path: string, cache: string) => (): number => time(...run, cache, "--set", `${path}=${++count}`);
  clear("cache");
  time(...run, "cache");
  const { full, ...edits } = medians(ROUNDS, {
    full() {
      clear("empty");
      return editing("energy.change.coal_mining_jobs", "empty")();
    },
    "a price": editing("energy.change.coal_price", "cache"),
    "mining jobs": editing("energy.change.coal_mining_jobs", "cache"),
    "the name": editing("name", "cache"),
  });
  for (const [name, ms] of Object.entries(edits))
    report(`Edit of ${name} / a full rerun`, ms / full, {}, `${ms.toFixed(0)} ms against ${full.toFixed(0)} ms`);
}
