import { resolve } from "node:path";
import { COMMAND, clear, medians, report, time, timeAndMemory } from "./measure.js";

const ROUNDS = 7;

export function benchStates(): void {
  const run = (...args: string[]): string[] => [
    COMMAND,
    "run",
    ...args,
    "--tables",
    "states",
    "--cache",
    "cache",
    "--out",
    "out",
  ];
  const national = run(resolve("examples", "high-oil-price.yaml"));
  const cold = (args: readonly string[]) => (): number => {
    clear("cache", "out");
    return time(...args);
  };
  const { bare, passedDown, local } = medians(ROUNDS, {
    bare: () => time("-e", "0"),
    passedDown: cold(national),
    local: cold(run("--set", "policy.states.OH.energy.industrial_electricity_price=20")),
  });
  const beside = (ms: number): string => `${ms.toFixed(0)} ms against ${bare.toFixed(0)} ms`;
  report("States: a national scenario / node -e 0", passedDown / bare, { most: 40 }, beside(passedDown));
  report("States: a local policy, with effects / node -e 0", local / bare, { most: 40 }, beside(local));
  clear("cache", "out");
  report("States: peak memory, MB", timeAndMemory(...national).megabytes, { most: 1000 }, "");
}
