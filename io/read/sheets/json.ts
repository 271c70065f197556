import { InputError, messageOf } from "../../../schemas/errors.js";
import { isKeyed } from "../../../schemas/files/settings.js";
import { LIMITS, sizeProblem } from "../limits.js";
import { rowsOf, type Sheet } from "./sheet.js";

/** JSON.parse keeps the last of two equal keys without a word, and has no limits. */
function screen(file: string, text: string): void {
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
    else if (sign === "]" || sign === "}") open.pop();
    else {
      containers++;
      if (open.push(sign === "{" ? new Set() : undefined) > LIMITS.nesting)
        throw fault(`it is nested more than ${LIMITS.nesting} deep. Give a plain table.`, index);
    }
    const problem = sizeProblem(containers, values);
    if (problem) throw new InputError(problem, { file });
  }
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

export function jsonSheet(file: string, text: string): Sheet {
  screen(file, text);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`this is not valid JSON (${messageOf(error).slice(0, 120)}). Mend it, or download it again.`, {
      file,
    });
  }
  const table = tableIn(file, json);
  if (!table)
    throw new InputError(
      'this JSON holds no table. Give a list of records, such as [{"year": 2025, "coal_price (%)": 10}].',
      { file },
    );
  return { file, rows: rowsOf(...table) };
}
