import type { Command } from "commander";

import { dataOption, withExample } from "./options.js";
import { note, print } from "./terminal.js";

export function addCalibrate(program: Command): void {
  const command = program
    .command("calibrate")
    .description("compute a pack of baselines and coefficients from public data")
    .addOption(dataOption())
    .requiredOption("--out <dir>", "the folder for the pack");
  withExample(command, "calibrate --data ../data --out my-pack").action(
    async (flags: { data: string; out: string }) => {
      note(`Calibrating from ${flags.data}`);
      const { name, version } = (await import("../calibrate/index.js")).calibratePack(flags.data, flags.out);
      print(`Wrote pack ${name}, version ${version}, to ${flags.out}`);
    },
  );
}
