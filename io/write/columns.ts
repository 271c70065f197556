/** A column for a writer. An empty cell is null. */
export interface PlainColumn {
  readonly name: string;
  readonly kind: "label" | "year" | "number";
  readonly cells: (string | number | null)[];
}
