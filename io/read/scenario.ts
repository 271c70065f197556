import { isAbsolute, join, relative } from "node:path";
import { InputError } from "../../schemas/errors.js";
import { parseInput } from "../../schemas/files/parse.js";
import { type ResolvedScenario, type Scenario, scenarioSchema } from "../../schemas/files/scenario.js";
import { isKeyed, withSetting } from "../../schemas/files/settings.js";
import { type Document, documentOf } from "./document.js";
import { LIMITS } from "./limits.js";
import { readText } from "./text.js";
import { tidyPath, tidyScenario } from "./tidy.js";

/** Values by dotted path, such as `energy.change.crude_oil_price`. */
export type Settings = Readonly<Record<string, unknown>>;

export interface LoadedScenario {
  readonly scenario: ResolvedScenario;
  /** Where a path in the scenario leads. */
  pathTo(file: string): string;
  locate(error: unknown): unknown;
}

const SECTIONS = ["energy", "energy.change", "energy.divisions", "policy", "cycle", "parameters"];
const FILE_SETTINGS = ["energy.file", "plugins", "policy.projects"];

const TABLE_FILE = /\.(csv|tsv|xls[xm]?|parquet|arrow|feather|jsonl|ndjson)$/i;
// A list of records, a reply of EIA's API, a line of its bulk file, or a table by columns.
const JSON_DATA =
  /^\s*(\[|\{\s*"(response|request|warnings?|error|total|series_id|category_id|columns|schema|data|years?)"\s*:)/i;

function isTable(file: string): boolean {
  if (!/\.(json|txt)$/i.test(file)) return TABLE_FILE.test(file);
  const text = readText(file, LIMITS.fileBytes);
  return JSON_DATA.test(text) || /"response"\s*:\s*\{\s*"(total|data|warnings)"/.test(text);
}

/** Reads and checks a scenario. A table stands for the scenario with that energy file. Files that `settings` name are relative to the working folder. */
export function loadScenario(source: string | Scenario, settings?: Settings): LoadedScenario {
  const isData = typeof source === "string" && isTable(source);
  return scenarioOf(documentOf(isData ? { energy: { file: source } } : source), settings);
}

/** A setting names its project, and an error numbers it. */
const anyProject = (path: string): string => path.replace(/^policy\.projects\.[^.]+(?=\.)/, "policy.projects.*");

export function scenarioOf(document: Document, given: Settings = {}): LoadedScenario {
  const settings = Object.fromEntries(Object.entries(given).map(([path, value]) => [tidyPath(path), value]));
  const locate = (error: unknown): unknown => {
    const at = error instanceof InputError && !error.place.file && anyProject(error.place.path?.join(".") ?? "");
    const isSet =
      at &&
      Object.keys(settings)
        .map(anyProject)
        .some((path) => `${at}.`.startsWith(`${path}.`) || path.startsWith(`${at}.`));
    return isSet && error instanceof InputError
      ? new InputError(error.problem, { ...error.place, file: "--set" })
      : document.locate(error);
  };

  try {
    let value = tidyScenario(document.value);
    // A heading with all its lines commented out reads as null.
    for (const path of SECTIONS.map((section) => section.split("."))) {
      if (path.reduce((inner, key) => (isKeyed(inner) ? inner[key] : undefined), value) === null)
        value = withSetting(value, path, {});
    }
    for (const [path, setting] of Object.entries(settings)) {
      value = withSetting(
        value,
        path.split("."),
        FILE_SETTINGS.includes(path) ? rebased(setting, ".", document.directory) : setting,
      );
    }
    return {
      scenario: parseInput(scenarioSchema, tidyScenario(value)),
      pathTo: (file) => (isAbsolute(file) ? file : join(document.directory, file)),
      locate,
    };
  } catch (error) {
    throw locate(error);
  }
}

/** A path, or lists of them, that is relative to the folder `from`, made relative to `to`. Anything else is left alone. */
export function rebased(paths: unknown, from: string, to: string): unknown {
  if (Array.isArray(paths)) return paths.map((path) => rebased(path, from, to));
  return typeof paths === "string" && !isAbsolute(paths) ? relative(to, join(from, paths)) : paths;
}
