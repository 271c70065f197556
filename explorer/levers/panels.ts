import { type Html, html, type Piece } from "../../report/html.js";
import type { Example, Failure, OpenedFile, Written } from "../messages.js";
import { acts, contents, control, idOf, type Lever, options } from "./controls.js";
import { settled, valueAt } from "./draft.js";
import { FILE_PANEL, PANELS, type Panel, standsElsewhere } from "./layout.js";
import { type Shape, shapeAt } from "./shape.js";
import { yamlOf } from "./text.js";

export interface Side {
  readonly root: Shape;
  readonly examples: readonly Example[];
  readonly draft: Written;
  readonly scenario: Written;
  readonly files: ReadonlyMap<string, OpenedFile>;
  readonly failure?: Failure;
}

function leversOf({ paths }: Panel, { root, draft, failure }: Side): Lever[] {
  return paths.flatMap((path) => {
    const keys = path.split(".").filter(Boolean);
    const shape = shapeAt(root, keys);
    return shape ? { keys, shape, value: valueAt(draft, keys), failure } : [];
  });
}

/** Whether the scenario sets anything that this lever shows. */
function isInUse({ keys, shape, value }: Lever): boolean {
  const set = settled(value, shape);
  if (shape.kind !== "group" || set === undefined) return set !== undefined;
  return Object.keys(set as Written).some((key) => {
    const inner = { keys: [...keys, key], shape: shape.keys.get(key), value: valueAt(set, [key]) };
    return !standsElsewhere(inner.keys) && (!inner.shape || isInUse({ ...inner, shape: inner.shape }));
  });
}

function filePanel([file, ...rest]: readonly Lever[], { files }: Side): Piece {
  const names = [file.value ?? []].flat().map(String);
  const cases = [...new Set(names.flatMap((name) => files.get(name)?.cases ?? []))];
  const picker = html`<label class="drop">Drop a table from the Annual Energy Outlook on the page, or <u>choose a file</u>.<input type="file" multiple ${acts("files", [])}></label><p class="help">AEO Table 1, 2 or 3, as CSV or xlsx, or a scenario.yaml. It stays on this computer.</p>`;
  if (names.length === 0) return picker;
  const withCases = (lever: Lever): Lever =>
    ["case", "reference"].includes(lever.keys[1])
      ? { ...lever, shape: { help: lever.shape.help, kind: "choice", options: cases, verbatim: true } }
      : lever;
  return [
    picker,
    html`<div class="lever set" id="${idOf(file.keys, "lever")}"><div class="row"><b>${names.join(", ")}</b><button type="button" class="remove" ${acts("no-files", [])} aria-label="Remove the file">×</button></div></div>`,
    rest
      .filter(({ keys, value }) => cases.length > 0 || value || !["case", "reference"].includes(keys[1]))
      .map((lever) => control(withCases(lever))),
  ];
}

function panel(title: string, isUsed: boolean, body: Piece, isOpen: boolean = isUsed): Html {
  const inside = html`${body}`;
  const isWaiting = inside.text.includes('<p class="waiting">');
  const badge = (isWaiting || isUsed) && html`<span class="used">${isWaiting ? "unfinished" : "in use"}</span>`;
  return html`<details id="panel:${title}"${(isOpen || isWaiting) && " open"}><summary>${title}${badge}</summary>${inside}</details>`;
}

/** The whole left side. */
export function sideOf(side: Side): Html {
  const { examples, scenario } = side;
  const text = JSON.stringify(scenario);
  const current = examples.findIndex((example) => JSON.stringify(example.scenario) === text);
  const positions = examples.map((_, i) => String(i));
  const isBlank = !PANELS.slice(0, -1).some((one) => leversOf(one, side).some(isInUse));
  const panels = PANELS.map((one, i) => {
    const levers = leversOf(one, side);
    if (levers.length === 0) return undefined;
    const body =
      one === FILE_PANEL ? filePanel(levers, side) : levers.length === 1 ? contents(levers[0]) : levers.map(control);
    const isUsed = levers.some(isInUse);
    return panel(
      one.title,
      isUsed,
      body,
      i === 0 ? isUsed || isBlank : isUsed && (i < PANELS.length - 1 || scenario.plugins !== undefined),
    );
  });
  return html`<div id="levers"><p class="brand"><b>OpenMAM</b> An open US energy-economy model</p>
<div class="examples"><label for="${idOf([], "example")}">Start from</label><select ${acts("example", [])}>${current < 0 && html`<option value="" selected>Your own scenario</option>`}${options(positions, String(current), (i) => String(examples[Number(i)].scenario.name ?? "Scenario"))}</select><p class="help">${examples[current]?.about}</p></div>
${panels}${panel(
  "As text",
  false,
  html`<p class="help">The whole scenario, as in scenario.yaml. It runs when you leave the box.</p><textarea ${acts("whole", [])} rows="12" spellcheck="false" aria-label="The scenario as YAML">${yamlOf(scenario)}</textarea>`,
)}</div>`;
}
