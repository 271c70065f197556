import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Table } from "apache-arrow";
import * as z from "zod";
import { readSheets } from "../io/read/sheets/index.js";
import type { Sheet } from "../io/read/sheets/sheet.js";
import { readText } from "../io/read/text.js";
import { textInCell } from "../io/write/csv-cell.js";
import { MEASURE } from "../io/write/wide.js";
import { checkTable } from "../schemas/arrow/check.js";
import { tableFromRows } from "../schemas/arrow/encode.js";
import { BY_ROW, type NumberColumn } from "../schemas/arrow/table.js";
import { InputError, messageOf, unknownName } from "../schemas/errors.js";
import { formatKey, parseInput } from "../schemas/files/parse.js";
import { RUN_FORMAT, RUN_RECORD, type TableRecord } from "../schemas/files/run-record.js";
import { remembered } from "../schemas/remember.js";

/** What a comparison needs of a run. */
export interface Results {
  readonly record: {
    readonly scenario: unknown;
    readonly package: unknown;
    readonly pack: unknown;
    readonly tables: readonly TableRecord[];
  };
  readonly tables: Readonly<Record<string, Table>>;
}

const column = z.union([
  z.object({ kind: z.enum(["label", "year"]) }),
  z.object({ kind: z.literal("number"), unit: z.string(), optional: z.boolean() }),
]);

const savedRecord = z.object({
  format: formatKey(RUN_FORMAT),
  scenario: z.unknown(),
  package: z.unknown(),
  pack: z.unknown(),
  tables: z.array(
    z.object({
      name: z.string(),
      file: z.string(),
      sheet: z.string().optional(),
      wide: z.boolean().optional(),
      keys: z.array(z.string()),
      columns: z.record(z.string(), column),
    }),
  ),
});

/** The results in a folder that a run wrote: all its tables, or those named. */
export async function readResults(directory: string, only?: readonly string[]): Promise<Results> {
  const file = join(directory, RUN_RECORD);
  if (!existsSync(file))
    throw new InputError(`there are no results here: no ${RUN_RECORD}. Save some with openmam run --out.`, {
      file: directory,
    });
  const record = reading(file, () => parseInput(savedRecord, JSON.parse(readText(file))));
  const names = record.tables.map(({ name }) => name);
  const missing = only?.find((name) => !names.includes(name));
  if (missing !== undefined) throw new InputError(unknownName("saved table", missing, names), { file: directory });
  const wanted = record.tables.filter(({ name }) => only?.includes(name) ?? true);
  if (wanted.length === 0)
    throw new InputError("there are no tables here to compare. Save some with openmam run --out.", { file: directory });
  const files = new Map<string, Promise<Sheet[]>>();
  const tables: [string, Table][] = [];
  for (const saved of wanted) {
    const path = join(directory, basename(saved.file));
    const sheets = await remembered(files, path, () => readSheets(path, { limited: false }));
    tables.push([saved.name, reading(path, () => tableIn(sheets, saved))]);
  }
  return { record: { ...record, tables: wanted }, tables: Object.fromEntries(tables) };
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && error.place.file) throw error;
    throw new InputError(`${messageOf(error).replace(/\.$/, "")}. Save the results again with openmam run --out.`, {
      file,
    });
  }
}

type Cells = Record<string, string | number | null>;

function tableIn(sheets: readonly Sheet[], saved: TableRecord): Table {
  const sheet = sheets.find(({ name }) => name === saved.sheet);
  if (!sheet) throw new Error(`there is no sheet "${saved.sheet}"`);
  const [header, ...rows] = sheet.rows;
  const headings = header.cells.map(String);
  const reader = (name: string, isLabel: boolean): ((row: Sheet["rows"][number]) => Cells[string]) => {
    const at = headings.indexOf(name);
    if (at < 0)
      throw new InputError(`there is no column "${name}". If it was renamed, name it back.`, {
        file: sheet.file,
        line: 1,
      });
    if (isLabel)
      return ({ cells }) => (sheet.delimiter ? textInCell(String(cells[at] ?? "")) : String(cells[at] ?? ""));
    return ({ cells }) => ((cells[at] ?? "") === "" ? null : Number(cells[at]));
  };
  const recordsOf = (columns: readonly (readonly [name: string, isLabel: boolean])[]): Cells[] => {
    const readers = columns.map(([name, isLabel]) => [name, reader(name, isLabel)] as const);
    return rows.map((row) => Object.fromEntries(readers.map(([name, read]) => [name, read(row)])));
  };
  const columns = Object.entries(saved.columns).map(([name, { kind }]) => [name, kind === "label"] as const);
  const [labels, years] = [columns.filter(([, isLabel]) => isLabel), headings.filter((name) => /^\d{4}$/.test(name))];
  const records = saved.wide
    ? toLong(saved, years, recordsOf([...labels, [MEASURE, true], ...years.map((year) => [year, false] as const)]))
    : recordsOf(columns);
  const schema = { ...saved, description: "" };
  const table = tableFromRows(schema, records as Record<string, never>[]);
  checkTable(schema, table);
  return table;
}

function toLong({ columns, keys }: TableRecord, years: readonly string[], wide: readonly Cells[]): Cells[] {
  const empty = Object.fromEntries(Object.keys(columns).map((name) => [name, null]));
  const labels = Object.keys(columns).filter((name) => columns[name].kind === "label");
  const long = new Map<string, Cells>();
  for (const record of wide) {
    const measure = String(record[MEASURE]);
    const series = keys.map((key) => record[key]).join("\0");
    for (const year of years.filter((one) => record[one] !== null)) {
      const row = remembered(long, series + year, () => ({
        ...empty,
        ...Object.fromEntries(labels.map((name) => [name, record[name]])),
        year: Number(year),
      }));
      if (row[measure] !== null)
        throw new Error(`it has a second or unknown row for ${measure} of ${series.replaceAll("\0", " ")}`);
      row[measure] = record[year];
      if ((columns[measure] as NumberColumn).unit === BY_ROW) row.unit = record.unit;
    }
  }
  return [...long.values()];
}
