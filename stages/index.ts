import type { CodeFingerprint } from "../cache/code.js";
import type { Stage, Step } from "../pipeline/stage.js";
import type { Engine } from "../schemas/scenario.js";
import drivers from "./drivers/index.js";
import employment from "./employment/index.js";
import energy from "./energy/index.js";
import finalDemand from "./final_demand/index.js";
import industry from "./industry/index.js";
import national from "./national/index.js";
import noFeedback from "./no_feedback/index.js";
import regional from "./regional/index.js";
import surface from "./surface/index.js";

/** By folder. The build computes it from the source (scripts/constants.ts). */
declare const STAGE_FINGERPRINTS: Readonly<Record<string, CodeFingerprint>>;

function step(stage: Stage, folder: string = stage.name): Step {
  return { stage, code: STAGE_FINGERPRINTS[folder] };
}

export function builtInSteps(engine: Engine): Step[] {
  return [
    step(energy),
    step(drivers),
    engine === "surface" ? step(surface, "surface") : step(national),
    step(finalDemand),
    step(industry),
    step(employment),
    step(regional),
  ];
}

export const NO_FEEDBACK: Step = step(noFeedback);
