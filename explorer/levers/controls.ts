// Levers as markup. Each control names its key in `data-keys`, and in `data-act` what using it does (actions.ts).
import { stringify } from "yaml";
import { type Html, html, type Piece } from "../../report/html.js";
import { BASE_YEAR, LAST_YEAR } from "../../schemas/dimensions/years.js";
import { isKeyed } from "../../schemas/files/settings.js";
import type { Failure, Written } from "../messages.js";
import { type ByYear, lacking, setIn, sizeOf } from "./draft.js";
import { addingAt, isLumpy, type Range, rangeOf, suggestionsAt, titleAt, wordsFor } from "./layout.js";
import { membersOf } from "./members.js";
import { fits, type Keys, type Of, type Shape } from "./shape.js";

export interface Lever<S extends Shape = Shape> {
  readonly keys: Keys;
  readonly shape: S;
  readonly value: unknown;
  readonly failure?: Failure;
  /** Whether it is on show only because it was added. */
  readonly isAdded?: boolean;
}

export const idOf = (keys: Keys, part = "value"): string => `${part}:${keys.join(".")}`;

export function acts(act: string, keys: Keys, part: string = act): Html {
  return html`id="${idOf(keys, part)}" data-act="${act}" data-keys="${JSON.stringify(keys)}"`;
}

export function options(names: readonly string[], chosen: unknown, words: (name: string) => string = wordsFor): Html {
  return html`${names.map((name) => html`<option value="${name}"${name === chosen && " selected"}>${words(name)}</option>`)}`;
}

const isSet = (value: unknown): boolean => value !== undefined && value !== null;

function remover({ keys, value, isAdded }: Lever): Piece {
  const words = `${isAdded ? "Remove" : "Reset"} ${titleAt(keys)}`;
  return html`<button type="button" class="remove" ${acts("remove", keys)} aria-label="${words}" title="${words}"${!isAdded && !isSet(value) && " disabled"}>×</button>`;
}

/** An error stands at the lever that it names. A group leaves those of its levers to them. */
function fault({ keys, shape, failure }: Lever): Piece {
  const path = failure?.path ?? [];
  const isOwn =
    keys.length > 0 &&
    keys.every((key, i) => key === path[i]) &&
    (path.length === keys.length || !["group", "list"].includes(shape.kind));
  return isOwn && html`<p class="fault">${failure?.message.replace(`${path.join(".")}: `, "")}</p>`;
}

const help = ({ keys, shape }: Lever, more?: Piece): Html =>
  html`<p class="help"><span id="${idOf(keys, "help")}">${shape.help}</span>${more}</p>`;
const field = (keys: Keys, act: string): Html =>
  html`${acts(act, keys, "value")} aria-describedby="${idOf(keys, "help")}"`;

function frame(lever: Lever, control: Piece, below?: Piece, beside?: Piece): Html {
  const { keys, value } = lever;
  return html`<div class="lever${isSet(value) && " set"}${lever.isAdded && " added"}" id="${idOf(keys, "lever")}"><div class="row"><label for="${idOf(keys)}">${titleAt(keys)}</label>${control}${remover(lever)}</div>${below}${help(lever, beside)}${fault(lever)}</div>`;
}

function years(keys: Keys, path: ByYear, unit: string): Html {
  const rows = Object.entries(path).map(([year, figure], i) => {
    const of = (act: string): Html => html`${acts(act, keys, `${act}-${i}`)} data-year="${year}"`;
    return html`<div class="row"><input type="number" ${of("year")} value="${year}" min="${BASE_YEAR}" max="${LAST_YEAR}" aria-label="Year"><input type="number" step="any" ${of("figure")} value="${figure}" aria-label="${titleAt(keys)} in ${year}"><span class="unit">${unit}</span><button type="button" class="remove" ${of("drop-year")} aria-label="Remove ${year}">×</button></div>`;
  });
  const rule = isLumpy(keys) ? "In just these years." : "None before the first year, and straight lines between years.";
  return html`<div class="years">${rows}<p class="help"><span>${rule}</span><button type="button" class="link" ${acts("add-year", keys)}>Add a year</button></p></div>`;
}

function slider(keys: Keys, { step, unit, ...range }: Range, value: number): Html {
  const [min, max] = [Math.min(range.min, value), Math.max(range.max, value)];
  const [from, to] = [Math.min(0, value), Math.max(0, value)].map((end) => (100 * (end - min)) / (max - min));
  return html`<input type="range" ${acts("slide", keys)} min="${min}" max="${max}" step="${step}" value="${value}" style="--from:${from}%;--to:${to}%" aria-label="${titleAt(keys)}" aria-valuetext="${value} ${unit}">`;
}

function figure(lever: Lever<Of<"path" | "number">>): Html {
  const { keys, shape, value } = lever;
  const range = rangeOf(keys, shape);
  const path = isKeyed(value) ? (value as ByYear) : undefined;
  const shown = path ? sizeOf(path, isLumpy(keys)) : ((value ?? undefined) as number | undefined);
  const at = shown ?? Number(shape.preset ?? 0);
  const box = html`${path && html`<span class="unit">${isLumpy(keys) ? "in all" : "peak"}</span>`}<input type="number" step="any" ${field(keys, "number")} value="${shown}" placeholder="${typeof shape.preset === "number" ? shape.preset : "–"}"><span class="unit">${range?.unit}</span>`;
  const toggle =
    shape.kind === "path" &&
    html`<button type="button" class="link" ${acts("by-year", keys)} aria-label="${titleAt(keys)}: ${path ? "one figure" : "by year"}">${path ? "One figure" : "By year"}</button>`;
  return frame(lever, box, [range && slider(keys, range, at), path && years(keys, path, range?.unit ?? "")], toggle);
}

function choices(lever: Lever<Of<"choice" | "choices">>): Html {
  const { keys, shape, value } = lever;
  const chosen = (value ?? shape.preset ?? shape.options) as string[];
  const boxes = shape.options.map(
    (name) =>
      html`<label><input type="checkbox" ${acts("tick", keys, `tick-${name}`)} value="${name}"${chosen.includes(name) && " checked"}>${wordsFor(name)}</label>`,
  );
  return nested(lever, html`<div class="ticks">${boxes}</div>`);
}

function nested(lever: Lever, body: Piece): Html {
  const { keys } = lever;
  return html`<div class="nested${lever.isAdded && " added"}" role="group" id="${idOf(keys, "lever")}" aria-label="${titleAt(keys)}"><div class="row"><b>${titleAt(keys)}</b>${remover(lever)}</div>${help(lever)}${body}${fault(lever)}</div>`;
}

/** A list and a button, since a list that acts as it changes cannot be read with the arrow keys. */
function adder(keys: Keys, offered: readonly string[]): Html {
  const words = (key: string): string => titleAt([...keys, key]);
  const sorted = offered.toSorted((a, b) => (words(a) < words(b) ? -1 : 1));
  return html`<div class="row adding"><select ${acts("none", keys, "more")} aria-label="${addingAt(keys)}"><option value="">${addingAt(keys)}…</option>${options(sorted, undefined, words)}</select><button type="button" ${acts("add", keys)}>Add</button></div>`;
}

function group({ keys, shape, value, failure }: Lever<Of<"group">>): Piece {
  const given = (value ?? {}) as Written;
  const members = membersOf(keys, shape, given);
  const levers = members
    .filter(({ place }) => place !== "offered")
    .map(({ key, shape, place }) =>
      control({ keys: [...keys, key], shape, value: given[key], failure, isAdded: place === "added" }),
    );
  const offered = members.flatMap(({ key, place }) => (place === "offered" ? key : []));
  const set = setIn(given, shape);
  const awaited = Object.keys(set).length > 0 ? lacking(shape, set).map((key) => titleAt([...keys, key])) : [];
  return [
    levers,
    awaited.length > 0 && html`<p class="waiting">This takes effect once you set: ${awaited.join(", ")}.</p>`,
    offered.length > 0 && adder(keys, offered),
  ];
}

function list({ keys, shape, value, failure }: Lever<Of<"list">>): Piece {
  const items = ((value ?? []) as unknown[]).map((item, i) =>
    control({ keys: [...keys, String(i)], shape: shape.item, value: item, failure, isAdded: true }),
  );
  return [
    items,
    html`<button type="button" ${acts("add-item", keys)}>Add ${items.length > 0 ? "another" : "one"}</button>`,
  ];
}

/** What is in a group or a list, with no heading of its own. */
export function contents(lever: Lever): Piece {
  const { shape, value } = lever;
  if (!fits(shape, value) || (shape.kind !== "group" && shape.kind !== "list")) return control(lever);
  return [help(lever), shape.kind === "group" ? group({ ...lever, shape }) : list({ ...lever, shape }), fault(lever)];
}

export function control(lever: Lever): Html {
  const { keys, value } = lever;
  const shape: Shape = fits(lever.shape, value) ? lever.shape : { help: lever.shape.help, kind: "yaml" };
  switch (shape.kind) {
    case "path":
    case "number":
      return figure({ ...lever, shape });
    case "group":
      return nested(lever, group({ ...lever, shape }));
    case "list":
      return nested(lever, list({ ...lever, shape }));
    case "choices":
      return choices({ ...lever, shape });
    case "choice":
      return frame(
        lever,
        html`<select ${field(keys, "text")}>${shape.preset === undefined && html`<option value="">–</option>`}${options(shape.options, value ?? shape.preset, shape.verbatim ? String : wordsFor)}</select>`,
      );
    case "switch":
      // With no default, the model decides.
      if (shape.preset === undefined)
        return frame(
          lever,
          html`<select ${field(keys, "yes-no")}><option value="">–</option>${options(["yes", "no"], isSet(value) && (value ? "yes" : "no"))}</select>`,
        );
      return frame(
        lever,
        html`<input type="checkbox" ${field(keys, "switch")}${!!(value ?? shape.preset) && " checked"}>`,
      );
    case "text":
      return frame(
        lever,
        html`<input type="text" ${field(keys, "text")} value="${value as string}" placeholder="${suggestionsAt(keys).slice(0, 2).join(", ")}" list="${idOf(keys, "list")}"><datalist id="${idOf(keys, "list")}">${options(suggestionsAt(keys), undefined, String)}</datalist>`,
      );
    default: {
      const text = isSet(value) ? stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim() : "";
      return frame(lever, html`<input type="text" ${field(keys, "yaml")} value="${text}" spellcheck="false">`);
    }
  }
}
