import { parse } from "yaml";
import type { ModelOptions } from "../model/open.js";
import { InputError } from "../schemas/errors.js";
import type { ModelFlags } from "./options.js";
import { showCode } from "./progress.js";

export function modelOptions(flags: ModelFlags): ModelOptions {
  const choices = (["sheet", "case", "reference"] as const).flatMap((key) =>
    flags[key] === undefined ? [] : [[`energy.${key}`, flags[key]]],
  );
  return {
    pack: flags.pack,
    code: flags.code,
    onCode: showCode,
    set: Object.fromEntries([...(flags.set ?? []).map(setting), ...choices]),
  };
}

function setting(text: string): [string, unknown] {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const mend = "Write PATH=VALUE, such as energy.change.crude_oil_price=20.";
  if (!path) throw new InputError(`"${text}" is not a setting. ${mend}`, { file: "--set" });
  try {
    return [path.trim(), parse(value, { logLevel: "error" })];
  } catch {
    throw new InputError(`"${value}" is not a YAML value. ${mend}`, { file: "--set" });
  }
}
