import { InputError, unknownName } from "../errors.js";
import { keyword } from "../words.js";

export function isKeyed(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy of `target` with the value at a path replaced. Parts off the path are shared. */
export function withSetting(
  target: unknown,
  path: readonly string[],
  value: unknown,
  above: readonly string[] = [],
): unknown {
  if (path.length === 0) return value;
  if (Array.isArray(target) && target.every(isKeyed)) {
    const at = positionIn(target, path[0], above);
    const item = withSetting(target[at] ?? { name: path[0] }, path.slice(1), value, [...above, String(at)]);
    return target.toSpliced(at, 1, item as Record<string, unknown>);
  }
  if (target !== undefined && target !== null && !isKeyed(target)) {
    throw new InputError(`it holds one value, so "${path[0]}" cannot be set inside it. Set the whole of it.`, {
      path: above,
    });
  }
  const [key, ...rest] = path;
  const inner = target && Object.hasOwn(target, key) ? target[key] : undefined;
  return { ...target, [key]: withSetting(inner, rest, value, [...above, key]) };
}

/** An item's name as it stands in a dotted path. */
export const itemKey = (name: string): string => keyword(name.replaceAll(".", " "));

/** By name, or by position from 0. A name that may be in a file of the list gets an item of its own, at the end. */
function positionIn(list: readonly Record<string, unknown>[], key: string, path: readonly string[]): number {
  const names = list.map(({ name }) => (name === undefined ? "" : itemKey(String(name))));
  const named = names.indexOf(itemKey(key));
  if (named >= 0) return named;
  if (/^\d+$/.test(key) && Number(key) < list.length) return Number(key);
  if (list.some(({ file }) => file !== undefined)) return list.length;
  const known = names.filter(Boolean);
  throw new InputError(
    known.length > 0 ? unknownName("name", key, known) : `nothing here is called "${key}". Give it that name.`,
    { path },
  );
}
