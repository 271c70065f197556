import type { LoadedScenario } from "../io/read/scenario.js";
import { InputError } from "../schemas/errors.js";

export interface CodeOptions {
  /** False refuses a scenario that has plug-ins or a command. */
  readonly code?: boolean;
  /** Is told of each plug-in and command before it runs. */
  readonly onCode?: (description: string) => void;
}

/** Names the code that a scenario brings, or refuses it, before any of it is compiled or run. */
export function announceCode({ scenario, pathTo, locate }: LoadedScenario, { code, onCode }: CodeOptions): void {
  const command = scenario.cycle?.command?.map((word) => (/^[\w./=-]+$/.test(word) ? word : JSON.stringify(word)));
  const brought = [
    ...scenario.plugins.map((file) => ({ what: `the plug-in ${pathTo(file)}`, path: ["plugins"] })),
    ...(command ? [{ what: `the command ${command.join(" ")}`, path: ["cycle", "command"] }] : []),
  ];
  for (const { what, path } of brought) {
    if (code === false)
      throw locate(new InputError(`this would run ${what}. Remove it or, if you trust it, --no-code.`, { path }));
    onCode?.(what);
  }
}
