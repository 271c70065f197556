// The build fingerprints this module, so that cached files follow its code.
import { DataType, Schema, type Table, tableToIPC } from "apache-arrow";
import { labelColumn, numberColumn } from "../../schemas/arrow/columns.js";
import type { TableSchema } from "../../schemas/arrow/table.js";
import type { PlainColumn } from "./columns.js";
import { tableToCsv } from "./csv.js";
import { hasYears, toWide, withSchema } from "./wide.js";

/** What made some results, for the formats that can hold it. */
export type Provenance = Readonly<Record<string, string>>;

export const FORMATS = ["csv", "parquet", "arrow", "xlsx"] as const;
export type ResultFormat = (typeof FORMATS)[number];

export interface Written {
  readonly schema: TableSchema;
  readonly table: Table;
}

function laidOut({ schema, table }: Written, wide: boolean): Table {
  return wide && hasYears(schema) ? toWide(schema.columns, table) : table;
}

function plainColumns(table: Table): PlainColumn[] {
  return table.schema.fields.map(({ name, type }) => {
    if (!DataType.isDictionary(type))
      return {
        name,
        kind: DataType.isInt(type) ? "year" : "number",
        cells: Array.from(numberColumn(table, name), (value) => (Number.isNaN(value) ? null : value)),
      };
    const { codes, labels } = labelColumn(table, name);
    return { name, kind: "label", cells: Array.from(codes, (code) => labels[code]) };
  });
}

function unitsOf(table: Table): [string, string][] {
  return table.schema.fields.flatMap(({ name, metadata }): [string, string][] =>
    metadata.has("unit") ? [[name, metadata.get("unit") as string]] : [],
  );
}

export async function tableFile(
  format: Exclude<ResultFormat, "xlsx">,
  one: Written,
  wide: boolean,
  provenance: Provenance,
): Promise<Uint8Array> {
  const table = laidOut(one, wide);
  if (format === "csv") return tableToCsv(table);
  const notes = { table: one.schema.name, description: one.schema.description, ...provenance };
  if (format === "arrow")
    return tableToIPC(withSchema(table, new Schema(table.schema.fields, new Map(Object.entries(notes)))), "file");
  const { writeParquet } = await import("../formats.js");
  return writeParquet(plainColumns(table), { ...notes, units: JSON.stringify(Object.fromEntries(unitsOf(table))) });
}

const ABOUT = "About";
const LONGEST_NAME = 31;
// The most that a cell holds.
const LONGEST_TEXT = 32_767;

/** A sheet's name for each table. They may not repeat, whatever their case. */
export function sheetNames(tables: readonly string[]): string[] {
  const taken = new Set([ABOUT.toLowerCase(), "history"]);
  return tables.map((table, i) => {
    const name =
      table.length > LONGEST_NAME || taken.has(table.toLowerCase())
        ? `${table.slice(0, LONGEST_NAME - 4)}~${i + 1}`
        : table;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** A sheet that says what made the results and what each table holds, and then a sheet a table. */
export async function workbookFile(
  all: readonly Written[],
  wide: boolean,
  provenance: Provenance,
): Promise<Uint8Array> {
  const names = sheetNames(all.map(({ schema }) => schema.name));
  const about = [
    ["item", "value"],
    ...Object.entries(provenance).map(([key, text]) => [key, text.slice(0, LONGEST_TEXT)]),
    ...all.map(({ schema, table }, i) => [
      `sheet ${names[i]}`,
      `${schema.description}. Units: ${unitsOf(table)
        .map(([name, unit]) => `${name}, ${unit}`)
        .join("; ")}`,
    ]),
  ];
  const sheets = all.map((one, i) => {
    const columns = plainColumns(laidOut(one, wide));
    const headings = columns.map(({ name }) => (/^\d{4}$/.test(name) ? Number(name) : name));
    return [
      names[i],
      [
        headings,
        ...columns[0].cells.map((_, row) => columns.map(({ cells }) => (cells[row] === "" ? null : cells[row]))),
      ],
    ] as const;
  });
  const { writeWorkbook } = await import("../formats.js");
  return writeWorkbook(
    new Map<string, (string | number | null)[][]>([
      [ABOUT, about],
      ...sheets.map(([name, rows]) => [name, [...rows]] as [string, (string | number | null)[][]]),
    ]),
  );
}
