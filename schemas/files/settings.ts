import { InputError } from "../errors.js";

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
  if (target !== undefined && target !== null && !isKeyed(target)) {
    throw new InputError(`it holds one value, so "${path[0]}" cannot be set inside it. Set the whole of it.`, {
      path: above,
    });
  }
  const [key, ...rest] = path;
  const inner = target && Object.hasOwn(target, key) ? target[key] : undefined;
  return { ...target, [key]: withSetting(inner, rest, value, [...above, key]) };
}
