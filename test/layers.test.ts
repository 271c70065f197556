import { readdirSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { filesIn, ROOT, read } from "./support/files.js";

/** From the top down. A folder imports only from the floors below its own, and from its neighbour in BESIDE. */
const FLOORS = [
  ["cli", "explorer"],
  ["compare", "validate"],
  ["api", "sweep", "nems"],
  ["model"],
  ["report", "calibrate"],
  ["io"],
  ["stages"],
  ["pipeline"],
  ["cache"],
  ["schemas", "numerics"],
];
const BESIDE = { nems: "api", cli: "explorer" };
const TOOLS = ["bench", "scripts", "examples", "test", "node_modules", "dist", "results"];

const folders = readdirSync(ROOT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !entry.name.startsWith(".") && !TOOLS.includes(entry.name))
  .map(({ name }) => name);
const sources = folders
  .flatMap((name) => filesIn(join(ROOT, name)).map((file) => `${name}/${file.replaceAll(sep, "/")}`))
  .filter((file) => file.endsWith(".ts"));
/** Of types too, and those that load on demand. */
const IMPORTS = new Map(
  sources.map((file) => [
    file,
    [...read(ROOT, file).matchAll(/(?:from |import\(?\s*)"(\.[^"]+)\.js"/g)].map(([, path]) =>
      posix.join(posix.dirname(file), `${path}.ts`),
    ),
  ]),
);
const folderOf = (file) => file.split("/")[0];
const floorOf = (file) => FLOORS.findIndex((floor) => floor.includes(folderOf(file)));

it("has a floor for every source file, and tests in the source's folders", () => {
  expect(sources.filter((file) => floorOf(file) < 0)).toEqual([]);
  const tested = filesIn(join(ROOT, "test")).filter((file) => file.includes(sep) && file.endsWith(".test.ts"));
  expect(tested.filter((file) => !folders.includes(file.split(sep)[0]))).toEqual([]);
});

it("imports only downward", () => {
  const isAllowed = (file, other) =>
    floorOf(other) > floorOf(file) || [folderOf(file), BESIDE[folderOf(file)]].includes(folderOf(other));
  const wrong = [...IMPORTS].flatMap(([file, all]) =>
    all.filter((one) => !isAllowed(file, one)).map((one) => [file, one]),
  );
  expect(wrong).toEqual([]);
});

it("has no circle of imports", () => {
  const [circles, done] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    else if (!done.has(file)) for (const next of IMPORTS.get(file) ?? []) visit(next, [...trail, file]);
    if (!trail.includes(file)) done.add(file);
  };
  for (const file of sources) visit(file, []);
  expect(circles).toEqual([]);
});

it("has a core that bundles for a browser, and uses none of Node's globals", async () => {
  const core = sources.filter(
    (file) => /^(schemas|numerics|pipeline|stages|report)\//.test(file) && !file.endsWith(".d.ts"),
  );
  const entries = [...core, "model/assemble.ts", "model/live.ts", "cache/stores.ts", "io/read/pack/pack.ts"];
  const options = {
    stdin: { contents: entries.map((file, i) => `export * as m${i} from "./${file}";`).join("\n"), resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    logLevel: "silent",
  };
  await build(options);
  const globals = ["Buffer", "process", "setImmediate", "__dirname"].map((name) => [name, `FROM_NODE_${name}`]);
  const own = await build({ ...options, packages: "external", define: Object.fromEntries(globals) });
  expect(own.outputFiles[0].text.match(/FROM_NODE_.*/g)).toBeNull();
});
