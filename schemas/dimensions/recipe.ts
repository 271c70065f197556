/** A way to make one of our series from another model's rows. A series takes the first of its recipes that a file can meet. */
export interface Recipe {
  readonly series: string;
  /** They are added up, and all must be there. */
  readonly rows: readonly string[];
  /** Added as well, where the edition has them. */
  readonly plus?: readonly string[];
  /** The series that the rows cover together, if that is more than this one. Each moves by the same percent. */
  readonly pool?: readonly string[];
  /** The rows measure something else that moves with the series, so they serve only against a reference case. */
  readonly needsReference?: boolean;
  /** What the user should know of a proxy. */
  readonly note?: string;
}
