import type { Table } from "apache-arrow";
import type { EnergyFile } from "../io/read/energy/file.js";
import { type FileInput, fileInput, type InputRow } from "../io/read/energy/input.js";
import { energyInputTables } from "../io/read/energy/tables.js";
import type { Pack } from "../io/read/pack/pack.js";
import type { Graph } from "../pipeline/graph.js";
import { type HeldTable, hold } from "../pipeline/held.js";
import { type ParametersByStage, resolveParameters } from "../pipeline/parameters.js";
import { tableNames } from "../pipeline/stage.js";
import { tableFromSeries } from "../schemas/arrow/build.js";
import type { TableOf, TableSchema } from "../schemas/arrow/table.js";
import { isAmong } from "../schemas/dimensions/sectors.js";
import { InputError } from "../schemas/errors.js";
import type { ResolvedScenario } from "../schemas/files/scenario.js";
import { remembered } from "../schemas/remember.js";
import { BASELINE_ACTIVITY } from "../schemas/tables/activity.js";
import { SCENARIO_TABLE_NAMES, SCENARIO_TABLES } from "../schemas/tables/index.js";
import { nationalBaseline } from "../schemas/tables/national.js";
import { sourceName } from "./cycle/step.js";
import { energyTaxTable } from "./energy-taxes.js";
import { addFactorTable, balanceTable, carbonFeeTable, policyTable, stateTable } from "./policy.js";
import { projectReader, projectTable } from "./projects.js";
import { refuseUnreadKeys, supplyTable } from "./supply.js";

/** What one scenario feeds the graph. */
export interface Inputs {
  readonly parameters: ParametersByStage;
  readonly warnings: readonly string[];
  readonly rows: readonly InputRow[];
  /** A line on what the energy files gave, if there are any. */
  readonly summary?: string;
  source(name: string): HeldTable;
}

const NO_SERIES = tableFromSeries(SCENARIO_TABLES.energy_model, []);

/** Whether a table that no stage makes comes from the scenario. The rest come from the pack. */
export function isFromScenario(table: string): boolean {
  return isAmong(SCENARIO_TABLE_NAMES, sourceName(table));
}

/** The files of energy series and of projects that a scenario names. */
export function dataFiles({ energy, policy }: ResolvedScenario): string[] {
  return [energy.file ?? [], (policy.projects ?? []).flatMap(({ file }) => file ?? [])].flat();
}

/** Gives the inputs of a scenario and of its variants. `open` takes a path as the scenario has it. */
export function inputReader(
  graph: Graph,
  pack: Pack,
  open: (file: string) => EnergyFile,
): (scenario: ResolvedScenario) => Inputs {
  const packTables = new Map<string, HeldTable>();
  const packTable = (name: string, { growth, outlook }: ResolvedScenario): HeldTable =>
    remembered(packTables, `${growth} ${outlook} ${name}`, () =>
      pack.table(graph.tables.get(name)?.schema as TableSchema, growth, outlook),
    );
  const projectsOf = projectReader(open);
  const read = graph.steps.flatMap(({ stage }) => tableNames(stage.inputs).map(sourceName));
  const files = new Map<string, FileInput>();
  const fromFiles = (scenario: ResolvedScenario): FileInput => {
    const { energy, growth, outlook, policy } = scenario;
    const isTaxed = policy.carbon_fee !== undefined || policy.energy_tax !== undefined;
    const aboutFiles = {
      ...energy,
      change: null,
      divisions: null,
      supply: null,
      lng_exports: null,
      fuel_exports: null,
      power_investment: null,
    };
    return remembered(files, JSON.stringify([growth, outlook, isTaxed, aboutFiles]), () => {
      const baseline = <S extends TableSchema>({ name }: S): TableOf<S> => packTable(name, scenario).table();
      return fileInput(energy, [energy.file ?? []].flat().map(open), baseline, isTaxed);
    });
  };

  return (scenario) => {
    const { start, outlook } = scenario;
    if (!pack.outlooks.includes(outlook))
      throw new InputError("the pack lacks this outlook. Remove it, or write the pack again with openmam calibrate.", {
        path: ["outlook"],
        fromTop: true,
      });
    refuseUnreadKeys(read, scenario);
    const parameters = resolveParameters(graph, scenario.parameters, start);
    const { ratios, inferred, warnings, rows, summary } = fromFiles(scenario);
    const { national, implied, byDivision } = energyInputTables({ ratios, inferred }, scenario.energy, start);
    const listed = projectsOf(scenario.policy.projects);
    const fiscal = scenario.feedback ? scenario.policy : {};
    const fromScenario: Readonly<Record<string, () => Table>> = {
      energy_input: () => national,
      energy_implied: () => implied,
      division_input: () => byDivision,
      energy_model: () => NO_SERIES,
      supply_input: () => supplyTable(scenario.energy, start),
      project_input: () => projectTable(listed.projects, start),
      carbon_fee: () => carbonFeeTable(scenario.policy, start),
      energy_tax_input: () =>
        energyTaxTable(scenario.policy, () => packTable(nationalBaseline.name, scenario).table(), start),
      policy_input: () => policyTable(fiscal, start),
      add_factors: () => addFactorTable(fiscal),
      balance_input: () => balanceTable(fiscal, start),
      state_input: () => stateTable(fiscal, start),
      activity: () => BASELINE_ACTIVITY,
    };
    const made = new Map<string, HeldTable>();
    return {
      parameters,
      warnings: [...pack.warnings, ...warnings, ...listed.warnings],
      rows,
      summary,
      source(wanted) {
        const name = sourceName(wanted);
        return isAmong(SCENARIO_TABLE_NAMES, name)
          ? remembered(made, name, () => hold(SCENARIO_TABLES[name], fromScenario[name]()))
          : packTable(wanted, scenario);
      },
    };
  };
}
