import imported from "morphdom";
import type { Html } from "../../report/html.js";

// Its types describe the CommonJS build, and the bundle takes the module.
const morphdom = imported as unknown as typeof imported.default;

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const TYPED_IN = "textarea, input:is([type=text], [type=number])";

/** Brings an element up to date, and leaves the focus where it is. What is half typed, chosen or opened stays, unless `afresh`. */
export function update(target: HTMLElement, { text }: Html, afresh: { typing?: boolean; panels?: boolean } = {}): void {
  morphdom(target, text, {
    onBeforeElUpdated(from, to) {
      if (from instanceof HTMLDetailsElement && (!afresh.panels || from.contains(document.activeElement)))
        to.toggleAttribute("open", from.open);
      // Otherwise the new value would be checked against the old type.
      if (from instanceof HTMLInputElement && from.type !== to.getAttribute("type"))
        Object.assign(from, { value: "", defaultValue: "", type: to.getAttribute("type") });
      if (from === document.activeElement && from.matches(TYPED_IN)) return afresh.typing ?? false;
      // A control's value is not among its attributes, so equal markup may hide another value.
      return from.matches("select[data-act=none]") ? !from.isEqualNode(to) : true;
    },
  });
}

export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
