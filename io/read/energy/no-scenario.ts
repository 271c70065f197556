import { InputError } from "../../../schemas/errors.js";
import type { Sheet } from "../sheets/sheet.js";
import { type Ignored, NOT_AN_INPUT, NOT_RECOGNISED } from "./reading.js";

const DOWNLOAD = "For a scenario, download Table 1, 2, 3 or 8 of the Annual Energy Outlook from EIA's table browser.";
const TITLE_ROWS = 20;

const titlesOf = (sheets: readonly Sheet[]): string[] =>
  sheets.flatMap(({ rows }) => rows.slice(0, TITLE_ROWS).flatMap(({ cells }) => cells.slice(0, 2).map(String)));

const tableTitle = (titles: readonly string[]): string | undefined =>
  titles.find((cell) => /^(Table +)?\d+\. +\D/.test(cell))?.slice(0, 120);

function fredDownload({ rows }: Sheet): string | undefined {
  const [date, ...ids] = rows[0].cells.map(String);
  if (!/^(observation_date|DATE)$/.test(date) || !ids.length || !ids.every((id) => /^[A-Z][A-Z0-9_]+$/.test(id)))
    return undefined;
  const span = rows.length > 1 ? `, from ${rows[1].cells[0]} to ${rows[rows.length - 1].cells[0]}` : "";
  return `this is FRED's history of ${ids.slice(0, 3).join(", ")}${span}, and history never moves. ${DOWNLOAD} Or add your own future to it, and head the column with a series and its unit, such as "natural_gas_price (nominal $/MMBtu)".`;
}

/** What a well-known file is, if it is no scenario. */
export function knownNonScenario(file: string, sheets: readonly Sheet[]): InputError | undefined {
  const titles = titlesOf(sheets);
  const find = (pattern: RegExp): RegExpExecArray | undefined =>
    titles.map((cell) => pattern.exec(cell)).find(Boolean) ?? undefined;
  const steo = find(/^Short-Term Energy Outlook(, \w+ \d{4})?|\|\s+Short-Term Energy Outlook/);
  const report = find(/DOE\/EIA-0383 ?\((\d{4})\)/);
  const table = tableTitle(titles)?.replace(/\s+/g, " ");
  const problem = steo
    ? `this is EIA's Short-Term Energy Outlook${steo[1] ?? ""}: history, and a monthly forecast of two years at most. ${DOWNLOAD}`
    : report
      ? `this is ${table ? `"${table}"` : "a table"} of the Annual Energy Outlook ${report[1]}, in an old layout that the model does not read. ${DOWNLOAD}`
      : find(/^(Sourcekey|MSN|Back to Contents)$|Monthly Energy Review$/)
        ? `this is a table of EIA's history, and history never moves. ${DOWNLOAD}`
        : sheets.map(fredDownload).find(Boolean);
  return problem ? new InputError(problem, { file }) : undefined;
}

/** Says what a file holds instead of inputs. */
export function nothingTaken(file: string, sheets: readonly Sheet[], ignored: readonly Ignored[]): InputError {
  const example =
    ignored.find(({ reason }) => /division/.test(reason) || reason === NOT_RECOGNISED) ??
    ignored.findLast(({ reason }) => reason === NOT_AN_INPUT || /on purpose|every year/.test(reason));
  if (!example) return new InputError("there is no energy series here. Add a row for each year.", { file, line: 1 });
  const title = tableTitle(titlesOf(sheets));
  const rows = `"${example.label}"${ignored.length > 1 ? ` and ${ignored.length - 1} more` : ""}`;
  return new InputError(
    `${title ? `"${title}"` : "this file"} holds no energy price, use or production that the model takes. It has ${rows}: ${example.reason}. ${DOWNLOAD} For other names, see openmam list series.`,
    example.place,
  );
}
