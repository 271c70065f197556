import { sumBy } from "../../numerics/sum.js";
import type { Annual } from "../common/annual.js";
import type { DataFolder, DataRow } from "./folder.js";

/** A series by quarters since year 0. It is NaN where its source has no value. */
export type Quarterly = (quarter: number) => number;

const BLANK = /^(|NA)$/;

function fromCells(
  data: DataFolder,
  file: string,
  name: string,
  cells: Iterable<readonly [string, string | null]>,
): Quarterly {
  const values = new Map<number, number>();
  for (const [period, cell] of cells) {
    const [, year, quarter] = /^(\d{4})q([1-4])$/i.exec(period) ?? [];
    if (year && !BLANK.test(cell ?? ""))
      values.set(4 * Number(year) + Number(quarter) - 1, data.number(file, cell, `${name} in ${period}`));
  }
  return (quarter) => values.get(quarter) ?? Number.NaN;
}

function fromColumn(
  data: DataFolder,
  file: string,
  key: string,
  name: string,
  period = (text: string) => text,
): Quarterly {
  const table = data.table(file, key, name);
  const cells = table.array(name);
  return fromCells(
    data,
    file,
    name,
    ([...table.array(key)] as string[]).map((text, row) => [period(text), cells[row]]),
  );
}

export function cboQuarterly(data: DataFolder, name: string): Quarterly {
  return fromColumn(data, "macro/cbo/Quarterly_January2025.csv", "date", name);
}

export function frbus(data: DataFolder, name: string): Quarterly {
  return fromColumn(data, "macro/frbus/histdata_2024Q4.csv", "OBS", name.toUpperCase());
}

/** The Federal Reserve's illustrative baseline for FRB/US. */
export function frbusBaseline(data: DataFolder, name: string): Quarterly {
  return fromColumn(data, "macro/frbus/longbase_1962_2060.csv", "period", name);
}

export function fredQuarterly(data: DataFolder, name: string): Quarterly {
  const period = (date: string): string => `${date.slice(-4)}q${Number.parseInt(date, 10) / 3}`;
  return fromColumn(data, "macro/fred/2026-02-QD.csv", "sasdate", name, period);
}

/** A line of a NIPA table, such as `2024-08/T10505`. */
export function nipa(data: DataFolder, table: string, line: number): Quarterly {
  const file = `macro/nipa/${table}-Q.csv`;
  const rows = data.table(file, "line");
  const row = [...rows.array("line")].indexOf(String(line));
  if (row < 0) throw data.fault(file, `there is no line ${line}`);
  return fromCells(
    data,
    file,
    `line ${line}`,
    rows.columnNames().map((name) => [name, rows.get(name, row)]),
  );
}

/** Unit sales in millions a year: BEA's own file to 2008, and then its later vintage in FRED. */
export function vehicleSales(data: DataFolder): Readonly<Record<"light" | "lightTrucks" | "all", Quarterly>> {
  const [older, newer] = ["bea_unit_sales_1976_2018", "fred_unit_sales_2009_2023"].map(
    (name) => `macro/vehicles/${name}.csv`,
  );
  const series = (before: string, after: string): Quarterly => {
    const months = new Map<string, number>();
    for (const [file, column] of [
      [older, `${before} -- seasonally adjusted at annual rates (Millions)`],
      [newer, after],
    ]) {
      for (const row of data.records(file, "month", column) as DataRow[])
        months.set(row.month, data.number(file, row[column], `${column} in ${row.month}`));
    }
    const month = (quarter: number, i: number): string =>
      `${quarter >> 2}-${String(3 * (quarter % 4) + i).padStart(2, "0")}`;
    return (quarter) => sumBy([1, 2, 3], (i) => months.get(month(quarter, i)) ?? Number.NaN) / 3;
  };
  return {
    light: series("Light Total", "ALTSALES"),
    lightTrucks: series("Light Trucks", "LTRUCKSA"),
    all: series("Total", "TOTALSA"),
  };
}

/** The mean of those of a year's quarters that have a value. */
export function annualMean(series: Quarterly): Annual {
  return (year) => {
    const known = [0, 1, 2, 3].map((q) => series(4 * year + q)).filter(Number.isFinite);
    return sumBy(known, (value) => value) / known.length;
  };
}
