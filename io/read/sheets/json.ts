import { InputError, messageOf } from "../../../schemas/errors.js";
import { isKeyed } from "../../../schemas/files/settings.js";
import { LIMITS, sizeProblem } from "../limits.js";
import { cellValue, type Row, rowsOf, type Sheet } from "./sheet.js";

/**
 * The end of each value in the text, as JSON lines have many. It also checks what JSON.parse does not: that keeps the
 * last of two equal keys without a word, and has no limits.
 */
function screen(file: string, text: string): number[] {
  const ends: number[] = [];
  const fault = (problem: string, at: number): InputError =>
    new InputError(problem, { file, line: text.slice(0, at).split("\n").length });
  const open: (Set<string> | undefined)[] = [];
  const marks = /["[\]{},]/g;
  const colon = /\s*:/y;
  let [containers, values] = [0, 0];
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const { 0: sign, index } = mark;
    if (sign === '"') {
      let end = index + 1;
      while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
      colon.lastIndex = marks.lastIndex = end + 1;
      const [keys, key] = [open.at(-1), text.slice(index, end + 1)];
      if (keys && colon.test(text) && keys.size === keys.add(key).size)
        throw fault(`the key ${key} is repeated. Keep one.`, index);
    } else if (sign === ",") values++;
    else if (sign === "]" || sign === "}") {
      open.pop();
      if (open.length === 0) ends.push(index + 1);
    } else {
      containers++;
      if (open.push(sign === "{" ? new Set() : undefined) > LIMITS.nesting)
        throw fault(`it is nested more than ${LIMITS.nesting} deep. Give a plain table.`, index);
    }
    const problem = sizeProblem(containers, values);
    if (problem) throw new InputError(problem, { file });
  }
  return [...ends.slice(0, -1), text.length];
}

type Columns = readonly [names: readonly unknown[], records: readonly (readonly unknown[])[]];

/** The ways in which EIA's API, pandas and people write a table. */
function tableIn(file: string, json: unknown): Columns | undefined {
  const grid = (
    names: readonly unknown[],
    keys: readonly string[],
    cell: (key: string, j: number) => unknown,
  ): Columns => {
    const problem = sizeProblem(keys.length, keys.length * names.length);
    if (problem) throw new InputError(problem, { file });
    return [names, keys.map((key) => names.map((_, j) => cell(key, j)))];
  };
  if (Array.isArray(json)) {
    if (json.every(Array.isArray)) return json.length > 0 ? [json[0], json.slice(1)] : undefined;
    if (!json.every(isKeyed)) return undefined;
    const names = [...new Set(json.flatMap(Object.keys))];
    return grid(names, Object.keys(json), (i, j) => json[Number(i)][names[j]]);
  }
  if (!isKeyed(json)) return undefined;
  if (typeof json.error === "string")
    throw new InputError(`this is an error from a server, not data: ${json.error.slice(0, 200)}. Download it again.`, {
      file,
    });
  if (json.response) return tableIn(file, json.response);
  if (Array.isArray(json.data))
    return tableIn(file, Array.isArray(json.columns) ? [json.columns, ...json.data] : json.data);
  const [names, columns] = [Object.keys(json), Object.values(json) as Record<string, unknown>[]];
  if (!columns.every((column) => typeof column === "object" && column !== null)) return undefined;
  const keys = [...new Set(columns.flatMap(Object.keys))];
  if (names.some((name) => /^\s*years?\s*$/i.test(name)) || columns.every(Array.isArray))
    return grid(names, keys, (key, j) => columns[j][key]);
  // Series by year, or years by series.
  return grid([names.every((name) => /^\d{4}$/.test(name)) ? "series" : "year", ...names], keys, (key, j) =>
    j === 0 ? key : columns[j - 1][key],
  );
}

const isReply = (json: unknown): boolean => isKeyed(json) && isKeyed(json.response);
const isBulk = (json: unknown): boolean =>
  isKeyed(json) && ("category_id" in json || "series_id" in json) && !("value" in json);

/** EIA's bulk file has a line for each series, and others for its categories. Each series becomes a row, with years across. */
function bulkRows(file: string, lines: readonly Record<string, unknown>[]): Row[] {
  const series = lines.flatMap(({ series_id: key, name, units, data }, i) => {
    // "Energy Prices : Industrial : Natural Gas, Pacific, Reference, AEO2025". The key has the region.
    const [label, ...rest] = String(name ?? "").split(", ");
    const figures = Array.isArray(data) ? data.filter(Array.isArray) : [];
    const byYear = new Map(figures.map(([period, value]) => [String(period), value]));
    return key
      ? { cells: [key, label, /^AEO\d/.test(rest.at(-1) ?? "") ? rest.at(-2) : "", units], byYear, line: i + 1 }
      : [];
  });
  const years = [...new Set(series.flatMap(({ byYear }) => [...byYear.keys()]))].sort();
  const problem = sizeProblem(series.length, series.length * years.length);
  if (problem) throw new InputError(problem, { file });
  return [
    { cells: ["series_id", "series", "scenario", "unit", ...years], line: 1 },
    ...series.map(({ cells, byYear, line }) => ({
      cells: [...cells, ...years.map((year) => byYear.get(year))].map(cellValue),
      line,
    })),
  ];
}

function sheetOf(file: string, json: unknown): Sheet {
  const table = tableIn(file, json);
  if (!table)
    throw new InputError(
      'this JSON holds no table. Give a list of records, such as [{"year": 2025, "coal_price (%)": 10}].',
      { file },
    );
  const total = isKeyed(json) ? Number((isKeyed(json.response) ? json.response : json).total) : Number.NaN;
  return { file, rows: rowsOf(...table), ...(total > 0 && { total }) };
}

/** One table, or one for each page of a reply from EIA's API. The text may hold one value, or one a line. */
export function jsonSheets(file: string, text: string): Sheet[] {
  const values = screen(file, text).map((end, i, ends): unknown => {
    try {
      return JSON.parse(text.slice(ends[i - 1], end));
    } catch (error) {
      const line = i > 0 ? text.slice(0, end).trimEnd().split("\n").length : undefined;
      const problem = `this is not valid JSON (${messageOf(error).slice(0, 120)}). Mend it, or download it again.`;
      throw new InputError(problem, { file, line });
    }
  });
  const items = values.length === 1 && Array.isArray(values[0]) ? (values[0] as unknown[]) : values;
  if (items.length > 0 && items.every(isBulk)) return [{ file, rows: bulkRows(file, items.filter(isKeyed)) }];
  if (items.length > 1 && items.every(isReply)) return items.map((page, i) => sheetOf(`${file}[page ${i + 1}]`, page));
  return [sheetOf(file, values.length > 1 ? values : items.length === 1 && isReply(items[0]) ? items[0] : values[0])];
}
