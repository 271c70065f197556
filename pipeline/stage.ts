import type * as z from "zod";
import type { CodeFingerprint } from "../cache/code.js";
import type { TableOf, TableSchema } from "../schemas/arrow/table.js";
import type { Place } from "../schemas/errors.js";

export type Schemas = Readonly<Record<string, TableSchema>>;
export type TablesOf<S extends Schemas> = { readonly [K in keyof S]: TableOf<S[K]> };

export function tableNames(schemas: Schemas): string[] {
  return Object.values(schemas).map(({ name }) => name);
}

export interface StageContext {
  /** Tells the user something about this result. It is cached with the result, and shown on every run. */
  warn(message: string): void;
}

/** One step of the model. `run` must be pure: its result may depend only on its inputs, its parameters and what it `reads`. */
export interface Stage<I extends Schemas = Schemas, O extends Schemas = Schemas, P extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly description: string;
  /** The tables it reads, under the names that `run` uses for them. */
  readonly inputs: I;
  readonly outputs: O;
  /** A strict object, set from `parameters.NAME` in the scenario. */
  readonly parameters: P;
  /** A stage whose work this one begins. It takes its parameters from among that stage's, and has no key of its own. */
  readonly parametersOf?: string;
  /** All that a plug-in reads from outside, which then joins its key. Paths are relative to the working folder. */
  readonly reads?: { readonly files?: readonly string[]; readonly env?: readonly string[] };
  run(inputs: TablesOf<I>, parameters: z.output<P>, context: StageContext): TablesOf<O> | Promise<TablesOf<O>>;
}

/** Infers the types of `run` from the schemas, and returns the stage in the form that a graph holds. */
export function defineStage<I extends Schemas, O extends Schemas, P extends z.ZodObject>(stage: Stage<I, O, P>): Stage {
  return stage as unknown as Stage;
}

export interface Step {
  readonly stage: Stage;
  readonly code: CodeFingerprint;
  /** The steps that it runs inside itself. Their parameters are among its own, under `stages`. */
  readonly inner?: readonly Step[];
  /** Set where no key can cover its result, so that it is never cached: the reason, for the user. */
  readonly uncached?: string;
  /** The files whose digests are in `code`, and that have been written to since those were taken. */
  editedFiles?(): readonly string[];
  readonly plugin?: {
    /** The user's line that threw an error or made a table; failing that, the line that defines the stage. */
    placeOf(clue?: unknown): Place;
  };
}
