import { DIVISION_SERIES, ENERGY_SERIES, seriesProblem } from "../../schemas/energy-series.js";
import { InputError, unknownName } from "../../schemas/errors.js";
import { DIVISIONS, NATION } from "../../schemas/regions.js";
import type { CsvRow } from "../csv-rows.js";
import type { Cell, Reading } from "./reading.js";

const LONG_COLUMNS = ["series", "year", "value", "unit", "case", "region"];

/** Long (`series,year,value,unit`) or wide (`year`, then a column a series, its unit in brackets). Either may have `case` and `region`. */
export function readOwnLayout(file: string, [header, ...rows]: readonly CsvRow[]): Reading[] {
  const fault = (problem: string, line = header.line): InputError => new InputError(problem, { file, line });
  const headings = header.cells.map((cell) => {
    const [, name, unit] = /^(.*?)\s*(?:[([](.*)[)\]])?$/s.exec(cell) ?? [];
    return { name: name.toLowerCase(), unit: unit?.trim() };
  });
  const names = headings.map(({ name }) => name);
  const repeated = names.find((name, i) => name && names.indexOf(name) !== i);
  if (repeated) throw fault(`there are two columns named ${repeated}. Keep one.`);
  const isLong = names.includes("series");
  const missing = (isLong ? ["year", "value"] : ["year"]).find((name) => !names.includes(name));
  if (missing)
    throw fault(
      `there is no column "${missing}". Give a year column and a column for each series, or the columns series,year,value,unit.`,
    );
  const stray = isLong ? names.find((name) => name && !LONG_COLUMNS.includes(name)) : undefined;
  if (stray) throw fault(unknownName("column", stray, LONG_COLUMNS));

  const readings = new Map<string, Reading & { cells: Map<number, Cell> }>();
  for (const { cells, line } of rows) {
    if (cells.some((cell, i) => cell && !names[i]))
      throw fault("this row has a cell under no heading. Check for a comma inside a number.", line);
    const under = (name: string): string | undefined => cells[names.indexOf(name)] || undefined;
    if (!/^\d{4}$/.test(under("year") ?? ""))
      throw fault(`"${under("year") ?? ""}" is not a year. Write four digits.`, line);
    const year = Number(under("year"));
    const region = under("region")?.toLowerCase().replaceAll(" ", "_") ?? NATION;
    const division = DIVISIONS.find((name) => name === region);
    if (!division && region !== NATION && region !== "united_states")
      throw fault(unknownName("region", region, [...DIVISIONS, NATION]), line);

    const add = (series: string, unit: string | undefined, text: string | undefined, namedAt: number): void => {
      const known = division ? DIVISION_SERIES : ENERGY_SERIES;
      if (!Object.hasOwn(known, series)) throw fault(seriesProblem(series, known), namedAt);
      const id = `${series} ${division} ${under("case")?.toLowerCase()}`;
      const reading = readings.get(id) ?? {
        series,
        division,
        case: under("case"),
        unit,
        place: { file, line: namedAt },
        cells: new Map<number, Cell>(),
      };
      readings.set(id, reading);
      const earlier = reading.cells.get(year);
      if (earlier) throw fault(`${series} in ${year} is also on line ${earlier.line}. Keep one.`, line);
      if (unit !== reading.unit)
        throw fault(`${series} is in "${unit ?? ""}" here, but in "${reading.unit ?? ""}" above. Use one unit.`, line);
      reading.cells.set(year, { text: text ?? "", line });
    };
    if (isLong) add(under("series")?.toLowerCase() ?? "", under("unit"), under("value"), line);
    else
      for (const { name, unit } of headings)
        if (name && !["year", "case", "region"].includes(name)) add(name, unit, under(name), header.line);
  }
  if (readings.size === 0) throw fault("there is no energy series here. Add a row for each year.");
  return [...readings.values()];
}
