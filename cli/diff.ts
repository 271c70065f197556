import type { Command } from "commander";
import { diff } from "../compare/index.js";
import { type ComparisonFlags, showComparison, withComparisonFlags } from "./comparison.js";
import { withExample } from "./options.js";

export function addDiff(program: Command): void {
  const command = program
    .command("diff")
    .description("show how the results of two runs differ")
    .argument("<before>", "a folder that openmam run wrote")
    .argument("<after>", "another")
    .option("--report <file>", "also write an HTML page with the two side by side");
  withExample(withComparisonFlags(command), "diff expected results --report both.html").action(
    async (before: string, after: string, flags: ComparisonFlags & { report?: string }) =>
      showComparison(await diff(before, after, flags), flags),
  );
}
