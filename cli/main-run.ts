import { runProgram } from "./program.js";
import { addRun } from "./run.js";

runProgram([addRun]);
