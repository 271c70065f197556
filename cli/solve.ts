import type { Command } from "commander";
import type { SolveOptions } from "../api/solve.js";
import { commaList, decimal, wholeNumber, withExample, withModelAndData } from "./options.js";
import { note } from "./terminal.js";

export function addSolve(program: Command): void {
  const command = withModelAndData(program.command("solve").description("solve a model written as equations"))
    .requiredOption("--out <csv>", "the file for the solution")
    .option("--track", "use the add factors with which the model reproduces the data")
    .option("--shock <csv>", "amounts added to exogenous variables, or to other variables' add factors")
    .option("--exogenous <a,b>", "hold these variables at their values in the data", commaList)
    .option("--coefficients <csv>", "values for coefficients such as beta(3)")
    .option("--target <a,b>", "make these solved variables follow their paths in the data", commaList)
    .option("--instrument <a,b>", "for each target, the variable that moves to steer it", commaList)
    .option("--trajectory <a,b>", "for each target, the column that holds its path, if not its own", commaList)
    .option("--add-factors-out <csv>", "a file for the add factors, which --shock can read")
    .option("--static", "take lags from the data, not from the solution")
    .option("--method <method>", "auto, newton or gauss-seidel")
    .option("--tolerance <number>", "the largest relative move that counts as converged", decimal)
    .option("--max-iterations <count>", "the most iterations of a block in one period", wholeNumber);
  withExample(command, "solve model.txt --data data.csv --from 1921 --to 1941 --out solution.csv").action(
    async (model: string[], flags: SolveOptions) => {
      const { blocks, warnings } = (await import("../api/solve.js")).solve(model, flags);
      for (const warning of warnings) note(`warning: ${warning}`);
      const sizes = (all: typeof blocks): number[] => all.map(({ variables }) => variables.length);
      const count = sizes(blocks).reduce((sum, size) => sum + size, 0);
      const largest = Math.max(0, ...sizes(blocks.filter(({ simultaneous }) => simultaneous)));
      note(`Solved ${count} equations; the largest simultaneous block has ${largest}. Wrote ${flags.out}`);
    },
  );
}
