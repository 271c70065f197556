import { writeAtomically } from "../../cache/atomic.js";
import type { Frame } from "../../numerics/equations/frame.js";
import { type ModelText, parseAll } from "../../numerics/equations/parse.js";
import { type Equation, ModelError, SolveError } from "../../numerics/equations/syntax.js";
import { InputError, messageOf, withPlace } from "../../schemas/errors.js";
import { type CoefficientSource, readCoefficients } from "./equation-coefficients.js";
import { LIMITS } from "./limits.js";
import { readText } from "./text.js";

type Part = string | { readonly text: string };

/** A file's path, the text itself, or several of either. */
export type ModelSource = Part | readonly Part[];

export interface ReadModel {
  readonly texts: readonly ModelText[];
  readonly equations: readonly Equation[];
  readonly warnings: string[];
}

const MOST_FAULTS = 100;

/** Reports all the text's faults at once, with those that `check` finds in the equations that could be read. */
export function readModel(
  source: ModelSource,
  data: Frame,
  coefficients: CoefficientSource | undefined,
  check: (equations: readonly Equation[]) => ModelError[],
): ReadModel {
  const texts = [source].flat().map((part, i) => {
    if (typeof part === "string") return { file: part, text: readText(part, LIMITS.fileBytes) };
    return { file: i === 0 ? "model" : `model ${i + 1}`, text: part.text.replace(/\r\n?/g, "\n") };
  });
  const { equations, faults, warnings } = parseAll(texts, {
    frequency: data.frequency,
    coefficients: readCoefficients(coefficients),
    isSeries: (name) => data.series.has(name),
  });
  const orderOf = ({ source }: ModelError): number => texts.findIndex(({ file }) => file === source?.file);
  const [first, ...others] = [...faults, ...check(equations)].sort(
    (a, b) => orderOf(a) - orderOf(b) || (a.source?.line ?? 0) - (b.source?.line ?? 0),
  );
  if (first) {
    const shown = others.slice(0, MOST_FAULTS - 1).map(({ message, source = {} }) => withPlace(message, source));
    const rest = others.length > shown.length ? [`And ${others.length - shown.length} more.`] : [];
    throw new ModelError([first.message, ...shown, ...rest].join("\n"), first.source);
  }
  return { texts, equations, warnings: warnings.map(({ problem, source }) => withPlace(problem, source)) };
}

/** Runs `work`, and gives the faults of a model their place in its text. */
export function withLines<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError || error instanceof SolveError)) throw error;
    const place = { file: error.source?.file, line: error.source?.line };
    throw error instanceof ModelError
      ? new InputError(error.message, place)
      : new Error(withPlace(error.message, place));
  }
}

/** Writes those that have a path: all of them or none. */
export function writeFiles(files: readonly (readonly [path: string | undefined, text: () => string])[]): void {
  const wanted = files.flatMap(([path, text]) => (path === undefined ? [] : [[path, text()] as const]));
  try {
    writeAtomically(wanted);
  } catch (error) {
    throw new Error(
      `cannot write ${wanted.map(([path]) => path).join(" and ")} (${messageOf(error)}). Choose another path.`,
    );
  }
}
