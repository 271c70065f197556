import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { createAnchor } from "../nems/anchor.js";
import { fail, step } from "../nems/step.js";
import { type CacheFlags, cacheOptions, withCacheFlags, withExample } from "./options.js";
import { interruption, showCode, showProgress } from "./progress.js";
import { print } from "./terminal.js";

/** NEMS cuts its command here. */
const LONGEST_COMMAND = 80;

interface StepFlags extends CacheFlags {
  readonly anchor?: string;
  readonly scenario?: string;
  readonly pack?: string;
  readonly code: boolean;
  readonly report: boolean;
}

export function addNems(program: Command): void {
  const nems = program.command("nems").description("stand in for the licensed macro model inside NEMS");
  withExample(nems, "nems anchor --restart restart.npz --out anchor");
  addAnchor(nems);
  addStep(nems);
}

function addAnchor(nems: Command): void {
  const command = nems
    .command("anchor")
    .description("read the reference macro solution from a restart file")
    .requiredOption("--restart <npz>", "the restart.npz of a NEMS run")
    .requiredOption("--out <dir>", "the folder for the anchor")
    .option("--energy <csv>", "an ALTDATA.CSV made from that restart file (default: the first step's)");
  withExample(command, "nems anchor --restart restart.npz --out anchor").action(
    (flags: { restart: string; out: string; energy?: string }) => {
      const { economy, energy } = createAnchor(flags.restart, flags.out, flags.energy);
      print(`Wrote an anchor of ${economy.length} rows to ${flags.out}.`);
      if (!energy)
        print("Start NEMS from the same restart file: its first ALTDATA.CSV becomes the reference energy path.");
      print(settingsFor(resolve(flags.out)));
    },
  );
}

function settingsFor(anchor: string): string {
  const script = process.argv[1];
  const command = `node ${script.includes(" ") ? `"${script}"` : script} nems step`;
  return [
    "Settings for NEMS:",
    `  set EVIEWS13=${command}`,
    `  set OPENMAM_NEMS_ANCHOR=${anchor}`,
    ...(command.length > LONGEST_COMMAND
      ? [
          `That command has ${command.length} characters, and NEMS keeps ${LONGEST_COMMAND}. Install OpenMAM in a shorter path.`,
        ]
      : []),
  ].join("\n");
}

function addStep(nems: Command): void {
  const command = nems
    .command("step")
    .description("answer one cycle of NEMS, in the folder of its run")
    .argument("[DRIVERS.PRG...]", "ignored: NEMS adds this path, unquoted and cut short")
    .addOption(new Option("--anchor <dir>", "the folder that nems anchor wrote").env("OPENMAM_NEMS_ANCHOR"))
    .addOption(new Option("--scenario <file>", "levers and plug-ins to add").env("OPENMAM_NEMS_SCENARIO"))
    .option("--pack <dir>", "use this pack, not the built-in one")
    .option("--no-code", "refuse a scenario that has plug-ins")
    .option("--no-report", "leave out report.html")
    // A piece of that path, after a space, may start with a hyphen.
    .allowUnknownOption()
    // A faulty command line must stop NEMS too.
    .configureOutput({
      outputError(message, write) {
        write(message);
        fail(".", message.trim());
      },
    });
  withExample(withCacheFlags(command), "nems step --anchor anchor").action(
    async ([first]: string[], { anchor, scenario, pack, code, report, ...flags }: StepFlags) => {
      if (first?.startsWith("-")) command.error(`error: unknown option '${first}'`);
      const options = { anchor, scenario, pack, code, report, ...cacheOptions(flags) };
      print(await step(".", { ...options, onCode: showCode, onEvent: showProgress, signal: interruption() }));
    },
  );
}
