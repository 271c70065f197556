import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { writeFolder } from "../io/write/results.js";
import { type ModelFlags, withExample, withModelFlags } from "./options.js";
import { modelOptions } from "./settings.js";
import { note, print } from "./terminal.js";

interface Flags extends ModelFlags {
  readonly port?: number;
  readonly open: boolean;
  readonly out?: string;
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("Give a number up to 65535, or 0 for any free port.");
  return Number(text);
}

async function openBrowser(url: string): Promise<void> {
  const { spawn } = await import("node:child_process");
  const opener = { darwin: "open", win32: "explorer.exe" }[process.platform as string] ?? "xdg-open";
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => note("No browser could be started. Open the address in one."))
    .unref();
}

export function addExplore(program: Command): void {
  const command = program
    .command("explore")
    .description("open a page in which the model follows your levers")
    .argument("[scenario]", "the scenario or energy file to start from; without one, an example")
    .option("--port <n>", "the port on this machine (default: 8050, or any that is free)", portNumber)
    .option("--no-open", "print the address, and start no browser")
    .option("--out <dir>", "write the page as static files, and serve nothing");
  withExample(withModelFlags(command), "explore scenario.yaml").action(
    async (scenario: string | undefined, flags: Flags) => {
      const [{ openStudy }, { INDEX, siteFiles }] = await Promise.all([
        import("../explorer/study.js"),
        import("../explorer/site.js"),
      ]);
      const files = siteFiles(await openStudy(scenario, modelOptions(flags)));
      if (flags.out !== undefined) {
        writeFolder(flags.out, files);
        return note(`Wrote ${join(flags.out, INDEX)}. Open it, or put the folder on any web host.`);
      }
      const { url } = await (await import("../explorer/server.js")).serve(files, flags.port);
      print(url);
      note("The explorer is at that address. Ctrl-C stops it.");
      if (flags.open) await openBrowser(url);
    },
  );
}
