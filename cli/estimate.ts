import type { Command } from "commander";
import type { EstimateOptions, EstimateResult } from "../api/estimate.js";
import { withExample, withModelAndData } from "./options.js";
import { columns, note, print, printJson } from "./terminal.js";

const shown = (value: number): string => (Number.isFinite(value) ? String(Number(value.toPrecision(10))) : "");

function report({ variable, sample, coefficients, fit, instruments }: EstimateResult["equations"][number]): string {
  const rows = coefficients.map(({ name, value, standardError, pValue }) => [
    `  ${name}`,
    shown(value),
    shown(standardError),
    standardError > 0 ? (value / standardError).toFixed(2) : "",
    Number.isNaN(pValue) ? "" : pValue.toFixed(4),
  ]);
  const statistics = Object.entries({
    "R-squared": fit.rSquared,
    "adjusted R-squared": fit.adjustedRSquared,
    "standard error": fit.standardError,
    "sum of squares": fit.sumOfSquares,
    "Durbin-Watson": fit.durbinWatson,
    ...(instruments?.firstStageF === undefined ? {} : { "lowest first-stage F": instruments.firstStageF }),
  }).map(([label, value]) => [`  ${label}`, shown(value)]);
  const table = columns([["", "estimate", "standard error", "t", "p"], ...rows, ...statistics], 1);
  const method = instruments ? `, two-stage least squares with ${instruments.count} instruments` : "";
  return `${variable}: ${sample}, ${fit.observations} observations${method}\n${table}`;
}

export function addEstimate(program: Command): void {
  const command = withModelAndData(
    program.command("estimate").description("estimate a model's coefficients, C(1) and on"),
  )
    .option("--coefficients <csv>", "starting values, for vectors such as beta(3) and for C")
    .option("--out <file>", "write the model with its estimates, ready to solve")
    .option("--json", "print the estimates as JSON");
  withExample(command, "estimate model.txt --data data.csv --from 1921 --to 1941 --out fitted.txt").action(
    async (model: string[], flags: EstimateOptions & { json?: boolean }) => {
      const { equations, warnings } = (await import("../api/estimate.js")).estimate(model, flags);
      for (const warning of warnings) note(`warning: ${warning}`);
      if (flags.json) printJson({ equations });
      else print(equations.map(report).join("\n\n"));
    },
  );
}
