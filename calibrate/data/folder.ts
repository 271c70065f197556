import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type ColumnTable, fromCSV } from "arquero";
import { Labelled } from "../../numerics/labelled.js";
import { InputError } from "../../schemas/errors.js";
import type { Annual } from "../common/annual.js";

export type DataRow = Readonly<Record<string, string>>;
/** Finds a series by the values of its key columns. */
export type Finder = (...key: (string | number)[]) => Annual;

const MEND = "Check that --data names the whole folder of public data, unchanged.";

/** The public data. Cells stay text until asked for, since arquero would read the code 06 as 6 and skip blanks in sums. */
export class DataFolder {
  readonly #tables = new Map<string, ColumnTable>();
  readonly #finders = new Map<string, Finder>();

  constructor(private readonly root: string) {}

  pathOf(file: string): string {
    return join(this.root, file);
  }

  fault(file: string, problem: string): InputError {
    return new InputError(`${problem}. ${MEND}`, { file: this.pathOf(file) });
  }

  /** The whole file, which must have the `needed` columns. */
  table(file: string, ...needed: string[]): ColumnTable {
    const table = this.#tables.get(file) ?? fromCSV(this.text(file), { autoType: false });
    this.#tables.set(file, table);
    const missing = needed.find((name) => !table.columnNames().includes(name));
    if (missing) throw this.fault(file, `there is no column "${missing}"`);
    return table;
  }

  records(file: string, ...needed: string[]): DataRow[] {
    return this.table(file, ...needed).objects() as DataRow[];
  }

  number(file: string, cell: string | null | undefined, what: string): number {
    if (cell === "(L)") return 0; // BEA's mark for a value that rounds to zero
    const value = cell?.trim() ? Number(cell) : Number.NaN;
    if (!Number.isFinite(value)) throw this.fault(file, `there is no number for ${what}`);
    return value;
  }

  /** A file with a row a series and a column a year. */
  wide(file: string, ...keys: string[]): Finder {
    return this.#finder(file, keys, "", (rows, year) => rows[0][year]);
  }

  /** A file with a row for each series and year. */
  long(file: string, keys: string[], value: string, yearColumn = "year"): Finder {
    this.table(file, value, yearColumn);
    return this.#finder(
      file,
      keys,
      value,
      (rows, year) => rows.find((row) => row[yearColumn] === String(year))?.[value],
    );
  }

  /** A download from EIA's table browser, by the column "full name". */
  browserTable(file: string): Finder {
    if (!this.#tables.has(file)) {
      const text = this.text(file);
      const headings = text.lastIndexOf("\n", text.indexOf("full name")) + 1;
      this.#tables.set(file, fromCSV(text.slice(headings), { autoType: false }));
    }
    return this.wide(file, "full name");
  }

  /** A matrix whose first column, `code`, labels the rows. */
  matrix(file: string): Labelled {
    const table = this.table(file, "code");
    const codes = [...table.array("code")] as string[];
    const rowAt = new Map(codes.map((code, i) => [code, i]));
    const columns = table.columnNames().filter((name) => name !== "code");
    return Labelled.from(codes, columns, (row, column) =>
      this.number(file, table.get(column, rowAt.get(row)), `${row}, ${column}`),
    );
  }

  #finder(
    file: string,
    keys: string[],
    value: string,
    cellOf: (rows: DataRow[], year: number) => string | undefined,
  ): Finder {
    const id = JSON.stringify([file, keys, value]);
    const known = this.#finders.get(id);
    if (known) return known;
    const series = new Map<string, DataRow[]>();
    for (const row of this.records(file, ...keys)) {
      const name = keys.map((key) => row[key]).join(", ");
      series
        .set(name, series.get(name) ?? [])
        .get(name)
        ?.push(row);
    }
    const finder: Finder = (...key) => {
      const name = key.join(", ");
      const rows = series.get(name);
      if (!rows) throw this.fault(file, `there is no series "${name}"`);
      return (year) => this.number(file, cellOf(rows, year), `${name || value} in ${year}`);
    };
    this.#finders.set(id, finder);
    return finder;
  }

  text(file: string): string {
    try {
      return readFileSync(this.pathOf(file), "utf8");
    } catch {
      throw this.fault(file, "the file cannot be read");
    }
  }
}
