import { cpus } from "node:os";
import { benchEnergy } from "./energy.js";
import { benchExplorer, benchExplorerMemory } from "./explorer.js";
import { benchMainJob } from "./main-job.js";
import { benchProjects } from "./projects.js";
import { benchScaling } from "./scaling.js";
import { benchSolver } from "./solver.js";
import { benchStates } from "./states.js";
import { benchEngines, benchSweeps } from "./sweeps.js";
import { benchWatch } from "./watch.js";

const BENCHES = {
  run: benchMainJob,
  watch: benchWatch,
  page: benchExplorer,
  "page-memory": benchExplorerMemory,
  energy: benchEnergy,
  states: benchStates,
  projects: benchProjects,
  engines: benchEngines,
  sweep: benchSweeps,
  solver: benchSolver,
  scaling: benchScaling,
};

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
const chosen = process.argv.slice(2);
for (const [name, bench] of Object.entries(BENCHES)) if (chosen.length === 0 || chosen.includes(name)) await bench();
