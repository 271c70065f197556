import type { CompiledModel } from "../numerics/equations/compile.js";
import type { Control } from "../numerics/equations/control.js";
import type { Frame } from "../numerics/equations/frame.js";
import { addFactorOf } from "../numerics/equations/normalize.js";
import type { Span } from "../numerics/equations/syntax.js";
import { InputError, unknownName } from "../schemas/errors.js";

export interface ControlOptions {
  /** Solved variables that must follow a path. */
  readonly target?: readonly string[];
  /** For each target, the exogenous variable that moves to steer it. A solved variable stands for its add factor. */
  readonly instrument?: readonly string[];
  /** For each target, the column of the data that holds its path. Default: its own. An empty cell is no target. */
  readonly trajectory?: readonly string[];
}

export function controlsOf(options: ControlOptions, model: CompiledModel, data: Frame, [first, last]: Span): Control[] {
  const { target = [], instrument = [], trajectory = target } = options;
  const solved = model.equations.map(({ equation }) => equation.variable);
  const read = [...new Set(model.layout.loads.map(({ name }) => name))].filter((name) => !name.includes(" "));
  const listed = (flag: string, given: readonly string[], kind: string, known: readonly string[]): string[] => {
    const [names, place] = [given.map((name) => name.toLowerCase()), { file: `--${flag}` }];
    if (names.length !== target.length)
      throw new InputError(`name one for each variable after --target, which has ${target.length}.`, place);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new InputError(unknownName(kind, unknown, known), place);
    const repeated = names.find((name, i) => flag !== "trajectory" && names.indexOf(name) < i);
    if (repeated !== undefined) throw new InputError(`${repeated} is there twice. Keep one.`, place);
    return names;
  };
  const targets = listed("target", target, "solved variable", solved);
  const instruments = listed("instrument", instrument, "variable", read);
  return listed("trajectory", trajectory, "column", [...data.series.keys()]).map((column, i) => {
    const path = Array.from(data.series.get(column) ?? []);
    if (!path.slice(first - data.first, last + 1 - data.first).some(Number.isFinite)) {
      const problem = `the data have no ${column} in the periods to solve. Put the path there, or name its column with --trajectory.`;
      throw new InputError(problem, { file: "--target" });
    }
    const name = instruments[i];
    return { target: targets[i], instrument: solved.includes(name) ? addFactorOf(name) : name, path };
  });
}
