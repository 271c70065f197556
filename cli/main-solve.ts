// `openmam solve` has a bundle to itself, so that the other commands add nothing to its start-up.
import { runProgram } from "./program.js";
import { addSolve } from "./solve.js";

runProgram([addSolve]);
