import { Document, isCollection, isScalar, parse, visit } from "yaml";
import { LIMITS } from "../../io/read/limits.js";
import { tidyScenario } from "../../io/read/tidy.js";
import { InputError, messageOf } from "../../schemas/errors.js";
import { isKeyed } from "../../schemas/files/settings.js";
import type { Written } from "../messages.js";

function depthOf(value: unknown, room: number = LIMITS.nesting + 1): number {
  if (typeof value !== "object" || value === null || room === 0) return 0;
  return 1 + Object.values(value).reduce((most: number, inner) => Math.max(most, depthOf(inner, room - 1)), 0);
}

/** Plain data, within the limits that a scenario's file has. */
export function parseYaml(text: string): unknown {
  if (text.length > LIMITS.documentBytes) throw new InputError("this is too long for a scenario.");
  try {
    // JSON has no loops, and is what an address holds.
    const value: unknown = JSON.parse(
      JSON.stringify(parse(text, { maxAliasCount: LIMITS.aliases, logLevel: "error" })),
    );
    if (depthOf(value) > LIMITS.nesting) throw new Error(`it is nested more than ${LIMITS.nesting} deep`);
    return value;
  } catch (error) {
    throw new InputError(`this is not valid YAML or JSON: ${messageOf(error).split("\n")[0].replace(/:$/, "")}.`);
  }
}

export function scenarioFrom(text: string): Written {
  const value = tidyScenario(parseYaml(text) ?? {});
  if (!isKeyed(value)) throw new InputError("a scenario is keys with values, such as name: My scenario.");
  return value;
}

/** As the examples are written, with a path's years on one line. */
export function yamlOf(scenario: Written): string {
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = !list.items.some(isCollection);
    },
    Map(_, map) {
      for (const { key } of map.items) {
        if (!isScalar(key) || !/^20\d\d$/.test(String(key.value))) continue;
        key.value = Number(key.value);
        map.flow = true;
      }
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** The text of scenario.yaml. */
export function scenarioFile(scenario: Written): string {
  const needsFiles = scenario.plugins !== undefined || (isKeyed(scenario.energy) && scenario.energy.file !== undefined);
  const where = needsFiles ? "# The files that it names are looked for from this file's folder.\n" : "";
  return `# Run it with: openmam run scenario.yaml\n${where}${yamlOf(scenario)}`;
}
