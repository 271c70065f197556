// No parameter can have this key by chance.
const KIND = "\0kind";

/** Whether this stands for a value that JSON lacks. */
export const isTagged = (data: object): boolean => KIND in data;

/** JSON data that tells apart any two values that a stage could: by kind, and by the order of their keys. */
export function exactData(value: unknown): unknown {
  const tagged = (kind: string, inner: unknown): unknown => ({ [KIND]: kind, value: inner });
  if (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0)))
    return tagged("number", value === 0 ? "-0" : String(value));
  if (value === undefined || typeof value === "bigint") return tagged(typeof value, String(value));
  if (typeof value === "function" || typeof value === "symbol")
    throw new Error(`a parameter must be data, and one is a ${typeof value}`);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(exactData);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Object") return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, exactData(one)]));
  if (value instanceof Date) return tagged(kind, value.getTime());
  if (value instanceof RegExp) return tagged(kind, String(value));
  if (Symbol.iterator in value) return tagged(kind, [...(value as Iterable<unknown>)].map(exactData));
  throw new Error(`a parameter must be data, and one is a ${kind}`);
}

/** JSON with the keys of every object sorted, for JSON data whose order means nothing. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    typeof inner !== "object" || inner === null || Array.isArray(inner)
      ? inner
      : Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))),
  );
}
