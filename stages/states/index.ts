import { defineStage } from "../../pipeline/stage.js";
import { INPUTS, OUTPUTS, PARAMETERS } from "./contract.js";

export default defineStage({
  name: "states",
  description: "The economies of the 50 states and DC, with their own policies, in five simultaneous blocks",
  inputs: INPUTS,
  outputs: OUTPUTS,
  parameters: PARAMETERS,
  // A run without states need not load their model.
  run: async (inputs, parameters, { warn }) => (await import("./simulate.js")).simulateStates(inputs, parameters, warn),
});
