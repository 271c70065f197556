import type { Command } from "commander";
import { graph } from "../api/catalog.js";
import { type ModelFlags, withExample, withModelFlags } from "./options.js";
import { modelOptions } from "./settings.js";
import { print, printJson } from "./terminal.js";

export function addGraph(program: Command): void {
  const command = program
    .command("graph")
    .description("show the stages and the tables between them, as a Mermaid flowchart")
    .argument("[scenario]", "a scenario file")
    .option("--json", "print JSON");
  withExample(withModelFlags(command), "graph").action(
    async (scenario: string | undefined, flags: ModelFlags & { json?: boolean }) => {
      const found = await graph(scenario, modelOptions(flags));
      if (flags.json) return printJson(found);
      const alone = found.stages.filter((stage) => !found.links.some(({ from, to }) => from === stage || to === stage));
      const lines = [...found.links.map(({ from, to, tables }) => `${from} -->|${tables.join(", ")}| ${to}`), ...alone];
      print(["flowchart TD", ...lines].join("\n  "));
    },
  );
}
