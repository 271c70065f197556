import { createCache, run } from "../../../index.js";
import { outcomesOf } from "../../../schemas/arrow/outcome.js";
import { STATE_CODES } from "../../../schemas/dimensions/states.js";

export const cache = createCache();
export const local = (states, parameters = {}) => ({ policy: { states }, parameters: { states: parameters } });
export const everywhere = (of, codes = STATE_CODES) => Object.fromEntries(codes.map((code) => [code, of(code)]));

const DIMENSIONS = {
  states: ["sector"],
  regional_industry: ["sector"],
  state_effects: ["effect"],
  state_jobs: ["source"],
};

/** `at` reads the table states, and each other table has a reader of its own name: labels, and then a year. */
export async function solveStates(scenario, more = []) {
  const { tables, record } = await run(scenario, { cache, tables: ["states", ...more] });
  const reader =
    (name) =>
    (...key) => {
      const { get } = outcomesOf(tables[name], "region", ...(DIMENSIONS[name] ?? []), "variable");
      const [baseline, value] = Object.values(get(...key.slice(0, -1))).map((path) => path[key.at(-1) - 2017]);
      return { baseline, value, change: value - baseline, percent: 100 * (value / baseline - 1) };
    };
  return { at: reader("states"), ...Object.fromEntries(more.map((name) => [name, reader(name)])), tables, record };
}
