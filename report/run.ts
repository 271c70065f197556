import type { InputRow } from "../io/read/energy/input.js";
import { keyYears } from "../schemas/dimensions/years.js";
import type { PackManifest } from "../schemas/files/pack.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { assumptions } from "./assumptions.js";
import { Html } from "./html.js";
import { focusYear, type Tables } from "./measures.js";
import { page, warningBox } from "./page.js";
import { lead, SECTIONS, sectionOrder } from "./sections.js";

/** All that a report says, apart from its tables and its stages. */
export interface About {
  readonly scenario: ResolvedScenario;
  readonly version: string;
  readonly pack: PackManifest;
  readonly warnings: readonly string[];
  readonly rows: readonly InputRow[];
}

/** Where the stage graph goes. It differs between runs whose results are the same. No escaped text can hold this. */
export const STAGES_MARK = "<!--stages-->";

/** A run's report, on whichever of the tables it has. */
export function runReport(tables: Tables, { scenario, version, pack, warnings, rows }: About): string {
  const [year, years] = [focusYear(tables), keyYears(scenario.start)];
  const subtitle = `Changes from the ${scenario.growth} growth baseline${scenario.outlook === "reference" ? "" : ", without the power-plant rule"} · OpenMAM ${version}, ${scenario.engine} engine, pack ${pack.name} ${pack.version}`;
  return page(scenario.name ?? scenario.energy.case ?? "Scenario", subtitle, [
    lead(tables, { scenario, year, years }),
    warningBox(warnings),
    sectionOrder(scenario).map((name) => SECTIONS[name](tables, { scenario, year, years })),
    assumptions(scenario, rows, pack.sources),
    new Html(STAGES_MARK),
  ]);
}
