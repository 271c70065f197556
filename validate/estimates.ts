import { type ListRow, list } from "../api/catalog.js";
import type { Section } from "./section.js";

/** `cycle.food` is of the family `cycle`. The national model's are `variable.term`, so theirs are equations. */
const familyOf = ({ name }: ListRow): string => String(name).split(".")[0];

// A family with more weak estimates than this is counted and not listed.
const MOST_NAMED = 3;

function weakOnes(rows: readonly ListRow[]): string {
  const families = [...new Set(rows.map(familyOf))].flatMap((family) => {
    const members = rows.filter((row) => familyOf(row) === family);
    const weak = members.filter((row) => row.near_zero);
    if (weak.length > MOST_NAMED) return `\`${family}.*\` (${weak.length} of ${members.length})`;
    return weak.map(({ name }) => `\`${name}\``);
  });
  return families.join(", ") || "None";
}

export async function weakEstimates(): Promise<Section> {
  const all = (await list("coefficients")).filter(
    ({ provenance, name }) => provenance === "estimated" && !String(name).endsWith(".constant"),
  );
  const counts = (rows: readonly ListRow[]): string[] =>
    [rows, rows.filter((row) => row.near_zero)].map(({ length }) => String(length));
  return {
    title: "Estimates that the data cannot tell from zero",
    method:
      "These lie within two standard errors of zero. Equations' constants are left out. `openmam list coefficients` marks each in its column `near_zero`.",
    tables: [
      [
        ["Stage", "Estimated", "Near zero", "Which"],
        ...[...new Set(all.map(({ stage }) => stage))].map((stage) => {
          const rows = all.filter((row) => row.stage === stage);
          return [`\`${stage}\``, ...counts(rows), weakOnes(rows)];
        }),
        ["All", ...counts(all), ""],
      ],
    ],
    reading:
      "Each is used at its estimate, which is still the best guess. Where a result turns on one, set it to zero and run again: even its sign is in doubt.",
  };
}
