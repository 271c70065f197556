import { InputError } from "../../../../schemas/errors.js";
import { remembered } from "../../../../schemas/remember.js";
import type { Sheet } from "../../sheets/sheet.js";

interface File {
  readonly path: string;
  readonly sheets: readonly Sheet[];
}

const MOST_IN_A_REPLY = 5000;

const recordsIn = (sheets: readonly Sheet[]): number =>
  new Set(sheets.flatMap(({ rows }) => rows.slice(1).map(({ cells }) => cells.join("\n")))).size;

const isPartial = ({ rows, total }: Sheet): boolean => total !== undefined && rows.length - 1 < total;

/** EIA's API cuts a long reply into pages. Those that state one total become one file, and must add up to it. */
export function withPagesJoined(files: readonly File[]): File[] {
  const byTotal = new Map<number, { path: string; sheets: Sheet[] }>();
  const joined = new Set<File>();
  for (const file of files) {
    const total = file.sheets.find(isPartial)?.total;
    const pages = total === undefined ? undefined : remembered(byTotal, total, () => ({ path: file.path, sheets: [] }));
    pages?.sheets.push(...file.sheets);
    joined.add(pages ?? file);
  }
  for (const [total, { path, sheets }] of byTotal) {
    const count = recordsIn(sheets);
    // Two requests of one size, such as a table in two cases, give twice the total.
    if (count === 0 || count % total !== 0)
      throw new InputError(
        `${sheets.length > 1 ? `these ${sheets.length} pages of EIA's API hold` : "this reply of EIA's API holds"} ${count} of ${total} rows. A reply has at most ${MOST_IN_A_REPLY}: fetch the rest with offset and a sort order, and list every page in energy.file.`,
        { file: path },
      );
  }
  return [...joined];
}
