import { defineStage, type Stage } from "../../../pipeline/stage.js";
import { stateLevels } from "../../../schemas/tables/states.js";
import { MODEL_PARAMETERS } from "../contract.js";
import { INPUTS, SURFACE_INPUTS } from "./contract.js";

export default defineStage({
  name: "state_passdown",
  description: "The national scenario in each state, before any state's own policy",
  inputs: INPUTS,
  outputs: { levels: stateLevels },
  parameters: MODEL_PARAMETERS,
  parametersOf: "states",
  run: async (inputs, parameters) => ({ levels: (await import("./simulate.js")).passDown(inputs, parameters) }),
});

export const withoutDetail = (stage: Stage): Stage => ({ ...stage, inputs: SURFACE_INPUTS });
