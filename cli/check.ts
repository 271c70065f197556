import type { Command } from "commander";
import { check } from "../compare/index.js";
import { type ComparisonFlags, showComparison, withComparisonFlags } from "./comparison.js";
import {
  type CacheFlags,
  cacheOptions,
  type ModelFlags,
  withCacheFlags,
  withExample,
  withModelFlags,
} from "./options.js";
import { interruption, showProgress } from "./progress.js";
import { modelOptions } from "./settings.js";

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("run a scenario and compare it with saved results; exit 1 if they differ")
    .argument("<scenario>", "a YAML or JSON file")
    .requiredOption("--against <dir>", "a folder that openmam run wrote");
  withExample(
    withCacheFlags(withModelFlags(withComparisonFlags(command))),
    "check scenario.yaml --against expected --tolerance 1e-6",
  ).action(async (scenario: string, flags: ComparisonFlags & ModelFlags & CacheFlags & { against: string }) => {
    const { against, tolerance, absoluteTolerance, tables } = flags;
    const options = { ...modelOptions(flags), ...cacheOptions(flags), against, tolerance, absoluteTolerance, tables };
    const comparison = await check(scenario, { ...options, onEvent: showProgress, signal: interruption() });
    showComparison(comparison, flags);
    if (!comparison.same) process.exitCode = 1;
  });
}
