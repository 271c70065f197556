import { labelColumn, numberColumn } from "../../schemas/arrow/columns.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import type { PlantKind } from "../../schemas/dimensions/assets.js";
import { FIRST_YEAR, overYears, type Path } from "../../schemas/dimensions/years.js";
import type { ProjectFigure } from "../../schemas/files/projects.js";
import { remembered } from "../../schemas/remember.js";
import { type projectInput, UNSTATED } from "../../schemas/tables/projects.js";

/** A project as the scenario gives it. */
export interface Given {
  readonly name: string;
  /** `other` gives only its shares. */
  readonly kind: PlantKind | "other";
  readonly state?: string;
  readonly sector?: string;
  /** Here `spend` and `capacity` are those of the whole project. */
  readonly figures: Partial<Record<ProjectFigure | "spend" | "capacity" | "start", number>>;
  readonly byYear: Partial<Record<"spend" | "capacity", Path>>;
  readonly shares: [sector: string, share: number][];
}

export function givenProjects(table: TableOf<typeof projectInput>): Given[] {
  const [name, kind, state, sector, figure] = ["project", "kind", "region", "sector", "figure"].map((column) => {
    const { codes, labels } = labelColumn(table, column);
    return (row: number): string => labels[codes[row]];
  });
  const stated = (label: string): string | undefined => (label === UNSTATED ? undefined : label);
  const projects = new Map<string, Given>();
  for (const [row, value] of numberColumn(table, "value").entries()) {
    const { figures, byYear, shares } = remembered(projects, name(row), () => ({
      name: name(row),
      kind: (stated(kind(row)) ?? "other") as Given["kind"],
      state: stated(state(row)),
      sector: stated(sector(row)),
      figures: {},
      byYear: {},
      shares: [],
    }));
    const [key, part] = figure(row).split(".");
    if (key === "shares") shares.push([part, value]);
    else if (part === undefined) figures[key as ProjectFigure] = value;
    else {
      const path = byYear[key as "spend"] ?? overYears(() => 0);
      path[Number(part) - FIRST_YEAR] = value;
      byYear[key as "spend"] = path;
    }
  }
  return [...projects.values()];
}
