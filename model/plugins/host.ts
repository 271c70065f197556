import { createRequire } from "node:module";
import * as arrow from "apache-arrow";
import * as zod from "zod";
import * as api from "./api.js";

const requireHere = createRequire(import.meta.url);

/** The stack at which a plug-in made each stage and table, so that an error can name the line. */
export const MADE_AT: WeakMap<object, Error> = new WeakMap();

function traced<A extends unknown[], R extends object>(make: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    const made = make(...args);
    MADE_AT.set(made, new Error());
    return made;
  };
}

/** Tables and schemas cross between plug-in and host, so both must use one copy of these. */
const SHARED: Readonly<Record<string, unknown>> = {
  "apache-arrow": arrow,
  zod,
  openmam: {
    ...api,
    defineStage: traced(api.defineStage),
    resultTable: traced(api.resultTable),
    tableFromRows: traced(api.tableFromRows),
    tableFromSeries: traced(api.tableFromSeries),
  },
};

/** A plug-in's `require`. It needs no node_modules of its own for OpenMAM or its libraries. */
export function hostRequire(name: string): unknown {
  return SHARED[name] ?? requireHere(name);
}
