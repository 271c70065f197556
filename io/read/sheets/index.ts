import { LIMITS } from "../limits.js";
import { readBytes } from "../text.js";
import { sheetsIn } from "./bytes.js";
import { parquetSheet } from "./parquet.js";
import type { Sheet } from "./sheet.js";

/** The tables in a file on disk. Messages call it `shown`. */
export async function readSheets(path: string, { shown = path, limited = true } = {}): Promise<Sheet[]> {
  return sheetsIn(shown, readBytes(path, limited ? LIMITS.fileBytes : undefined), {
    limited,
    workbook: async (file, bytes) => (await import("../../formats.js")).readWorkbook(file, bytes, limited),
    Parquet: async (file, bytes) => [await parquetSheet(file, { bytes, limited })],
  });
}
