import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import * as z from "zod";
import { canonicalJson } from "../cache/canonical.js";
import { BUILT_IN_PACK, PACKAGE_ROOT } from "../io/installation.js";
import { casesIn } from "../io/read/energy/file.js";
import { loadScenario } from "../io/read/scenario.js";
import { readText } from "../io/read/text.js";
import { dataFiles } from "../model/inputs.js";
import { type ModelOptions, openModel } from "../model/open.js";
import type { CompiledPlugin } from "../model/plugins/compile.js";
import { HOST_VERSIONS } from "../model/plugins/host-versions.js";
import { InputError } from "../schemas/errors.js";
import { GROWTH_CASES, OUTLOOKS, PACK_FORMAT, PACK_MANIFEST } from "../schemas/files/pack.js";
import { type ResolvedScenario, scenarioSchema } from "../schemas/files/scenario.js";
import { isKeyed, withSetting } from "../schemas/files/settings.js";
import { PACK_TABLES } from "../schemas/tables/index.js";
import { someOf } from "../schemas/words.js";
import type { Example, Study, Written } from "./messages.js";

const EXAMPLES = join(PACKAGE_ROOT, "examples");
const FIRST_EXAMPLE = "high-oil-price.yaml";

/** A scenario without the keys that only repeat a default. */
function plainest(scenario: ResolvedScenario): Written {
  const wanted = canonicalJson(scenario);
  const trimmed = (all: unknown, inner: unknown, above: readonly string[]): unknown =>
    Object.entries(isKeyed(inner) ? inner : {}).reduce((rest, [key, value]) => {
      const without = JSON.parse(JSON.stringify(withSetting(rest, [...above, key], undefined)));
      const isDefault = canonicalJson(scenarioSchema.safeParse(without).data) === wanted;
      return isDefault ? without : trimmed(rest, value, [...above, key]);
    }, all);
  return trimmed(scenario, scenario, []) as Written;
}

/** Those that need no file and no code. An example's opening comment describes it. */
function examples(): Example[] {
  const names = readdirSync(EXAMPLES).filter((name) => name.endsWith(".yaml") && name !== FIRST_EXAMPLE);
  return [FIRST_EXAMPLE, ...names.sort()].flatMap((name) => {
    const { scenario } = loadScenario(join(EXAMPLES, name));
    if (scenario.plugins.length > 0 || dataFiles(scenario).length > 0 || scenario.cycle?.command) return [];
    const comment = /^(#.*\r?\n)*/.exec(readText(join(EXAMPLES, name)))?.[0] ?? "";
    return { about: comment.replace(/\s*^# ?/gm, " ").trim(), scenario: plainest(scenario) };
  });
}

/** The pack's own files, and nothing else that lies in its folder. */
function packTexts(directory: string): Record<string, string> {
  const above = ["", ...OUTLOOKS.map((outlook) => `${outlook}/`)];
  const folders = ["", ...above.flatMap((outlook) => GROWTH_CASES.map((growth) => `${outlook}${growth}/`))];
  const names = [PACK_MANIFEST, ...folders.flatMap((folder) => PACK_TABLES.map(({ name }) => `${folder}${name}.json`))];
  return Object.fromEntries(
    names.filter((name) => existsSync(join(directory, name))).map((name) => [name, readText(join(directory, name))]),
  );
}

/** What a browser has too, of the things by which a plug-in can reach outside. */
const IN_BROWSERS = ["globalThis", "eval", "Function", "navigator", "arquero"];

function refuseIfOfNode({ file, imports, reach }: CompiledPlugin): void {
  const needs = new Set([
    ...imports.filter((name) => !Object.hasOwn(HOST_VERSIONS, name)),
    ...reach.filter((name) => !IN_BROWSERS.includes(name)),
  ]);
  if (needs.size > 0)
    throw new InputError(
      `this plug-in needs ${someOf([...needs], 3)}, so it cannot run in a page. Use openmam run --watch, or leave it out.`,
      { file },
    );
}

/** A page may be published, so it names no folder of this machine. */
const shown = (path: string): string => (isAbsolute(path) ? basename(path) : path);

/** Checks the scenario as a run would, and gathers what a page needs to run it. */
export async function openStudy(source: string | undefined, options: ModelOptions): Promise<Study> {
  const { scenario, plugins, files, graph, pack, locate } = await openModel(source ?? {}, options);
  if (scenario.cycle?.command)
    throw locate(
      new InputError("a page cannot run a program. Use openmam run --watch.", { path: ["cycle", "command"] }),
    );
  plugins.forEach(refuseIfOfNode);

  const { file } = scenario.energy;
  const own = plainest({
    ...scenario,
    plugins: scenario.plugins.map(shown),
    energy: { ...scenario.energy, file: typeof file === "string" ? shown(file) : file?.map(shown) },
    policy: {
      ...scenario.policy,
      projects: scenario.policy.projects?.map((one) => ({ ...one, file: one.file && shown(one.file) })),
    },
  });
  const names = [...scenario.plugins, ...Object.keys(files)];
  const twice = names.find((name) => names.some((other) => other !== name && shown(other) === shown(name)));
  if (twice)
    throw new InputError("a page knows a file by its name, and two have this one. Rename one.", { file: twice });

  const parameters = graph.steps.flatMap(({ stage, plugin }) => (plugin ? stage : []));
  const cases = casesIn(
    [file ?? []].flat().map((name) => files[name]),
    scenario.energy.sheet,
  );
  const given = { about: "", scenario: { name: source && basename(source), ...own } };
  return {
    examples: source !== undefined || Object.keys(own).length > 0 ? [given, ...examples()] : examples(),
    schema: parameters.reduce(
      (schema, stage) =>
        withSetting(schema, ["properties", "parameters", "properties", stage.name], {
          ...z.toJSONSchema(stage.parameters, { io: "input", unrepresentable: "any", target: "draft-7" }),
          description: stage.description,
          fromPlugin: true,
        }),
      JSON.parse(readFileSync(join(PACKAGE_ROOT, "docs", "scenario.schema.json"), "utf8")),
    ),
    materials: {
      pack: packTexts(options.pack ?? BUILT_IN_PACK),
      builtInPack: pack.manifest.format < PACK_FORMAT ? packTexts(BUILT_IN_PACK) : undefined,
      files: Object.entries(files).map(([name, one]) => ({
        path: shown(name),
        sheets: one.sheets.map((sheet) => ({ ...sheet, file: sheet.file.replace(one.path, () => shown(name)) })),
        cases,
      })),
      plugins: plugins.map(({ script, code }, i) => ({ file: shown(scenario.plugins[i]), script, code })),
    },
  };
}
