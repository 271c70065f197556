/** Far above real use. Past them, input is refused before it can fill the memory. The page on files states them. */
export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  /** What a workbook or Parquet file may hold once it is unpacked. */
  unpackedBytes: 64 * 2 ** 20,
  parquetHeapMb: 512,
  /** To read a Parquet file, and as much again for each MB of it. */
  parquetSeconds: 10,
  rows: 500_000,
  cells: 4_000_000,
  /** Those that hold a value. A workbook's parser needs ten times the memory of the others'. */
  workbookCells: 1_000_000,
  sheets: 1000,
  /** A scenario or sweep file. */
  documentBytes: 2 ** 20,
  keys: 50_000,
  /** The parser compares each key with those beside it. */
  keysSideBySide: 5000,
  nesting: 32,
  aliases: 100,
} as const;

export const CUT_DOWN = "Keep only the rows and sheets that you need.";

export function tooManyBytes(most: number): string {
  return `it is larger than ${most / 2 ** 20} MB. ${CUT_DOWN}`;
}

/** The limit that a table of this size breaks, if any. */
export function sizeProblem(rows: number, cells: number): string | undefined {
  if (rows > LIMITS.rows) return `it has more than ${LIMITS.rows} rows. ${CUT_DOWN}`;
  return cells > LIMITS.cells ? `it has more than ${LIMITS.cells} cells. ${CUT_DOWN}` : undefined;
}

/** The name of the errors below. A name, not a class, since the readers of binary formats are bundled apart. */
export const TOO_LARGE = "TooLarge";

export function refuse(problem: string): never {
  throw Object.assign(new Error(problem), { name: TOO_LARGE });
}

export function holdTo(rows: number, cells: number): void {
  const problem = sizeProblem(rows, cells);
  if (problem) refuse(problem);
}

export function holdUnpacked(bytes: number): void {
  if (bytes > LIMITS.unpackedBytes)
    refuse(`unpacked, it is larger than ${LIMITS.unpackedBytes / 2 ** 20} MB. ${CUT_DOWN}`);
}
