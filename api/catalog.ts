import * as z from "zod";
import type { LoadedScenario } from "../io/read/scenario.js";
import { isFromScenario } from "../model/inputs.js";
import { type Model, type ModelOptions, openModel } from "../model/open.js";
import { tableNames } from "../pipeline/stage.js";
import { coefficientInput } from "../schemas/arrow/coefficients.js";
import { ENERGY_SERIES } from "../schemas/dimensions/energy-series.js";
import { InputError, unknownName } from "../schemas/errors.js";
import type { Scenario } from "../schemas/files/scenario.js";
import { energyResult } from "../schemas/tables/energy.js";

export type ListRow = Readonly<Record<string, string | number | null>>;

const NEAR_ZERO = "within 2 s.e.";

/** Whether the data cannot tell an estimate from zero. */
function isNearZero(value: ListRow[string], standardError: ListRow[string]): boolean {
  return standardError !== null && Math.abs(Number(value)) < 2 * Number(standardError);
}

const LISTS = {
  stages: ({ graph }: Model): ListRow[] =>
    graph.steps.map(({ stage }) => ({
      name: stage.name,
      description: stage.description,
      writes: tableNames(stage.outputs).join(", "),
      reads: tableNames(stage.inputs).join(", "),
    })),

  tables: ({ graph, defaultTables }: Model): ListRow[] =>
    [...graph.tables.values()].map(({ schema, maker }) => ({
      name: schema.name,
      from: maker?.stage.name ?? (isFromScenario(schema.name) ? "scenario" : "pack"),
      written: defaultTables.includes(schema.name) ? "by default" : "on request",
      description: schema.description,
    })),

  variables: ({ graph }: Model): ListRow[] =>
    graph.steps
      .flatMap(({ stage }) => Object.values(stage.outputs))
      // The narrow energy tables repeat the variables of `energy`.
      .filter(
        ({ variables = {}, name }) =>
          name === "energy" || Object.keys(variables).some((variable) => !(variable in energyResult.variables)),
      )
      .flatMap(({ name: table, variables = {} }) =>
        Object.entries(variables).map(([name, { unit, nems = "", description }]) => ({
          table,
          name,
          nems,
          unit,
          description,
        })),
      ),

  series: (): ListRow[] =>
    Object.entries(ENERGY_SERIES).map(([name, { unit, nems = "", description }]) => ({
      name,
      nems,
      unit,
      description,
    })),

  rows: ({ inputsFor, scenario }: Model & LoadedScenario): ListRow[] =>
    inputsFor(scenario).rows.map((row) => ({ ...row })),

  parameters: ({ graph }: Model): ListRow[] =>
    graph.steps.flatMap(({ stage }) =>
      Object.entries(stage.parametersOf ? {} : stage.parameters.shape).map(([name, schema]: [string, z.ZodType]) => ({
        stage: stage.name,
        name,
        default: JSON.stringify(z.safeParse(schema, undefined).data) ?? "",
        description: schema.description ?? "",
      })),
    ),

  coefficients: ({ graph, pack }: Model): ListRow[] =>
    graph.steps.flatMap(({ stage }) => {
      const schema = stage.parametersOf ? undefined : coefficientInput(stage.inputs);
      const rows: ListRow[] = schema ? pack.table(schema, "reference").table().toArray() : [];
      return rows.map(({ name, value, standard_error, unit, provenance, source }) => ({
        stage: stage.name,
        name,
        value,
        standard_error,
        near_zero: isNearZero(value, standard_error) ? NEAR_ZERO : null,
        unit,
        provenance,
        source,
      }));
    }),
};

export type ListKind = keyof typeof LISTS;
export const LIST_KINDS = Object.keys(LISTS) as ListKind[];

/** What the model has of one kind, a row for each. */
export async function list(
  kind: ListKind,
  scenario: string | Scenario = {},
  options: ModelOptions = {},
): Promise<ListRow[]> {
  if (!LIST_KINDS.includes(kind)) throw new InputError(unknownName("list", kind, LIST_KINDS));
  const model = await openModel(scenario, options);
  try {
    return LISTS[kind](model);
  } catch (error) {
    throw model.locate(error);
  }
}

export interface StageLink {
  /** A stage's name, or `scenario`. */
  readonly from: string;
  readonly to: string;
  readonly tables: readonly string[];
}

/** The stages in order, and the tables that pass between them. Pack tables are left out. */
export async function graph(
  scenario: string | Scenario = {},
  options: ModelOptions = {},
): Promise<{ stages: string[]; links: StageLink[] }> {
  const { steps, tables } = (await openModel(scenario, options)).graph;
  const originOf = (table: string): string | undefined =>
    tables.get(table)?.maker?.stage.name ?? (isFromScenario(table) ? "scenario" : undefined);
  const links = steps.flatMap(({ stage }) => {
    const read = tableNames(stage.inputs);
    const origins = new Set(read.flatMap((table) => originOf(table) ?? []));
    return [...origins].map((from) => ({
      from,
      to: stage.name,
      tables: read.filter((table) => originOf(table) === from),
    }));
  });
  return { stages: steps.map(({ stage }) => stage.name), links };
}
