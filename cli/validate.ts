import type { Command } from "commander";
import { dataOption, withExample } from "./options.js";
import { note, print } from "./terminal.js";

export function addValidate(program: Command): void {
  const command = program
    .command("validate")
    .description("compare the model with EIA's, the Federal Reserve's and history")
    .addOption(dataOption())
    .option("--out <dir>", "also write the page there, as validation.md with its charts");
  withExample(command, "validate --data ../data --out docs").action(async (flags: { data: string; out?: string }) => {
    note(`Validating on ${flags.data}, which takes about half a minute`);
    print(await (await import("../validate/index.js")).validatePack(flags.data, flags.out));
  });
}
