import { writeFileSync } from "node:fs";
import { equationsPage } from "./equations-page.js";
import { jsonSchemas } from "./json-schemas.js";

writeFileSync("docs/equations.md", equationsPage());
for (const [name, text] of Object.entries(jsonSchemas())) writeFileSync(`docs/${name}`, text);
