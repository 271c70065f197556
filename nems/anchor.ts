import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { documentOf } from "../io/read/document.js";
import { LIMITS } from "../io/read/limits.js";
import { readText } from "../io/read/text.js";
import { VERSION } from "../io/version.js";
import { jsonText, writeFolder } from "../io/write/results.js";
import { InputError } from "../schemas/errors.js";
import { ANCHOR_FORMAT, type AnchorManifest, anchorManifest } from "../schemas/files/anchor.js";
import { parseInput } from "../schemas/files/parse.js";
import { type EnergyPath, readEnergyPath } from "./inputs/altdata.js";
import { NEMS_YEARS } from "./layout/years.js";
import { refuseOtherSolution } from "./match.js";
import { readRestart } from "./restart.js";
import { singleText } from "./returns/files.js";
import { type Economy, ROWS } from "./returns/rows.js";

const [MANIFEST, ECONOMY, ENERGY] = ["anchor.json", "economy.csv", "energy.csv"];
const HEADER = ["file", "name", ...NEMS_YEARS].join(",");
const MEND = "Write the anchor again with openmam nems anchor.";

/** A NEMS run's macro solution, and the energy results that go with it. */
export interface Anchor {
  readonly folder: string;
  readonly manifest: AnchorManifest;
  readonly economy: Economy;
  readonly energy?: EnergyPath;
}

/** Reads a restart file into `folder`. `energyFile` is an ALTDATA.CSV that NEMS wrote from that restart file. */
export function createAnchor(restart: string, folder: string, energyFile?: string): Anchor {
  const { economy, growth } = readRestart(restart);
  const energy = energyFile === undefined ? undefined : readEnergyPath(energyFile);
  const manifest: AnchorManifest = {
    format: ANCHOR_FORMAT,
    version: VERSION,
    restart: resolve(restart),
    growth,
    energy: energy !== undefined,
  };
  const anchor = { folder, manifest, economy, energy };
  if (energy) refuseOtherSolution(economy, energy);
  saveAnchor(anchor);
  return anchor;
}

export function saveAnchor({ folder, manifest, economy, energy }: Anchor): void {
  const lines = ROWS.map(({ file, name }, row) => [file, name, ...economy[row].map(singleText)].join(","));
  writeFolder(folder, [
    [ECONOMY, `${[HEADER, ...lines].join("\n")}\n`],
    ...(energy ? [[ENERGY, energy.text] as const] : []),
    [MANIFEST, jsonText(manifest)],
  ]);
}

export function openAnchor(folder: string): Anchor {
  if (!existsSync(join(folder, MANIFEST)))
    throw new InputError(
      `this is not an anchor: it has no ${MANIFEST}. Name a folder that openmam nems anchor wrote.`,
      {
        file: folder,
      },
    );
  const manifest = readManifest(join(folder, MANIFEST));
  const economy = readEconomy(join(folder, ECONOMY));
  const energy = manifest.energy ? readEnergyPath(join(folder, ENERGY)) : undefined;
  if (energy) refuseOtherSolution(economy, energy);
  return { folder, manifest, economy, energy };
}

function readManifest(file: string): AnchorManifest {
  const { value, locate } = documentOf(file);
  try {
    return parseInput(anchorManifest, value);
  } catch (error) {
    throw locate(error);
  }
}

function readEconomy(file: string): Economy {
  const [header, ...lines] = readText(file, LIMITS.fileBytes).split("\n");
  if (header !== HEADER) throw new InputError(`the header is damaged. ${MEND}`, { file, line: 1 });
  return ROWS.map((row, i) => {
    const [inFile, name, ...cells] = (lines[i] ?? "").split(",");
    const values = cells.map((cell) => (cell.trim() === "" ? Number.NaN : Math.fround(Number(cell))));
    const isWhole = values.length === NEMS_YEARS.length && values.every(Number.isFinite) && i + 1 < lines.length;
    if (isWhole && inFile === row.file && name === row.name) return values;
    throw new InputError(`the row ${row.name} of ${row.file} is missing or damaged. ${MEND}`, { file, line: i + 2 });
  });
}
