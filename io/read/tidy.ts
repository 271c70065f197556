// Scenario and sweep files as people type them: any letter case, stray spaces, NEMS's names, and signs on figures.
// What cannot be tidied is left as it is, for the schema to refuse.

import { seriesNamed } from "../../schemas/dimensions/energy-series.js";
import { stateNamed } from "../../schemas/dimensions/states.js";
import { InputError } from "../../schemas/errors.js";
import { isKeyed } from "../../schemas/files/settings.js";
import { keyword } from "../../schemas/words.js";
import { figureOf, soleValue } from "./sheets/figures.js";

/** Below these, keys are a stage's own, or periods. */
const VERBATIM = /^(parameters\.[^.]*|policy\.add_factors\.[^.]*)(\.|$)/;
const WORDS = /^(growth|outlook|engine|design|cycle\.format|energy\.(decimal|dollar_year))$/;
const TRIMMED = /^(scenario|plugins|energy\.file|policy\.projects\.file)(\.|$)/;
const FIGURES: readonly (readonly [path: RegExp, sign: "$" | "%" | undefined, perPercent?: number])[] = [
  [/^(energy\.(change|divisions|supply)\.|policy\.(government_purchases|personal_tax|carbon_fee\.growth))/, "%"],
  [
    /^parameters\.(population\.(fertility|mortality|immigration)|labor_force\.participation)|^policy\.balance\.(gap|unemployment)/,
    "%",
  ],
  [/^policy\.states\.\w+\.(sales|investment|government_spending)/, "$"],
  [/^policy\.states\.\w+\.jobs/, undefined],
  [/^policy\.projects\.([^.]+\.)?(spend|cost|operating_cost|sales)\b/, "$"],
  [/^policy\.projects\.([^.]+\.)?(credit|imported|exported|capacity_factor)$/, "%"],
  [/^policy\.projects\.([^.]+\.)?shares\./, "%", 100],
  [/^policy\.projects\.([^.]+\.)?(capacity|staff|life|years_to_build|start)\b/, undefined],
  [/^policy\.states\./, "%"],
  [/^policy\.carbon_fee\.recycle\./, "%", 100],
  [/^policy\.(carbon_fee\.price|vehicle_cost)/, "$"],
  [/^(samples|seed|format|energy\.dollar_year|policy\.add_factors\.|parameters\.[^.]*\.coefficients\.)/, undefined],
];

const KINDS = new Map(
  Object.entries({ data_centre: "data_center", datacenter: "data_center", lng: "lng_terminal", gas: "gas_plant" }),
);

export function kindNamed(text: string): string {
  return KINDS.get(keyword(text)) ?? keyword(text);
}

/** A path in the list of projects stands for a file of them. */
function projectText(text: string, kind: string): unknown {
  if (kind === "policy.projects") return { file: text.trim() };
  const [, key] = /^policy\.projects\.(?:[^.]+\.)?(kind|state|sector|decimal)$/.exec(kind) ?? [];
  if (key === "state") return stateNamed(text) ?? text;
  return key && (key === "kind" ? kindNamed(text) : keyword(text));
}

function tidyKey(key: string, above: string): string {
  if (above === "policy.states") return stateNamed(key) ?? key.trim();
  if (VERBATIM.test(above) || above === "parameters") return key.trim();
  return seriesNamed(key) ?? keyword(key);
}

export function tidyPath(path: string): string {
  return path.split(".").reduce((above, key) => (above ? `${above}.${tidyKey(key, above)}` : tidyKey(key, "")), "");
}

function tidyText(text: string, kind: string, path: readonly string[]): unknown {
  const [, sign, perPercent = 1] = FIGURES.find(([pattern]) => pattern.test(kind)) ?? [];
  const figure = FIGURES.some(([pattern]) => pattern.test(kind)) ? figureOf(text) : undefined;
  if (figure && (figure.sign ?? sign) === sign) {
    // US dollars, and counts, are written with commas between thousands.
    const value =
      soleValue(figure) ??
      (figure.sign === "$" || text.includes(".") || /^samples|\.jobs\./.test(kind) ? figure.point : undefined);
    if (value === undefined)
      throw new InputError(`"${text}" could be ${figure.point} or ${figure.comma}. Write one of these.`, { path });
    return figure.sign === "%" ? value / perPercent : value;
  }
  if (kind === "feedback" && /^(true|false|yes|no)$/i.test(text.trim())) return /^[ty]/i.test(text.trim());
  return WORDS.test(kind) ? text.trim().toLowerCase() : TRIMMED.test(kind) ? text.trim() : text;
}

/** `kind` is the value's path in a scenario, and `path` where the file has it. */
function tidy(value: unknown, kind: string, path: readonly string[]): unknown {
  if (typeof value === "string" && path.join(".") === "policy.projects") return [projectText(value, kind)];
  if (typeof value === "string") return projectText(value, kind) ?? tidyText(value, kind, path);
  if (Array.isArray(value)) return value.map((item, i) => tidy(item, kind, [...path, String(i)]));
  return withKeys(
    value,
    path,
    (key) => tidyKey(key, kind),
    (inner, key) => tidy(inner, kind ? `${kind}.${key}` : key, [...path, key]),
  );
}

function withKeys(
  value: unknown,
  path: readonly string[],
  keyOf: (key: string) => string,
  change: (inner: unknown, key: string) => unknown,
): unknown {
  if (!isKeyed(value)) return value;
  const entries = new Map<string, unknown>();
  for (const [written, inner] of Object.entries(value)) {
    const key = keyOf(written);
    if (entries.has(key)) throw new InputError(`"${written}" is ${key} again. Keep one.`, { path: [...path, key] });
    // It only points an editor to the JSON Schema.
    if (key !== "$schema") entries.set(key, change(inner, key));
  }
  return Object.fromEntries(entries);
}

export function tidyScenario(value: unknown): unknown {
  return tidy(value, "", []);
}

export function tidySweep(value: unknown): unknown {
  const plainKey = (key: string): string => tidyKey(key, "");
  return withKeys(value, [], plainKey, (inner, key) => {
    if (key === "factors")
      return withKeys(inner, [key], tidyPath, (distribution, factor) =>
        withKeys(distribution, [key, factor], plainKey, (levels, form) => tidy(levels, factor, [key, factor, form])),
      );
    // A plug-in's table may have labels in any case, and a scenario is tidied when it is loaded.
    if (key === "outputs" && Array.isArray(inner))
      return inner.map((output, i) =>
        withKeys(output, [key, String(i)], plainKey, (label) => (typeof label === "string" ? label.trim() : label)),
      );
    return key === "scenario" && isKeyed(inner) ? inner : tidy(inner, key, [key]);
  });
}
