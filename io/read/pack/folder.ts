import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../schemas/errors.js";
import { PACK_MANIFEST } from "../../../schemas/files/pack.js";
import { BUILT_IN_PACK } from "../../installation.js";
import { readText } from "../text.js";
import { type Pack, type PackFiles, readPack } from "./pack.js";

function filesIn(directory: string): PackFiles {
  const pathOf = (name: string): string => join(directory, name);
  return { pathOf, has: (name) => existsSync(pathOf(name)), text: (name) => readText(pathOf(name)) };
}

export function openPack(directory: string = BUILT_IN_PACK): Pack {
  const files = filesIn(directory);
  if (!files.has(PACK_MANIFEST))
    throw new InputError(
      `this is not a pack: it has no ${PACK_MANIFEST}. Name a folder that openmam calibrate wrote.`,
      { file: directory },
    );
  return readPack(files, filesIn(BUILT_IN_PACK));
}
