import { dirname, join, normalize, sep } from "node:path";
import { expect, it } from "vitest";
import { filesIn, ROOT, read } from "./support/files.js";

const BELOW = {
  schemas: [],
  numerics: [],
  cache: ["schemas"],
  pipeline: ["cache", "schemas", "numerics"],
  stages: ["pipeline", "cache", "schemas", "numerics"],
  calibrate: ["stages", "cache", "schemas", "numerics"],
  validate: ["io", "calibrate", "schemas", "numerics"],
  cli: ["validate", "io", "calibrate", "pipeline", "cache", "schemas", "numerics"],
  io: ["stages", "pipeline", "cache", "schemas", "numerics"],
};

it.each(Object.keys(BELOW))("%s imports only from the layers below it", (layer) => {
  const imports = filesIn(join(ROOT, layer)).flatMap((file) =>
    [...read(ROOT, layer, file).matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, path]) => [
      file,
      normalize(join(layer, dirname(file), path)),
    ]),
  );
  expect(imports.filter(([, path]) => ![layer, ...BELOW[layer]].includes(path.split(sep)[0]))).toEqual([]);
});
