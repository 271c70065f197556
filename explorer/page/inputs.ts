import type { Use } from "../levers/actions.js";
import { idOf } from "../levers/controls.js";
import { element } from "./dom.js";

export function jumpTo(id: string): void {
  document.getElementById(id)?.scrollIntoView();
}

/** Turns the page's events into uses of its controls. */
export function watchControls(act: (use: Use) => void, open: (files: readonly File[]) => void): void {
  const listen = (type: string, selector: string): void =>
    addEventListener(type, ({ target }) => {
      const control = target instanceof Element && target.closest<HTMLInputElement>(`[data-act]:is(${selector})`);
      if (!control) return;
      if (control.files) {
        open([...control.files]);
        control.value = "";
        return;
      }
      const { act: name = "", keys: json = "[]", year } = control.dataset;
      const keys: string[] = JSON.parse(json);
      const { value: text } = name === "add" ? (element(idOf(keys, "more")) as HTMLSelectElement) : control;
      act({ act: name, keys, text, isChecked: control.checked, year });
    });
  listen("input", "[type=range]");
  listen("change", ":not([type=range])");
  listen("click", "button");

  addEventListener("focusout", ({ target }) => {
    if (target instanceof HTMLSelectElement && target.dataset.act === "jump") target.value = "";
  });
  element("skip").addEventListener("click", () => element("results").focus());
  element("sheet").addEventListener("click", () => {
    element("sheet").ariaExpanded = String(document.body.classList.toggle("with-levers"));
  });
}

/** Moves the focus to a lever that was added, or to the nearest thing left of one that was removed. */
export function focusAfter({ act, keys, text }: Use): void {
  const first = (id: string): HTMLElement | null | undefined =>
    document.getElementById(id)?.querySelector("input, select");
  if (act === "add") first(idOf([...keys, text], "lever"))?.focus();
  if (!["remove", "drop-year", "no-files"].includes(act)) return;
  if (document.activeElement?.matches("button:enabled")) return;
  const above = keys.slice(0, -1);
  const ids = [idOf(keys), idOf(above, "more"), idOf(above, "add-item"), idOf([], "files")];
  (first(idOf(keys, "lever")) ?? ids.map((id) => document.getElementById(id)).find(Boolean))?.focus();
}
