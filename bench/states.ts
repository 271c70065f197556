import { readFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, clear, medians, report, SCRATCH, time, timeAndMemory } from "./measure.js";
import { RELEASE, releaseCommand } from "./release.js";

const ROUNDS = 5;
const OIL = ["--set", "energy.change.crude_oil_price=50"];
const policy = (percent: number): string[] => [
  "--set",
  `policy.states.OH.energy.industrial_electricity_price=${percent}`,
];

const run = (command: string, args: readonly string[]): string[] => [
  command,
  "run",
  ...args,
  "--tables",
  "states",
  "--cache",
  "cache",
  "--out",
  "out",
];

/** The time of the states' own stages in the last run. */
function stageTime(): number {
  const { stages } = JSON.parse(readFileSync(join(SCRATCH, "out", "run.json"), "utf8")) as {
    stages: { name: string; ms: number }[];
  };
  return stages.reduce((sum, { name, ms }) => sum + (name.startsWith("state") ? ms : 0), 0);
}

/** Each case's runs, of which the last is timed. The cache starts empty. */
const CASES = {
  "a national scenario": [OIL],
  "a state's policy": [policy(20)],
  "a policy on a cached scenario": [OIL, [...OIL, ...policy(20)]],
};

export function benchStates(): void {
  const commands = { ours: COMMAND, release: releaseCommand() };
  for (const [name, runs] of Object.entries(CASES)) {
    const whole = (command: string) => (): number => {
      clear("cache", "out");
      return runs.map((args) => time(...run(command, args))).at(-1) as number;
    };
    const ms = medians(ROUNDS, {
      ours: whole(commands.ours),
      ourStages: stageTime,
      release: whole(commands.release),
      releaseStages: stageTime,
    });
    const beside = (what: string, ours: number, release: number): void =>
      report(
        `States: ${name}, ${what} / ${RELEASE}`,
        ours / release,
        { most: 0.5 },
        `${ours.toFixed(0)} ms against ${release.toFixed(0)} ms`,
      );
    beside("command", ms.ours, ms.release);
    beside("stages", ms.ourStages, ms.releaseStages);
  }
  clear("cache", "out");
  report("States: peak memory, MB", timeAndMemory(...run(COMMAND, OIL)).megabytes, { most: 1000 }, "");
}
