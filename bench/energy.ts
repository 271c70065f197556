import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { RunRecord } from "../schemas/files/run-record.js";
import { COMMAND, clear, medians, report, SCRATCH, time } from "./measure.js";

const ROUNDS = 7;
/** A fee leaves all four prices to be found, and is the energy stage's most work. */
const EXAMPLES = ["carbon-fee", "high-oil-price"];

/** The two stages' times, as each run's own record has them. */
export function benchEnergy(): void {
  for (const example of EXAMPLES) {
    let stages: RunRecord["stages"] = [];
    const ms = (name: string): number => stages.find((stage) => stage.name === name)?.ms ?? Number.NaN;
    const { energy, national } = medians(ROUNDS, {
      energy() {
        clear("out");
        time(
          COMMAND,
          "run",
          resolve("examples", `${example}.yaml`),
          "--tables",
          "national",
          "--no-cache",
          "--out",
          "out",
        );
        ({ stages } = JSON.parse(readFileSync(join(SCRATCH, "out", "run.json"), "utf8")) as RunRecord);
        return ms("energy");
      },
      national: () => ms("national"),
    });
    const detail = `${energy.toFixed(0)} ms against ${national.toFixed(0)} ms`;
    report(`Energy stage / national stage: ${example}`, energy / national, { most: 1 }, detail);
  }
}
