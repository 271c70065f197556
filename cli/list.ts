import type { Command } from "commander";
import { LIST_KINDS, type ListKind, list } from "../api/catalog.js";
import { type ModelFlags, withExample, withModelFlags } from "./options.js";
import { modelOptions } from "./settings.js";
import { columns, print, printJson } from "./terminal.js";

export function addList(program: Command): void {
  const command = program
    .command("list")
    .description("list what the model has")
    .argument("<kind>", LIST_KINDS.join(", "))
    .argument("[scenario]", "a scenario file")
    .option("--json", "print JSON");
  withExample(withModelFlags(command), "list series").action(
    async (kind: ListKind, scenario: string | undefined, flags: ModelFlags & { json?: boolean }) => {
      const rows = await list(kind, scenario, modelOptions(flags));
      if (flags.json) printJson(rows);
      else if (rows.length === 0) print(`This scenario has no ${kind}.`);
      else
        print(
          columns([Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map((cell) => String(cell ?? "")))]),
        );
    },
  );
}
