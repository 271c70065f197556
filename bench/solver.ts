import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "../api/solve.js";
import { periodText } from "../numerics/equations/frame.js";
import { COMMAND, medians, report, SCRATCH, time } from "./measure.js";

const [EQUATIONS, BLOCK, QUARTERS, LAGS] = [300, 120, 100, 4];
const FIRST = 4 * 2000;
const RANGE = { from: periodText(FIRST + LAGS, 4), to: periodText(FIRST + LAGS + QUARTERS - 1, 4) };

/** Each copy has a block whose every equation reads three others in it, and a recursive tail that feeds the next copy. */
function equation(copy: number, i: number): string {
  const at = (j: number): string => `v${copy}_${j}`;
  if (i >= BLOCK) return `DLOG(${at(i)}) = 0.3*DLOG(${at(i - 1)}) + 0.1*LOG(@MOVAV(${at(i % BLOCK)}, 4)/${at(i)}(-1))`;
  const [a, b, c] = [i + 1, 7 * i + 3, 31 * i + 17].map((j) => at(j % BLOCK));
  const demand = copy === 0 ? "x" : `v${copy - 1}_${EQUATIONS - 1}`;
  return `LOG(${at(i)}) = 0.3*LOG(${a}) + 0.2*LOG((${b} + ${c})/2) + 0.3*LOG(${at(i)}(-1)) + 0.2*LOG(${demand} + ${i})`;
}

/** Writes a model of `copies` times 300 equations, last first, and its data. */
function writeModel(copies: number): { model: string; data: string } {
  const lines = Array.from({ length: copies * EQUATIONS }, (_, k) =>
    equation(Math.floor(k / EQUATIONS), k % EQUATIONS),
  );
  const names = lines.map((line) => /v\d+_\d+/.exec(line)?.[0]);
  const rows = Array.from({ length: LAGS + QUARTERS }, (_, t) =>
    [periodText(FIRST + t, 4), 100 + t + 5 * Math.sin(t), ...names.map(() => (t < LAGS ? 100 : ""))].join(),
  );
  const [model, data] = [`model${copies}.txt`, `data${copies}.csv`].map((name) => join(SCRATCH, name));
  writeFileSync(model, lines.reverse().join("\n"));
  writeFileSync(data, [["period", "x", ...names].join(), ...rows].join("\n"));
  return { model, data };
}

/** Two periods of a ring in which each equation reads both its neighbours, so that half are feedback variables. */
function solvingRing(size: number, method: "auto" | "gauss-seidel"): () => number {
  const lines = Array.from(
    { length: size },
    (_, i) => `v${i} = x + (v${(i + 1) % size} + v${(i + size - 1) % size})/4`,
  );
  const data = { periods: [2000, 2001], series: { x: [1, 2] } };
  return () => {
    const start = performance.now();
    solve({ text: lines.join("\n") }, { data, from: 2000, to: 2001, method });
    return performance.now() - start;
  };
}

export function benchRings(): void {
  for (const method of ["gauss-seidel", "auto"] as const) {
    const { one, ten } = medians(5, { one: solvingRing(3000, method), ten: solvingRing(30_000, method) });
    const detail = `${ten.toFixed(0)} ms against ${one.toFixed(0)} ms`;
    report(`Ring of 30,000 equations / 3,000, ${method}`, ten / one, { most: 20 }, detail);
  }
}

export function benchSolver(): void {
  const [small, large] = [1, 10].map(writeModel);
  const flags = ["--data", small.data, "--from", RANGE.from, "--to", RANGE.to, "--out", "solution.csv"];
  const { bare, command } = medians(21, {
    bare: () => time("-e", "0"),
    command: () => time(COMMAND, "solve", small.model, ...flags),
  });
  report("Solve 300 equations / node -e 0", command / bare, { most: 5 }, `${command.toFixed(0)} ms`);

  // Within one warm process, so that start-up does not hide the growth.
  const solving =
    ({ model, data }: typeof small) =>
    (): number => {
      const start = performance.now();
      const { blocks } = solve(model, { data, ...RANGE });
      if (!blocks.every(({ simultaneous, variables }) => !simultaneous || variables.length === BLOCK))
        throw new Error(`the blocks are not of ${BLOCK} equations`);
      return performance.now() - start;
    };
  const { one, ten } = medians(9, { one: solving(small), ten: solving(large) });
  report("Solve 3,000 equations / 300", ten / one, { most: 15 }, `${ten.toFixed(0)} ms against ${one.toFixed(0)} ms`);
  benchRings();
}
