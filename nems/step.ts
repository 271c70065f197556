import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { type RunResult, runModel } from "../api/run.js";
import type { CacheOptions } from "../cache/options.js";
import type { LoadedScenario } from "../io/read/scenario.js";
import { jsonText, writeFolder } from "../io/write/results.js";
import type { CodeOptions } from "../model/trust.js";
import { resultOf, type Watching } from "../pipeline/observe.js";
import type { ProgressEvent } from "../pipeline/operator.js";
import { BASE_YEAR, LAST_YEAR } from "../schemas/dimensions/years.js";
import { InputError, messageOf } from "../schemas/errors.js";
import { demandBaseline } from "../schemas/tables/demand.js";
import { someOf } from "../schemas/words.js";
import { type Anchor, openAnchor, saveAnchor } from "./anchor.js";
import { type EnergyPath, readEnergyPath } from "./inputs/altdata.js";
import { readDrivers, type Switches } from "./inputs/drivers.js";
import { ratioOf } from "./inputs/energy.js";
import { type Cycle, modelOfCycle, packTable } from "./inputs/index.js";
import { readLevers } from "./inputs/levers.js";
import { ETHANOL_OUTPUT } from "./inputs/series.js";
import { yearAt } from "./layout/years.js";
import { type Log, startLog } from "./log.js";
import { deflatorOf, refuseOtherCase, refuseOtherHistory, refuseOtherSolution } from "./match.js";
import { removeReturnedFiles, writeReturnedFiles } from "./returns/files.js";
import { movedEconomy } from "./returns/index.js";
import { oursOf, TABLES_READ } from "./returns/ours.js";
import { type Economy, FILES, rowNamed } from "./returns/rows.js";

export const RESULTS_FOLDER = "openmam";

export interface StepOptions extends CacheOptions, CodeOptions, Watching<ProgressEvent> {
  readonly anchor?: string;
  /** A file of levers and plug-ins. */
  readonly scenario?: string;
  readonly pack?: string;
  /** False leaves out report.html. */
  readonly report?: boolean;
}

/**
 * Answers one cycle of the NEMS run in `folder`, and gives a line that sums it up.
 * NEMS reads the eight files whatever the exit status, so they are there only after a step that went well.
 */
export async function step(folder: string, options: StepOptions): Promise<string> {
  const log = startLog(folder);
  try {
    removeReturnedFiles(folder);
    const { economy, summary } = await solveCycle(folder, options, log);
    writeReturnedFiles(folder, economy);
    log(summary);
    return summary;
  } catch (error) {
    fail(folder, `error: ${messageOf(error)}`, log);
    throw error;
  }
}

/** Leaves the folder as a failed step must. */
export function fail(folder: string, message: string, log: Log = startLog(folder)): void {
  log(message);
  removeReturnedFiles(folder);
  log("FAILED. The eight files are not written, so NEMS will stop.");
}

async function solveCycle(
  folder: string,
  options: StepOptions,
  log: Log,
): Promise<{ economy: Economy; summary: string }> {
  const onEvent = (event: ProgressEvent): void => {
    if (event.type === "warning") log(`warning: ${event.message}`);
    options.onEvent?.(event);
  };
  const warn = (message: string): void => onEvent({ type: "warning", message });
  const { anchor, switches, current } = readCycle(folder, options.anchor, log);
  const cycle: Cycle = {
    comparison: { current, reference: anchor.energy ?? current, firstYear: switches.firstYear, warn },
    switches,
    inflation: deflatorOf(anchor.economy, BASE_YEAR),
  };
  const onCode = (description: string): void => {
    log(`Running ${description}`);
    options.onCode?.(description);
  };
  const model = await modelOfCycle(cycle, readLevers(options.scenario, switches), { ...options, onCode });

  const out = join(folder, RESULTS_FOLDER);
  const tables = [...model.defaultTables, ...TABLES_READ];
  const events = runModel(model, { ...options, tables, out });
  const result = await resultOf<ProgressEvent, RunResult<string>>(events, { ...options, onEvent });
  writeFolder(out, [["scenario.json", scenarioText(model)]]);
  const { stages } = result.record;
  log(
    `Results: ${resolve(out)}. ${stages.filter(({ status }) => status === "ran").length} of ${stages.length} stages ran.`,
  );

  const lacking = new Set<string>();
  const ethanol = ratioOf(cycle.comparison, "Ethanol_IP_A", ETHANOL_OUTPUT);
  const ours = oursOf(result.tables, packTable(model, demandBaseline), ethanol, (series) => lacking.add(series));
  const economy = movedEconomy(anchor.economy, ours, switches.firstYear);
  if (lacking.size > 0) warn(`the results lack ${someOf([...lacking], 3)}, so their rows stay at the anchor.`);
  if (!anchor.energy) adopt(anchor, current, switches, log);
  return { economy, summary: summaryOf(economy, anchor.economy, switches) };
}

function readCycle(
  folder: string,
  anchorFolder: string | undefined,
  log: Log,
): { anchor: Anchor; switches: Switches; current: EnergyPath } {
  if (anchorFolder === undefined)
    throw new InputError("no anchor is named. Add --anchor DIR, or set the variable OPENMAM_NEMS_ANCHOR.");
  const anchor = openAnchor(anchorFolder);
  const inFolder = (name: string): string =>
    join(folder, readdirSync(folder).find((one) => one.toUpperCase() === name) ?? name);
  const switches = readDrivers(inFolder("DRIVERS.PRG"));
  const { growth, firstYear, taxMode, imposesVehiclePrice } = switches;
  log(`Anchor: ${resolve(anchorFolder)}, from ${anchor.manifest.restart}`);
  log(
    `Case: ${growth} growth, projected from ${firstYear}, taxmode ${taxMode}, vehicle price ${imposesVehiclePrice ? "imposed" : "not imposed"}`,
  );
  const current = readEnergyPath(inFolder("ALTDATA.CSV"));
  refuseOtherCase(anchorFolder, anchor.manifest, switches);
  if (anchor.energy) refuseOtherHistory(anchor.economy, current, switches);
  else refuseOtherSolution(anchor.economy, current);
  return { anchor, switches, current };
}

function adopt(anchor: Anchor, energy: EnergyPath, { growth, firstYear }: Switches, log: Log): void {
  saveAnchor({ ...anchor, energy, manifest: { ...anchor.manifest, growth, first_year: firstYear, energy: true } });
  log(`This ALTDATA.CSV is saved as the anchor's reference energy path, of the ${growth} growth case.`);
}

/** For `openmam run`, from any folder. */
function scenarioText({ scenario, pathTo }: LoadedScenario): string {
  return jsonText({ ...scenario, plugins: scenario.plugins.map((file) => resolve(pathTo(file))) });
}

function summaryOf(economy: Economy, anchor: Economy, { firstYear }: Switches): string {
  const gdp = rowNamed("GDPR");
  const changes = [firstYear, 2030, 2040, LAST_YEAR]
    .filter((year, i) => i === 0 || year > firstYear)
    .map((year) => `${(100 * (economy[gdp][yearAt(year)] / anchor[gdp][yearAt(year)] - 1)).toFixed(3)}% in ${year}`);
  return `Wrote ${FILES.length} files for NEMS. Real GDP against the anchor: ${changes.join(", ")}.`;
}
