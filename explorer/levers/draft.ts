// A draft is a scenario while it is edited. In it, null marks a lever that is on show and not set.
import { sumBy } from "../../numerics/sum.js";
import { LAST_YEAR } from "../../schemas/dimensions/years.js";
import { isKeyed } from "../../schemas/files/settings.js";
import type { Written } from "../messages.js";
import { type Keys, type Shape, shapeAt } from "./shape.js";

export type ByYear = Readonly<Record<string, number>>;

/** These switch something on by being there. */
const MEANT_WHEN_EMPTY = ["cycle", "intervals"];

export function valueAt(draft: unknown, keys: Keys): unknown {
  return keys.reduce(
    (outer, key) =>
      typeof outer === "object" && outer && Object.hasOwn(outer, key) ? (outer as Written)[key] : undefined,
    draft,
  );
}

/** A copy with one value replaced. Undefined removes it, from a list too. */
export function withValue<T>(draft: T, [key, ...rest]: Keys, value: unknown): T {
  if (key === undefined) return value as T;
  const inner = withValue(valueAt(draft, [key]), rest, value);
  if (Array.isArray(draft)) return draft.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner])) as T;
  const entries = Object.entries({ ...(isKeyed(draft) && draft), [key]: inner });
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined)) as T;
}

/** The keys that a group needs before it counts. One with an unknown key lacks none, so that the model refuses it. */
export function lacking(shape: Shape | undefined, set: Written): string[] {
  if (shape?.kind !== "group" || Object.keys(set).some((key) => !shape.keys.has(key))) return [];
  return shape.required.filter((key) => !Object.hasOwn(set, key));
}

/** What is set within a group. */
export function setIn(group: Written, shape: Shape | undefined): Written {
  const entries = Object.entries(group).map(([key, value]) => {
    const isMeant = MEANT_WHEN_EMPTY.includes(key) && isKeyed(value);
    return [key, settled(value, shapeAt(shape, [key])) ?? (isMeant ? {} : undefined)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A value without the levers that are not set, and without what waits for one, such as a fee's uses for its price. */
export function settled(value: unknown, shape: Shape | undefined): unknown {
  if (shape?.kind === "list" && Array.isArray(value)) {
    const items = value.flatMap((item) => settled(item, shape.item) ?? []);
    return items.length > 0 ? items : undefined;
  }
  if (shape?.kind !== "group" || !isKeyed(value)) return value ?? undefined;
  const set = setIn(value, shape);
  return Object.keys(set).length > 0 && lacking(shape, set).length === 0 ? set : undefined;
}

const rounded = (value: number): number => Number(value.toPrecision(8));

/** One figure for a path: the sum of lumps, or else the figure that is furthest from zero. */
export function sizeOf(path: ByYear, isLumpy: boolean): number {
  const figures = Object.values(path);
  if (isLumpy) return Number(sumBy(figures, Number).toPrecision(12));
  return figures.reduce((peak, one) => (Math.abs(one) > Math.abs(peak) ? one : peak), 0);
}

/** The same profile, at another size. */
export function scaledTo(path: ByYear, size: number, isLumpy: boolean): ByYear {
  const before = sizeOf(path, isLumpy);
  const last = Object.keys(path).at(-1);
  const scaled = (year: string): number => (before === 0 ? (year === last ? size : 0) : (path[year] / before) * size);
  return Object.fromEntries(Object.keys(path).map((year) => [year, rounded(scaled(year)) || 0]));
}

/** With one more year, at the figure of the year before it: `gap` years after the last, or else the latest that is free. */
export function withAnotherYear(path: ByYear, gap: number): ByYear {
  const years = Object.keys(path).map(Number);
  let year = Math.min(LAST_YEAR, Math.max(...years) + gap);
  while (years.includes(year)) year--;
  return { ...path, [year]: path[years.findLast((one) => one < year) ?? year] ?? 0 };
}

/** Sets one share, and lowers the others in proportion if all would come to more than 1. */
export function withShare(shares: Written, key: string, share: number): Written {
  const others = Object.entries(shares).filter(([other, one]) => other !== key && typeof one === "number") as [
    string,
    number,
  ][];
  const total = others.reduce((sum, [, one]) => sum + one, 0);
  if (share + total <= 1 + 1e-9 || share > 1) return { ...shares, [key]: share };
  const lowered = others.map(([other, one]) => [
    other,
    Math.floor((1e4 * one * (1 - share)) / total + 1e-6) / 1e4 || null,
  ]);
  return { ...shares, ...Object.fromEntries(lowered), [key]: share };
}
