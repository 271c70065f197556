import type { RunResult } from "../api/run.js";
import { outcomesOf, percentOf } from "../schemas/arrow/outcome.js";
import { FIRST_YEAR, keyYears, type Path } from "../schemas/dimensions/years.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { NATIONAL_ROWS, signedRow } from "./headline.js";
import { columns } from "./terminal.js";

type Tables = Partial<RunResult<"national" | "energy" | "states">["tables"]>;

/** A run's headline changes from the baseline, by label. */
export type Figures = ReadonlyMap<string, { readonly path: Path; readonly digits?: number }>;

export function figuresOf({ national, energy, states }: Tables, { policy }: ResolvedScenario): Figures {
  const figures = new Map<string, { path: Path; digits?: number }>();
  const local = states && outcomesOf(states, "region", "variable", "sector");
  for (const state of Object.keys(policy.states ?? {}))
    if (local?.has(state, "real_gdp", "total"))
      figures.set(`${state} real GDP, %`, { path: percentOf(local.get(state, "real_gdp", "total")) });
  const nation = national && outcomesOf(national, "variable");
  for (const [variable, label, measure, digits] of NATIONAL_ROWS)
    if (nation?.has(variable)) figures.set(label, { path: measure(nation.get(variable)), digits });
  const fuels = energy && outcomesOf(energy, "variable");
  if (fuels?.has("co2_emissions")) figures.set("CO2, %", { path: percentOf(fuels.get("co2_emissions")), digits: 1 });
  return figures;
}

/** The figures that differ as they are printed, each as before and after. */
export function movedText(before: Figures, after: Figures, start: number): string {
  const years = keyYears(start);
  const rows = [...after].flatMap(([label, { path, digits }]) => {
    const cells = (one: Path): string[] =>
      signedRow(
        label,
        years.map((year) => one[year - FIRST_YEAR]),
        digits,
      );
    const [old, now] = [cells(before.get(label)?.path ?? path.map(() => 0)), cells(path)];
    const row = now.map((cell, j) => (cell === old[j] ? cell : `${old[j]} > ${cell}`));
    return now.some((cell, j) => cell !== old[j]) ? [row] : [];
  });
  return rows.length === 0 ? "No headline figure moved." : columns([["", ...years.map(String)], ...rows], 1);
}
