import { basename, dirname } from "node:path";
import type { Command } from "commander";
import type { CompareOptions, Comparison } from "../compare/index.js";
import { writeFolder } from "../io/write/results.js";
import { commaList, decimal, wholeNumber } from "./options.js";
import { columns, print, printJson } from "./terminal.js";

export interface ComparisonFlags extends CompareOptions {
  readonly top: number;
  readonly markdown?: string;
  readonly json?: boolean;
}

export function withComparisonFlags(command: Command): Command {
  return command
    .option("--tolerance <fraction>", "relative tolerance (default: 1e-9)", decimal)
    .option("--absolute-tolerance <amount>", "absolute tolerance, in each series' unit (default: 1e-9)", decimal)
    .option("--tables <a,b>", "compare only these tables", commaList)
    .option("--top <n>", "how many series to name in each table", wholeNumber, 5)
    .option("--markdown <file>", "also write the findings as Markdown")
    .option("--json", "print every difference as JSON");
}

export function showComparison(comparison: Comparison, { top, markdown, json }: ComparisonFlags): void {
  const { same, compared, differing, differences, mismatches, settings, versions, tolerance } = comparison;
  const within = `relative tolerance ${tolerance.relative}, absolute ${tolerance.absolute}`;
  const verdict = same
    ? `No differences in ${compared} numbers (${within}).`
    : `Results differ: ${differing} of ${compared} numbers, in ${differences.length} series (${within}).`;
  const notes = [...mismatches, ...settings];
  const rows = largest(comparison, top);

  if (markdown) {
    const line = (cells: readonly string[]): string => `| ${cells.map(escaped).join(" | ")} |`;
    const table = rows.length === 0 ? [] : [line(HEADINGS), "|---|---|---|--:|--:|--:|--:|", ...rows.map(line)];
    const parts = [
      ...versions.map(escaped),
      `**${verdict}**`,
      notes.map((text) => `- ${escaped(text)}`).join("\n"),
      table.join("\n"),
    ];
    writeFolder(dirname(markdown), [[basename(markdown), `${parts.filter(Boolean).join("\n\n")}\n`]]);
  }
  if (json) printJson(comparison);
  else
    print(
      [
        ...versions,
        verdict,
        ...notes.map((text) => `  ${text}`),
        ...(rows.length === 0 ? [] : ["", columns([HEADINGS, ...rows], 3)]),
      ].join("\n"),
    );
}

const HEADINGS = ["table", "series", "column", "year", "before", "after", "change"];

/** The largest of each table, so that one table's big moves do not hide GDP's. */
function largest({ differences }: Comparison, top: number): string[][] {
  const shown = (value: number | null): string => (value === null ? "empty" : String(Number(value.toPrecision(10))));
  return [...new Set(differences.map(({ table }) => table))]
    .flatMap((name) => differences.filter(({ table }) => table === name).slice(0, top))
    .map(({ table, series, column, year, before, after }) => {
      const percent =
        before && after !== null ? Number(((100 * (after - before)) / Math.abs(before)).toPrecision(3)) : undefined;
      return [
        table,
        series,
        column,
        String(year ?? ""),
        shown(before),
        shown(after),
        percent === undefined ? "" : `${percent > 0 ? "+" : ""}${percent}%`,
      ];
    });
}

/** Names and labels are the user's text, and must not become markup. An underscore inside a word is safe. */
function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>|&~#!@$]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, "\\$&").replace(/\s+/g, " ");
}
