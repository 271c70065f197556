import { addCache } from "./cache.js";
import { addCalibrate } from "./calibrate.js";
import { addCheck } from "./check.js";
import { addDiff } from "./diff.js";
import { addEstimate } from "./estimate.js";
import { addExplore } from "./explore.js";
import { addGraph } from "./graph.js";
import { addInit } from "./init.js";
import { addList } from "./list.js";
import { addNems } from "./nems.js";
import { addPlan } from "./plan.js";
import { runProgram } from "./program.js";
import { addRun } from "./run.js";
import { addSolve } from "./solve.js";
import { addSweep } from "./sweep.js";
import { addValidate } from "./validate.js";
import { addWorker } from "./worker.js";

runProgram([
  addRun,
  addExplore,
  addPlan,
  addCheck,
  addDiff,
  addSweep,
  addWorker,
  addCache,
  addList,
  addGraph,
  addInit,
  addCalibrate,
  addValidate,
  addSolve,
  addEstimate,
  addNems,
]);
