import type { Command } from "commander";
import { plan } from "../api/plan.js";
import {
  type CacheFlags,
  cacheOptions,
  commaList,
  type ModelFlags,
  withCacheFlags,
  withExample,
  withModelFlags,
} from "./options.js";
import { modelOptions } from "./settings.js";
import { columns, note, print, printJson } from "./terminal.js";

export function addPlan(program: Command): void {
  const command = program
    .command("plan")
    .description("say what a run would compute, and why, without computing")
    .argument("[scenario]", "a YAML or JSON file; without one, the baseline")
    .option("--tables <a,b>", "plan for only these tables", commaList)
    .option("--json", "print JSON");
  withExample(withCacheFlags(withModelFlags(command)), "plan scenario.yaml").action(
    async (scenario: string | undefined, flags: ModelFlags & CacheFlags & { tables?: string[]; json?: boolean }) => {
      const found = await plan(scenario, { ...modelOptions(flags), ...cacheOptions(flags), tables: flags.tables });
      for (const warning of found.warnings) note(`warning: ${warning}`);
      if (flags.json) printJson(found);
      else
        print(
          columns(
            found.stages.map(({ name, status, reason }) => [
              name,
              status.replace("-", " "),
              status === "cached" ? "" : reason,
            ]),
          ),
        );
    },
  );
}
