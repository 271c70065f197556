import { join } from "node:path";
import type { Command } from "commander";
import { init } from "../api/init.js";
import { withExample } from "./options.js";
import { print } from "./terminal.js";

export function addInit(program: Command): void {
  const command = program
    .command("init")
    .description("write a scenario, a sweep and a plug-in to start from")
    .argument("<dir>", "the folder for them");
  withExample(command, "init my-study").action((directory: string) => {
    print(
      `Wrote ${init(directory).join(", ")} to ${directory}\nNext: openmam run "${join(directory, "scenario.yaml")}"`,
    );
  });
}
