import { writeFileSync } from "node:fs";
import { equationsPage } from "./equations-page.js";

writeFileSync("docs/equations.md", equationsPage());
