/** JSON with the keys of every object sorted, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (key, inner: unknown) => {
    // JSON would write these as null or {}, and different parameters would then share a key.
    if (typeof inner === "number" && !Number.isFinite(inner)) return { number: String(inner) };
    if (typeof inner !== "object" || inner === null || Array.isArray(inner)) return inner;
    if (inner instanceof Map || inner instanceof Set)
      throw new Error(`"${key}" must be plain data, not a Map or a Set`);
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
