import type { InputRow } from "../io/read/energy/input.js";
import { keyYears } from "../schemas/dimensions/years.js";
import type { PackManifest } from "../schemas/files/pack.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { assumptions } from "./assumptions.js";
import { economy, gdpDrivers, headline } from "./economy.js";
import { energyInputs } from "./energy.js";
import { households } from "./households.js";
import { Html } from "./html.js";
import { focusYear, type Tables } from "./measures.js";
import { page, warningBox } from "./page.js";
import { occupations } from "./people.js";
import { revenue } from "./revenue.js";
import { divisions, industries } from "./sectors.js";
import { states } from "./states.js";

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
  const subtitle = `Changes from the ${scenario.growth} growth baseline · OpenMAM ${version}, ${scenario.engine} engine, pack ${pack.name} ${pack.version}`;
  return page(scenario.name ?? scenario.energy.case ?? "Scenario", subtitle, [
    headline(tables, years),
    warningBox(warnings),
    energyInputs(tables),
    economy(tables),
    gdpDrivers(tables, years),
    revenue(tables, years),
    industries(tables, year),
    divisions(tables, year),
    states(tables, year, Object.keys(scenario.policy.states ?? {})),
    occupations(tables, year),
    households(tables, year),
    assumptions(scenario, rows, pack.sources),
    new Html(STAGES_MARK),
  ]);
}
