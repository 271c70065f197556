import type { Command } from "commander";
import { LIST_KINDS, type ListKind, list } from "../api/catalog.js";
import { listRows } from "../nems/returns/rows.js";
import { InputError, unknownName } from "../schemas/errors.js";
import { type ModelFlags, withExample, withModelFlags } from "./options.js";
import { modelOptions } from "./settings.js";
import { columns, print, printJson } from "./terminal.js";

const KINDS = [...LIST_KINDS, "nems"];

export function addList(program: Command): void {
  const command = program
    .command("list")
    .description("list what the model has")
    .argument("<kind>", KINDS.join(", "))
    .argument("[scenario]", "a scenario file")
    .option("--json", "print JSON");
  withExample(withModelFlags(command), "list series").action(
    async (kind: ListKind | "nems", scenario: string | undefined, flags: ModelFlags & { json?: boolean }) => {
      if (!KINDS.includes(kind)) throw new InputError(unknownName("list", kind, KINDS));
      const rows = kind === "nems" ? listRows() : await list(kind, scenario, modelOptions(flags));
      if (flags.json) printJson(rows);
      else if (rows.length === 0) print(`This scenario has no ${kind}.`);
      else
        print(
          columns([Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map((cell) => String(cell ?? "")))]),
        );
    },
  );
}
