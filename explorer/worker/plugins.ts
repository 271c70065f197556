import * as arrow from "apache-arrow";
import * as arquero from "arquero";
import * as matrix from "ml-matrix";
import * as rxjs from "rxjs";
import * as zod from "zod";
import * as openmam from "../../model/plugins/api.js";
import type { Stage, Step } from "../../pipeline/stage.js";
import { InputError, messageOf } from "../../schemas/errors.js";
import type { Materials } from "../messages.js";

const PACKAGES: Readonly<Record<string, unknown>> = {
  "apache-arrow": arrow,
  arquero,
  "ml-matrix": matrix,
  openmam,
  rxjs,
  zod,
};

/** Runs a script that the command compiled, checked and put among the page's own files. */
export function pluginSteps({ file, script, code }: Materials["plugins"][number]): Step[] {
  const module: { exports: { default?: unknown } } = { exports: {} };
  try {
    new Function("require", "module", "exports", script)((name: string) => PACKAGES[name], module, module.exports);
  } catch (error) {
    throw new InputError(`the plug-in does not load in a browser (${messageOf(error)}). Use openmam run --watch.`, {
      file,
    });
  }
  const stages = [module.exports.default ?? module.exports].flat() as Stage[];
  return stages.map((stage) => ({ stage, code, plugin: { placeOf: () => ({ file }) } }));
}
