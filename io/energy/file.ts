import { csvRows } from "../csv-rows.js";
import { readAeoBrowser } from "./aeo-browser.js";
import { readOwnLayout } from "./own-layout.js";
import type { Reading } from "./reading.js";

export function readEnergyFile(file: string, text: string): Reading[] {
  return readAeoBrowser(file, text) ?? readOwnLayout(file, csvRows(file, text));
}
