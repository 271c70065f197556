import { seriesOfAeoRow } from "../../schemas/aeo-series.js";
import { DIVISION_SERIES } from "../../schemas/energy-series.js";
import { InputError } from "../../schemas/errors.js";
import { DIVISIONS } from "../../schemas/regions.js";
import type { Reading } from "./reading.js";

const HEADER = /^"?"?,"?full name"?,"?api key"?,"?units"?,(.*)$/i;

// These files are not valid CSV: the case follows the name's closing quote, and the label before it can hold a bare
// comma. So a row is found from the shape of its middle. The second form is the same row, saved again as valid CSV.
const ROW = /,"([^"]+)": ([^,"]+),[^,]*,"?([^,"]*)"?,(.*)$/;
const RESAVED_ROW = /,"?((?:Total Energy|Energy Prices|Energy Use): [^,"]+): ([^,":]+)"?,[^,]*,"?([^,"]*)"?,(.*)$/;

const cellsOf = (text: string): string[] => text.split(",").map((cell) => cell.replaceAll('"', "").trim());

/** The energy series of a CSV from EIA's AEO table browser, for every case. Undefined if the text is not one. */
export function readAeoBrowser(file: string, text: string): Reading[] | undefined {
  const lines = text.split("\n");
  const headerAt = lines.findIndex((line) => HEADER.test(line));
  if (headerAt < 0) return undefined;
  const [, code] = /[?&]region=1-([1-9])\b/.exec(lines.slice(0, headerAt).join()) ?? [];
  const division = code ? DIVISIONS[Number(code) - 1] : undefined;
  const headings = cellsOf(HEADER.exec(lines[headerAt])?.[1] ?? "");

  const readings = lines.flatMap((row, i): Reading[] => {
    const [, fullName, caseName, unit, values] = (i > headerAt && (ROW.exec(row) ?? RESAVED_ROW.exec(row))) || [];
    const series = fullName && !unit.startsWith("nom") ? seriesOfAeoRow(fullName) : undefined;
    if (!series || (division && !(series in DIVISION_SERIES))) return [];
    const line = i + 1;
    const cells = cellsOf(values);
    if (cells.length !== headings.length) {
      throw new InputError(
        `this row has ${cells.length} figures under ${headings.length} headings. Download the table again.`,
        { file, line },
      );
    }
    const years = headings.flatMap((heading, j) =>
      /^\d{4}$/.test(heading) ? [[Number(heading), { text: cells[j], line }] as const] : [],
    );
    return [{ series, division, case: caseName.trim(), unit, place: { file, line }, cells: new Map(years) }];
  });
  if (readings.length > 0) return readings;
  throw new InputError(
    division
      ? "by division the model takes delivered prices, and this table holds none. Download Table 3, or this table for the United States."
      : "this table holds no energy price, use or production that the model takes. Download Table 1, 2 or 3.",
    { file, line: 1 },
  );
}
