import { isKeyed } from "../../schemas/files/settings.js";
import type { Written } from "../messages.js";
import { isFeatured, standsElsewhere } from "./layout.js";
import type { Keys, Of, Shape } from "./shape.js";

export interface Member {
  readonly key: string;
  readonly shape: Shape;
  /** `fixed` is always on show, `added` since the draft has it, and `offered` is in the group's list. */
  readonly place: "fixed" | "added" | "offered";
}

const anyHere = (keys: Keys, inner: Iterable<string>): boolean =>
  [...inner].some((key) => !standsElsewhere([...keys, key]));

const isOfPlugin = (shape: Shape): boolean =>
  !!shape.fromPlugin || (shape.kind === "group" && [...shape.keys.values()].some(({ fromPlugin }) => fromPlugin));

/** The keys of a group that stand in it, and not in another panel. */
export function membersOf(above: Keys, group: Of<"group">, given: Written): Member[] {
  return [...group.keys].flatMap(([key, shape]) => {
    const keys = [...above, key];
    if (standsElsewhere(keys) || (shape.kind === "group" && !anyHere(keys, shape.keys.keys()))) return [];
    // An entry that names a file takes none of the usual keys.
    const isFixed =
      (isFeatured(keys) && !given.file) || group.required.includes(key) || group.fromPlugin || isOfPlugin(shape);
    // A price, which another panel shows, does not put all of `energy` on show here.
    const inner = isKeyed(given[key]) ? Object.keys(given[key]) : [];
    const isAdded = Object.hasOwn(given, key) && (inner.length === 0 || anyHere(keys, inner));
    return { key, shape, place: isFixed ? "fixed" : isAdded ? "added" : "offered" } as const;
  });
}
