import type { InputRow } from "../io/read/energy/input.js";
import { flattened } from "../pipeline/recipe.js";
import type { PackManifest } from "../schemas/files/pack.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { html, type Piece } from "./html.js";
import { limitsOn } from "./limits.js";
import { bullets, section, table } from "./page.js";

const [MOST_SETTINGS, MOST_ROWS, LONGEST] = [60, 80, 300];

/** A report is passed on, so it names files without their folders. */
const fileName = (path: string): string => path.split(/[\\/]/).at(-1) as string;

export function settingsTable(scenario: ResolvedScenario): Piece {
  const { name: _, format: __, energy, plugins, policy, ...rest } = scenario;
  const files = { plugins: plugins.map(fileName), "energy.file": [energy.file ?? []].flat().map(fileName) };
  const listed = policy.projects?.map(({ name, file, ...figures }, i) => [
    name ?? i,
    file ? { ...figures, file: fileName(file) } : figures,
  ]);
  const levers = { ...policy, projects: Object.fromEntries(listed ?? []) };
  const rows = new Map<string, string[]>();
  for (const [path, value] of Object.entries({
    ...flattened({ ...rest, policy: levers, energy }),
    ...flattened(files),
  })) {
    if (value === "[]" || value === undefined) continue;
    // A path by year takes one row.
    const [, key = path, year] = /^(.*)\.(\d{4})$/.exec(path) ?? [];
    rows.set(key, [
      ...(rows.get(key) ?? []),
      `${year ? `${year}: ` : ""}${value.replace(/^\[?"|"\]?$/g, "").replaceAll('","', ", ")}`,
    ]);
  }
  const cut = (text: string): string => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
  const shown = [...rows].slice(0, MOST_SETTINGS).map(([key, values]) => [key, cut(values.join(", "))]);
  const more = rows.size > MOST_SETTINGS && `${rows.size - MOST_SETTINGS} more are in the run's JSON record. `;
  return [
    table("words", ["Setting", "Value"], shown),
    html`<p class="quiet">${more}Changes in energy are in percent from baseline. All else is at its default.</p>`,
  ];
}

export function assumptions(
  scenario: ResolvedScenario,
  rows: readonly InputRow[],
  sources: PackManifest["sources"],
): Piece {
  const used = rows.filter(({ status }) => status === "used");
  const fromFiles = rows.length > 0 && [
    html`<h3>Rows read from files</h3><p>${used.length} rows or columns were used, and ${rows.filter(({ status }) => status === "ignored").length} ignored. The file input_rows.csv lists them all.</p>`,
    table(
      "words",
      ["Place", "Name in the file", "Used as"],
      used.slice(0, MOST_ROWS).map(({ file, line, label, series }) => [`${fileName(file)}:${line}`, label, series]),
    ),
  ];
  return section(
    "Assumptions and sources",
    settingsTable(scenario),
    fromFiles,
    html`<h3>Before quoting a number</h3>${bullets(limitsOn(scenario))}<h3>Sources</h3><div class="quiet">${bullets([...sources.map(({ publisher, data }) => `${publisher}: ${data}`), "Map: Census Bureau boundaries, through us-atlas"])}</div>`,
  );
}
