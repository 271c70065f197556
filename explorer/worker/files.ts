import { energyFileFrom } from "../../io/read/energy/from-bytes.js";
import { LIMITS } from "../../io/read/limits.js";
import { readWorkbook } from "../../io/read/sheets/workbook.js";
import type { OpenedFile } from "../messages.js";

export async function openFile(dropped: File): Promise<OpenedFile> {
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(await dropped.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  const { file, cases } = await energyFileFrom(dropped.name, bytes, { workbook: readWorkbook });
  return { ...file, cases };
}
