import type { CoefficientSource } from "../io/read/equation-coefficients.js";
import { type PeriodData, readData, spanOf } from "../io/read/equation-data.js";
import { type ModelSource, readModel, withLines, writeFiles } from "../io/read/equation-model.js";
import { type EstimatedEquation, estimateEquation } from "../numerics/equations/estimate.js";
import { periodText } from "../numerics/equations/frame.js";
import type { ModelText } from "../numerics/equations/parse.js";
import { type Equation, ModelError, type Span } from "../numerics/equations/syntax.js";
import { withDefinitions } from "../numerics/equations/track.js";
import { InputError, withPlace } from "../schemas/errors.js";

export interface EstimateOptions {
  /** A wide CSV file with the period first, or the same as an object. */
  readonly data: string | PeriodData;
  /** An equation's own @SAMPLE narrows these periods. */
  readonly from: string | number;
  readonly to: string | number;
  /** Names the vectors other than C, and gives starting values. */
  readonly coefficients?: CoefficientSource;
  /** A file for `model`. */
  readonly out?: string;
}

export interface EstimateResult {
  /** Those that have coefficients. */
  readonly equations: readonly (EstimatedEquation & { readonly variable: string; readonly sample: string })[];
  /** The text with the estimates written in, ready to solve. */
  readonly model: string;
  readonly warnings: readonly string[];
}

export function estimate(source: ModelSource, options: EstimateOptions): EstimateResult {
  return withLines(() => {
    const data = readData(options.data, "data");
    const [first, last] = spanOf(data, options);
    const { texts, equations: all, warnings } = readModel(source, data, options.coefficients, sharedCoefficients);
    const open = all.filter(({ coefficients }) => coefficients.length > 0);
    if (open.length === 0) {
      const problem = "there is nothing to estimate. Write each coefficient as C(1), C(2) and so on.";
      throw new InputError(problem, { file: texts[0].file });
    }
    const frame = withDefinitions(all, data, () => undefined);
    const equations = open.map((equation) => {
      const spans = (equation.sample ?? [[first, last]])
        .map(([from, to]): Span => [Math.max(from, first), Math.min(to, last)])
        .filter(([from, to]) => from <= to);
      const sample = spans.map((span) => span.map((end) => periodText(end, data.frequency)).join("-")).join(", ");
      const warn = (problem: string) => warnings.push(withPlace(problem, equation));
      return { variable: equation.variable, sample, ...estimateEquation(equation, frame, spans, undefined, warn) };
    });
    const values = new Map(equations.flatMap((one) => one.coefficients.map(({ name, value }) => [name, value])));
    const model = texts.map((text) => withoutStarts(withValues(text, open, values))).join("\n");
    writeFiles([[options.out, () => model]]);
    return { equations, model, warnings };
  });
}

/** An element of a named vector is one number, and equations are fitted one at a time. */
function sharedCoefficients(equations: readonly Equation[]): ModelError[] {
  const owners = new Map<string, string>();
  return equations.flatMap((equation) =>
    equation.coefficients.flatMap((name) => {
      const label = name.slice(equation.variable.length + 1);
      const owner = owners.get(label);
      if (label.includes("(")) owners.set(label, equation.variable);
      if (owner === undefined) return [];
      return new ModelError(`${label} is in the equation for ${owner} too. Give each equation its own.`, equation);
    }),
  );
}

function withValues({ text, file }: ModelText, equations: readonly Equation[], values: ReadonlyMap<string, number>) {
  const slots = equations.flatMap((equation) => (equation.file === file ? equation.slots : []));
  return slots.reduceRight(
    (result, { name, start, end, write }) =>
      result.slice(0, start) + write(values.get(name) as number) + result.slice(end),
    text,
  );
}

/** They name coefficients that have become numbers, so their lines become comments. */
function withoutStarts(text: string): string {
  return text.replace(/^[^\S\n]*@start\b(?:[^'\n]*_[^\S\n]*(?:'.*)?\n)*.*/gim, (lines) => lines.replace(/^/gm, "' "));
}
