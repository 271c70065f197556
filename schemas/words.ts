/** In lower case, with an underscore for each run of spaces or hyphens. */
export function keyword(value: string | number | undefined): string {
  return String(value ?? "")
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
}

/** The first `most` names, and a count of the rest: "a, b and 3 more". */
export function someOf(names: readonly string[], most: number): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
