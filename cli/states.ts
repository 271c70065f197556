import type { Tables } from "../report/measures.js";
import { elsewhere, type LeadRow, stateLeads } from "../report/state-lead.js";

/** The headline's rows for the states that have a policy, and then for the rest together. `row` formats one. */
export function stateRows(
  tables: Tables,
  withPolicy: readonly string[],
  row: (label: string, path: LeadRow["path"], digits: number) => string[],
): string[][] {
  const block = (heading: string, rows: readonly LeadRow[]): string[][] =>
    rows.length > 0 ? [[heading], ...rows.map(({ label, path, decimals }) => row(label, path, decimals))] : [];
  return [
    ...stateLeads(tables, withPolicy).flatMap(({ name, rows }) => block(name, rows)),
    ...block("States without a policy", elsewhere(tables, withPolicy)),
  ];
}
