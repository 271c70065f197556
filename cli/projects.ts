import type { Tables } from "../report/measures.js";
import { JOB_YEARS, type Line, projectTotals, WHY_THEY_DIFFER } from "../report/project-totals.js";
import { figure } from "../report/words.js";
import { GROSS_EFFECTS } from "../schemas/tables/projects.js";
import { columns } from "./terminal.js";

const WIDTH = 100;
const wrapped = (text: string): string => text.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, "g"), "$1\n").trimEnd();

function block(headings: readonly string[], lines: readonly Line[]): string {
  const rows = lines.map(({ label, figures, decimals }) => [
    `  ${label}`,
    ...figures.map((one) => figure(one, decimals).replace("−", "-")),
  ]);
  return columns([headings, ...rows], 1);
}

/** Projects' gross effects by phase, and then beside the net ones. */
export function projectsText(tables: Tables): string | undefined {
  const totals = projectTotals(tables);
  if (!totals) return undefined;
  const { outlay, byEffect, years, sideBySide } = totals;
  const gross = block(["Gross effects in the nation", ...GROSS_EFFECTS, "all"], byEffect);
  const beside = block(["Gross and net", ...years.map(String)], sideBySide);
  return [outlay, gross, JOB_YEARS, "", beside, wrapped(WHY_THEY_DIFFER)]
    .filter((line) => line !== undefined)
    .join("\n");
}
