import type { Command } from "commander";
import { type SweepResult, sweep } from "../sweep/index.js";
import {
  type CacheFlags,
  cacheOptions,
  type ModelFlags,
  wholeNumber,
  withCacheFlags,
  withExample,
  withModelFlags,
} from "./options.js";
import { interruption } from "./progress.js";
import { modelOptions } from "./settings.js";
import { sweepProgress } from "./sweep-progress.js";
import { columns, note, print, printJson } from "./terminal.js";

interface Flags extends ModelFlags, CacheFlags {
  readonly out: string;
  readonly workers?: number;
  readonly queue?: string;
  readonly report: boolean;
  readonly json?: boolean;
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("run many variants of a scenario, and measure which factors matter")
    .argument("<sweep>", "a YAML or JSON file")
    .option("--out <dir>", "the folder for results", "results")
    .option(
      "--workers <n>",
      "threads (default: one for each core); with --queue, those of all workers (default: 16)",
      wholeNumber,
    )
    .option("--queue <redis-url>", "send the points to openmam worker processes")
    .option("--no-report", "leave out report.html")
    .option("--json", "print sweep.json, not the summary");
  withExample(withCacheFlags(withModelFlags(command)), "sweep sweep.yaml --workers 4").action(
    async (file: string, flags: Flags) => {
      const { out, workers, queue, report } = flags;
      const progress = sweepProgress();
      const options = {
        ...modelOptions(flags),
        ...cacheOptions(flags),
        out,
        workers,
        queue,
        report,
        onEvent: progress.show,
        signal: interruption(),
      };
      const result = await sweep(file, options).finally(progress.stop);
      const { total, computed, cached, failed } = result.record.points;
      note(
        `${total} points: ${computed} computed, ${cached} cached, ${failed} failed\nWrote results.csv, sensitivity.csv, ${report ? "report.html, " : ""}sweep.json to ${out}\n`,
      );
      if (flags.json) printJson(result.record);
      else print(summary(result));
    },
  );
}

const shown = (value: string | number | null): string =>
  typeof value === "number" ? String(Number(value.toPrecision(4))) : (value ?? "");

function summary({ record, sensitivity }: SweepResult): string {
  const blocks = record.outputs.map(({ name, unit, mean, p5, p95 }) => {
    const rows = sensitivity.filter(({ output }) => output === name);
    const measures = Object.keys(rows[0]).filter(
      (key) => key !== "output" && key !== "factor" && !/_(low|high)$/.test(key),
    );
    const cell = (row: (typeof rows)[number], key: string): string => {
      const [value, low, high] = [row[key], row[`${key}_low`], row[`${key}_high`]];
      return typeof low === "number"
        ? `${Number(value).toFixed(2)} (${low.toFixed(2)} to ${Number(high).toFixed(2)})`
        : shown(value);
    };
    const table = columns(
      [["  factor", ...measures], ...rows.map((row) => [`  ${row.factor}`, ...measures.map((key) => cell(row, key))])],
      1,
    );
    return `${name} (${unit}): mean ${shown(mean)}; 90% of points from ${shown(p5)} to ${shown(p95)}\n${table}`;
  });
  return blocks.join("\n\n");
}
