import { FIRST_PROJECTED_YEAR } from "../../schemas/dimensions/years.js";
import { isKeyed } from "../../schemas/files/settings.js";
import type { Example, Written } from "../messages.js";
import { type ByYear, scaledTo, sizeOf, valueAt, withAnotherYear, withShare, withValue } from "./draft.js";
import { areShares, isLumpy } from "./layout.js";
import { type Keys, type Shape, shapeAt } from "./shape.js";
import { parseYaml } from "./text.js";

/** One use of a control. */
export interface Use {
  readonly act: string;
  readonly keys: Keys;
  /** What the control holds. */
  readonly text: string;
  readonly isChecked?: boolean;
  /** The row of a path. */
  readonly year?: string;
}

/** Gives the draft that follows from each use of a control. */
export function editor(root: Shape, examples: readonly Example[]): (draft: Written, use: Use) => Written {
  // A slider that passes through zero would lose its path's profile, and one that moves far would round it away.
  let sliding: { readonly from: ByYear; readonly gave: unknown; readonly at: string } | undefined;

  return (draft, { act, keys, text, isChecked, year = "" }) => {
    const [shape, value] = [shapeAt(root, keys), valueAt(draft, keys)];
    const path = isKeyed(value) ? (value as ByYear) : undefined;
    const set = (next: unknown, at: Keys = keys): Written => withValue(draft, at, next);
    const unlessPreset = (next: unknown): Written => set(next === shape?.preset ? null : next);
    const start = typeof draft.start === "number" ? draft.start : FIRST_PROJECTED_YEAR;
    const { [year]: figure, ...otherYears } = path ?? {};

    const setFigure = (next: number): Written => {
      const above = keys.slice(0, -1);
      if (areShares(above) && next !== 0)
        return set(withShare((valueAt(draft, above) ?? {}) as Written, keys[keys.length - 1], next), above);
      // A typed 0 holds a price at its baseline. A slider at rest leaves it to the model.
      if (!path) return act === "slide" && next === (shape?.preset ?? 0) ? set(null) : set(next);
      const from = sliding && sliding.at === keys.join() && sliding.gave === path ? sliding.from : path;
      sliding = { from, gave: scaledTo(from, next, isLumpy(keys)), at: keys.join() };
      return set(sliding.gave);
    };

    switch (act) {
      case "slide":
      case "number":
        return text === "" ? set(null) : setFigure(Number(text));
      case "text":
        return text.trim() === "" ? set(null) : unlessPreset(text.trim());
      case "yaml":
        return set(parseYaml(text) ?? null);
      case "switch":
        return unlessPreset(isChecked);
      case "yes-no":
        return set(text === "" ? null : text === "yes");
      case "tick": {
        const all = shape?.kind === "choices" ? shape.options : [];
        const before = (value ?? shape?.preset ?? all) as string[];
        const chosen = all.filter((name) => (name === text ? isChecked : before.includes(name)));
        return set(chosen.length === all.length && shape?.preset === undefined ? null : chosen);
      }
      case "by-year": {
        const first = { [start]: Number(value ?? 0) };
        return set(path ? sizeOf(path, isLumpy(keys)) || null : isLumpy(keys) ? first : withAnotherYear(first, 10));
      }
      case "add-year":
        return set(withAnotherYear(path ?? {}, isLumpy(keys) ? 1 : 5));
      case "year":
        return text === "" || Object.hasOwn(otherYears, text) ? draft : set({ ...otherYears, [text]: figure });
      case "figure":
        return set({ ...path, [year]: Number(text) });
      case "drop-year":
        return set(Object.keys(otherYears).length > 0 ? otherYears : null);
      case "add":
        return text === "" ? draft : set(shapeAt(shape, [text])?.kind === "group" ? {} : null, [...keys, text]);
      case "add-item": {
        // An item has many keys that must agree, so it starts as a copy of a sound one.
        const model = examples.map(({ scenario }) => valueAt(scenario, [...keys, "0"])).findLast(isKeyed);
        const { name: _, ...item } = model ?? {};
        return set([...((value ?? []) as unknown[]), item]);
      }
      case "remove":
        return set(undefined);
      default:
        return draft;
    }
  };
}
