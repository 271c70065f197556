import { energyFileFrom } from "../../io/read/energy/from-bytes.js";
import { LIMITS } from "../../io/read/limits.js";
import { sheetsIn } from "../../io/read/sheets/bytes.js";
import { readWorkbook } from "../../io/read/sheets/workbook.js";
import type { OpenedFile } from "../messages.js";

/** `others` name the files that are no energy files, such as lists of projects. */
export async function openFile(dropped: File, others: readonly string[]): Promise<OpenedFile> {
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(await dropped.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  const [path, options] = [dropped.name, { workbook: readWorkbook }];
  if (others.includes(path)) return { path, sheets: await sheetsIn(path, bytes, options), cases: [] };
  const { file, cases } = await energyFileFrom(path, bytes, options);
  return { ...file, cases };
}
