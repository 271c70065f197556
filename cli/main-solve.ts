import { runProgram } from "./program.js";
import { addSolve } from "./solve.js";

runProgram([addSolve]);
