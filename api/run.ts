import { relative } from "node:path";
import type { Table } from "apache-arrow";
import { catchError, concatMap, defer, mergeMap, Observable, throwError } from "rxjs";
import type { FileData } from "../cache/atomic.js";
import { Cache } from "../cache/cache.js";
import { NODE_HOST } from "../cache/node-host.js";
import { type CacheOptions, storesFor } from "../cache/options.js";
import type { Store } from "../cache/stores.js";
import type { InputRow } from "../io/read/energy/input.js";
import type { LoadedScenario } from "../io/read/scenario.js";
import { VERSION } from "../io/version.js";
import { recordsCsv } from "../io/write/csv-cell.js";
import { leftovers } from "../io/write/leftovers.js";
import { jsonText, writeFolder } from "../io/write/results.js";
import type { ResultFormat } from "../io/write/writers.js";
import { type Model, type ModelOptions, openModel } from "../model/open.js";
import type { HeldTable } from "../pipeline/held.js";
import { resultOf, type Watching } from "../pipeline/observe.js";
import type { ProgressEvent } from "../pipeline/operator.js";
import { runPipeline } from "../pipeline/runner.js";
import { encoded } from "../schemas/arrow/build.js";
import type { TableOf } from "../schemas/arrow/table.js";
import { REPORT_FILE, RUN_FORMAT, RUN_RECORD, type RunRecord, type StageReport } from "../schemas/files/run-record.js";
import type { Scenario } from "../schemas/files/scenario.js";
import type { DEFAULT_TABLES, STAGE_TABLES } from "../schemas/tables/index.js";
import { NEMS_GROUPS } from "../schemas/tables/nems.js";
import { reportFile, reportTables } from "./report-file.js";
import { resultFormat, tableFiles, tableRecords } from "./run-files.js";

const INPUT_ROWS = "input_rows.csv";

type DefaultTable = (typeof DEFAULT_TABLES)[number];

export interface RunOptions<Name extends string = string> extends ModelOptions, CacheOptions {
  /** The tables to compute. Only the stages that they need run. */
  readonly tables?: readonly Name[];
  /** Adds the groups that NEMS writes, such as MC_NATIONAL. */
  readonly nems?: boolean;
  /** A folder for a file of each table, `report.html` and `run.json`. Without it nothing is written but the cache. */
  readonly out?: string;
  /** Default: csv. */
  readonly format?: ResultFormat;
  /** Writes tables with their years across. */
  readonly wide?: boolean;
  /** False leaves out report.html. */
  readonly report?: boolean;
  /** Computes each stage again, and sets `deterministic` in its report. */
  readonly checkDeterminism?: boolean;
}

export interface RunResult<Name extends string = DefaultTable> {
  readonly record: RunRecord;
  /** What became of each row of the energy files. */
  readonly inputRows: readonly InputRow[];
  readonly tables: {
    readonly [K in Name]: K extends keyof typeof STAGE_TABLES ? TableOf<(typeof STAGE_TABLES)[K]> : Table;
  };
}

export type RunEvent<Name extends string = DefaultTable> =
  ProgressEvent | { readonly type: "finished"; readonly result: RunResult<Name> };

/** Runs a scenario, given as a file's path or as an object. */
export function run<const Name extends string = DefaultTable>(
  scenario: string | Scenario = {},
  options: RunOptions<Name> & Watching<ProgressEvent> = {},
): Promise<RunResult<Name>> {
  return resultOf<ProgressEvent, RunResult<Name>>(observeRun(scenario, options), options);
}

/** The same run as a stream: it starts on subscription, ends with `finished`, and stops if unsubscribed. */
export function observeRun<const Name extends string = DefaultTable>(
  scenario: string | Scenario = {},
  options: RunOptions<Name> = {},
): Observable<RunEvent<Name>> {
  return defer(() => openModel(scenario, options)).pipe(mergeMap((model) => runModel(model, options)));
}

export function runModel<Name extends string>(
  model: Model & LoadedScenario,
  options: RunOptions<Name>,
): Observable<RunEvent<Name>> {
  return defer(() => storesFor(options)).pipe(
    mergeMap((stores) => runWith(model, stores, options)),
    catchError((error: unknown) => throwError(() => model.locate(error))),
  );
}

function runWith<Name extends string>(
  { scenario, graph, pack, inputsFor, defaultTables, files: read }: Model & LoadedScenario,
  stores: readonly Store[],
  options: RunOptions<Name>,
): Observable<RunEvent<Name>> {
  const wanted: readonly string[] = [
    ...new Set<string>([...(options.tables ?? defaultTables), ...(options.nems ? Object.keys(NEMS_GROUPS) : [])]),
  ];
  const { out } = options;
  const layout = { format: resultFormat(options.format ?? "csv"), wide: options.wide ?? false };
  const drawn = out === undefined || options.report === false ? undefined : reportTables(graph, wanted);
  const { parameters, source, warnings: inputWarnings, rows } = inputsFor(scenario);

  return new Observable((subscriber) => {
    const stages: StageReport[] = [];
    const warnings: string[] = [];
    const report = (event: ProgressEvent): void => {
      if (event.type === "stage-finished") stages.push(event.stage);
      if (event.type === "warning") warnings.push(event.message);
      subscriber.next(event);
    };
    const warn = (message: string): void => report({ type: "warning", message });
    const cache = new Cache(stores, NODE_HOST, warn);
    inputWarnings.forEach(warn);

    const finish = async (held: Readonly<Record<string, HeldTable>>): Promise<RunEvent<Name>> => {
      const some = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, held[name]]));
      const record: RunRecord = {
        format: RUN_FORMAT,
        scenario: {
          ...scenario,
          parameters: Object.fromEntries(
            graph.steps.flatMap(({ stage, inner }) => (inner ? [] : [[stage.name, parameters[stage.name]]])),
          ),
        },
        package: { name: "openmam", version: VERSION },
        pack: { name: pack.manifest.name, version: pack.manifest.version },
        stages: graph.steps.flatMap(({ stage }) => stages.filter(({ name }) => name === stage.name)),
        tables: tableRecords(graph, wanted, out === undefined ? undefined : layout),
        warnings,
      };
      if (out !== undefined) {
        const provenance = {
          scenario: JSON.stringify(scenario),
          package: `openmam ${VERSION}`,
          pack: `${pack.manifest.name} ${pack.manifest.version}`,
          sources: pack.manifest.sources.map(({ publisher }) => publisher).join("; "),
        };
        const files: [string, FileData][] = await tableFiles(graph, some(wanted), layout, provenance, cache.local());
        if (rows.length > 0) files.push([INPUT_ROWS, recordsCsv(rows)]);
        if (drawn) {
          const page = await reportFile(
            some(drawn),
            { scenario, version: VERSION, pack: pack.manifest, warnings, rows },
            graph,
            record.stages,
            cache.local(),
          );
          files.push([REPORT_FILE, page]);
        }
        // A scenario's own files may lie beside its results, under a table's name.
        const own = Object.values(read).flatMap(({ path }) => relative(out, path));
        const left = leftovers(out, [...files.map(([name]) => name), RUN_RECORD, ...own], graph.tables.keys());
        if (left) warn(left);
        if (!subscriber.closed) writeFolder(out, [...files, [RUN_RECORD, jsonText(record)]]);
      }
      // Getters, so that a table nobody looks at is never decoded.
      const tables = {} as RunResult<Name>["tables"];
      for (const name of wanted)
        Object.defineProperty(tables, name, { enumerable: true, get: () => encoded(held[name].table()) });
      return { type: "finished", result: { record, inputRows: rows, tables } };
    };
    return runPipeline({
      graph,
      wanted: [...new Set([...wanted, ...(drawn ?? [])])],
      parameters,
      source,
      cache,
      report,
      checkDeterminism: options.checkDeterminism,
    })
      .pipe(concatMap(finish))
      .subscribe(subscriber);
  });
}
