import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { COMMAND, clear, medians, report, SCRATCH, time, timeAndMemory } from "./measure.js";
import { RELEASE, releaseCommand } from "./release.js";

const ROUNDS = 15;

export function benchMainJob(): void {
  // The example's change, in keys that the release knows too.
  writeFileSync(join(SCRATCH, "oil.json"), JSON.stringify({ energy: { change: { crude_oil_price: 50 } } }));
  benchScenario("Dear oil", "oil.json");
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
  const run = ["run", scenario, "--cache", "cache", "--out", "out"];
  const coldRun = (command: string) => (): number => {
    clear("cache", "out");
    return time(command, ...run);
  };
  const { bare, released, cold, cached } = medians(ROUNDS, {
    bare: () => time("-e", "0"),
    released: coldRun(releaseCommand()),
    cold: coldRun(COMMAND),
    cached() {
      clear("out");
      return time(COMMAND, ...run);
    },
  });
  const beside = (ms: number, other: number): string => `${ms.toFixed(0)} ms against ${other.toFixed(0)} ms`;
  report(`${name}: cold run / that of ${RELEASE}`, cold / released, { most: 1 }, beside(cold, released));
  report(`${name}: cold run / node -e 0`, cold / bare, { most: 15 }, beside(cold, bare));
  report(`${name}: cached run / node -e 0`, cached / bare, { most: 5 }, beside(cached, bare));
  clear("cache", "out");
  report(`${name}: peak memory of a cold run, MB`, timeAndMemory(COMMAND, ...run).megabytes, { most: 300 }, "");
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
