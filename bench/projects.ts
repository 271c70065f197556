import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PLANT_KINDS } from "../schemas/dimensions/assets.js";
import { STATE_CODES } from "../schemas/dimensions/states.js";
import { COMMAND, clear, medians, report, SCRATCH, time } from "./measure.js";

const ROUNDS = 5;

/** Every kind in every state, starting over ten years. Each run is cold, and writes the usual tables and the report. */
function coldRun(count: number): () => number {
  const rows = Array.from({ length: count }, (_, i) =>
    [
      `Site ${i}`,
      PLANT_KINDS[i % PLANT_KINDS.length],
      STATE_CODES[i % STATE_CODES.length],
      100 + (i % 7) * 50,
      2027 + (i % 11),
    ].join(),
  );
  writeFileSync(join(SCRATCH, `${count}.csv`), ["name,kind,state,spend,start", ...rows].join("\n"));
  writeFileSync(join(SCRATCH, `${count}.yaml`), `policy: { projects: [{ file: ${count}.csv }] }`);
  return () => {
    clear("cache", "out");
    return time(COMMAND, "run", `${count}.yaml`, "--cache", "cache", "--out", "out");
  };
}

export function benchProjects(): void {
  const { one, many } = medians(ROUNDS, { one: coldRun(1), many: coldRun(1000) });
  report("1,000 projects / one", many / one, { most: 2 }, `${many.toFixed(0)} ms against ${one.toFixed(0)} ms`);
}
