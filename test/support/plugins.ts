import { existsSync } from "node:fs";
import { join } from "node:path";
import { read } from "./files.js";

/**
 * A plug-in with the parameters x, y and z, whose table `NAME` has the one row `item: f`.
 * With `log`, it notes each call in that file, so that a test can count what was computed.
 */
export function formulaPlugin(formula, { name = "toy", before = "", log = undefined, inputs = "{}" } = {}) {
  return `import { appendFileSync } from "node:fs";
import { column, defineStage, defineTable, TABLES, tableFromRows, z as zod } from "openmam";
const out = defineTable({ name: "${name}", description: "", columns: { item: column.label(), value: column.number("kg") }, keys: ["item"] });
const number = zod.number().default(0);
export default defineStage({
  name: "${name}", description: "", inputs: ${inputs}, outputs: { out }, reads: {},
  parameters: zod.strictObject({ x: number, y: number, z: number }),
  async run(inputs, { x, y, z }) {
    ${log ? `appendFileSync(${JSON.stringify(log)}, JSON.stringify([x, y, z]) + "\\n");` : ""}
    ${before}
    return { out: tableFromRows(out, [{ item: "f", value: ${formula} }]) };
  },
});
`;
}

export function calls(...path) {
  return existsSync(join(...path))
    ? read(...path)
        .trim()
        .split("\n")
    : [];
}

export function toySweep(design, factors, rest = {}) {
  const paths = Object.entries(factors).map(([name, distribution]) => [`parameters.toy.${name}`, distribution]);
  return JSON.stringify({
    scenario: { plugins: ["toy.ts"] },
    design,
    factors: Object.fromEntries(paths),
    outputs: [{ table: "toy", item: "f", name: "f" }],
    ...rest,
  });
}

/** The stage `toy`, with the parameters x and p. It imports nothing of Node's unless `top` does. */
export function toyStage(formula, { top = "", more = "", p = "z.number().default(0)", inputs = "{}" } = {}) {
  return `import { column, defineStage, defineTable, outcomesOf, TABLES, tableFromRows, z } from "openmam";
${top}
const out = defineTable({ name: "toy", description: "", columns: { item: column.label(), value: column.number("kg") }, keys: ["item"] });
export default defineStage({
  name: "toy", description: "", inputs: ${inputs}, outputs: { out }, ${more}
  parameters: z.strictObject({ x: z.number().default(0), p: ${p} }),
  run: (inputs, { x, p }) => ({ out: tableFromRows(out, [{ item: "f", value: ${formula} }]) }),
});
`;
}
