import { Assembler, type Load } from "./assemble.js";
import type { Frame } from "./frame.js";
import { normalized } from "./normalize.js";
import { type Equation, ModelError } from "./syntax.js";

export function leadOfSolved({ name, lag }: Load, equation: Equation): ModelError {
  return new ModelError(
    `${name}(${-lag}) is a later value of a variable that the model solves for, and such leads are not supported. Hold ${name} with --exogenous, or if you mean a lag, write ${name}(${lag}).`,
    equation,
  );
}

/** All that keeps equations that could be read from being solved, whatever the values in the data. */
export function faultsInSolving(model: readonly Equation[], data: Frame, defined: ReadonlySet<string>): ModelError[] {
  const solved = new Set(model.map(({ variable }) => variable));
  const layout = new Assembler();
  return model.flatMap((equation) => {
    const faults = equation.slots
      .filter(
        ({ name, given }, i) => given === undefined && equation.slots.findIndex((slot) => slot.name === name) === i,
      )
      .map(({ name }) => {
        const problem = `the coefficient ${name} has no value. Write a number there, estimate it, or give it with --coefficients.`;
        return new ModelError(problem, equation);
      });
    try {
      const leads = [...new Set(layout.assemble(normalized(equation), equation).reads)].filter(({ lag }) => lag < 0);
      const ofSolved = leads.find(({ name }) => solved.has(name));
      if (ofSolved) faults.push(leadOfSolved(ofSolved, equation));
      const unknown = leads.find(({ name }) => !data.series.has(name) && !defined.has(name));
      if (unknown) faults.push(unknownLead(unknown, equation));
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      faults.push(error);
    }
    return faults;
  });
}

function unknownLead({ name, lag }: Load, equation: Equation): ModelError {
  return new ModelError(
    `${name}(${-lag}) reads as a lead, and the data have no such column. If ${name} holds coefficients, give them with --coefficients.`,
    equation,
  );
}
