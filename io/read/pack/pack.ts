import { type HeldTable, holdUnread } from "../../../pipeline/held.js";
import type { TableSchema } from "../../../schemas/arrow/table.js";
import { BASE_YEAR, FIRST_YEAR, LAST_YEAR } from "../../../schemas/dimensions/years.js";
import { InputError, messageOf } from "../../../schemas/errors.js";
import {
  type Growth,
  OUTLOOKS,
  type Outlook,
  PACK_FORMAT,
  PACK_MANIFEST,
  type PackManifest,
  packManifest,
} from "../../../schemas/files/pack.js";
import { parseInput } from "../../../schemas/files/parse.js";
import { isKeyed } from "../../../schemas/files/settings.js";
import { remembered } from "../../../schemas/remember.js";
import { withoutPrefix } from "../../../schemas/tables/released.js";
import { completed } from "./complete.js";
import { decode, parseTable } from "./decode.js";

/** A hash of this reader's code. The build fills it in (scripts/constants.ts). */
declare const PACK_READER_FINGERPRINT: string;

/** A pack's files, wherever they lie, by names such as `low/energy_baseline.json`. */
export interface PackFiles {
  has(name: string): boolean;
  text(name: string): string;
  /** How messages name the file. */
  pathOf(name: string): string;
}

export interface Pack {
  readonly manifest: PackManifest;
  readonly warnings: readonly string[];
  readonly outlooks: readonly Outlook[];
  /** An outlook's own copy of the table if it has one, or else the growth case's, or else the one that all share. */
  table(schema: TableSchema, growth: Growth, outlook?: Outlook): HeldTable;
}

const MEND = "Mend it, or write the pack again with openmam calibrate.";

/** A pack of an earlier format gets what it lacks from `builtIn`. */
export function readPack(files: PackFiles, builtIn: PackFiles): Pack {
  const manifest = inFile(files.pathOf(PACK_MANIFEST), () => manifestOf(files.text(PACK_MANIFEST)));
  const isOld = manifest.format < PACK_FORMAT;
  const notice = `the pack ${files.pathOf("")} is of format ${manifest.format}. The tables, series and coefficients that it lacks come from the built-in pack, and may not fit its own. To renew it, run openmam calibrate.`;
  // Each file is read once, so that what is hashed is what is used.
  const read = new Map<string, string[]>();
  return {
    manifest,
    warnings: isOld ? [notice] : [],
    outlooks: OUTLOOKS.filter(
      (name) => name === "reference" || isOld || files.has(`${name}/reference/energy_baseline.json`),
    ),
    table(schema, growth, outlook = "reference") {
      const file = `${withoutPrefix(schema.name)}.json`;
      const copies = [...(outlook === "reference" ? [] : [`${outlook}/${growth}/${file}`]), `${growth}/${file}`];
      const nameIn = ({ has }: PackFiles): string => copies.find((name) => has(name)) ?? file;
      // An old pack has no other outlook, so it takes the built-in one's tables whole.
      const isLacking = outlook !== "reference" && builtIn.has(copies[0]);
      const sources = isOld ? [...(isLacking ? [] : [files]), builtIn].filter((one) => one.has(nameIn(one))) : [files];
      const texts = remembered(read, `${schema.name} ${sources.map(nameIn)}`, () =>
        sources.map((one) => one.text(nameIn(one))),
      );
      return tableOf(schema, texts, sources[0].pathOf(nameIn(sources[0])));
    },
  };
}

// The last reading of each table, so that a process that stays up hashes and parses a file only when its text changes.
const LAST_READ = new WeakMap<
  TableSchema,
  { readonly file: string; readonly texts: readonly string[]; readonly held: HeldTable }
>();

function tableOf(schema: TableSchema, texts: readonly string[], file: string): HeldTable {
  const last = LAST_READ.get(schema);
  const isSame = last?.file === file && last.texts.length === texts.length;
  if (isSame && last.texts.every((text, i) => text === texts[i])) return last.held;
  // The text and its reader stand for the content, so a cached run need not parse it.
  const held = holdUnread(
    (digest) => ({ hash: digest(PACK_READER_FINGERPRINT, ...texts), parts: {} }),
    () =>
      inFile(file, () => {
        const [own, current] = texts.map(parseTable);
        return decode(schema, current ? completed(schema, own, current) : own);
      }),
  );
  LAST_READ.set(schema, { file, texts, held });
  return held;
}

function manifestOf(text: string): PackManifest {
  const json: unknown = JSON.parse(text);
  if (isKeyed(json) && Number(json.format) > PACK_FORMAT)
    throw new Error(`its format, ${json.format}, needs a newer OpenMAM`);
  const manifest = parseInput(packManifest, json);
  const { first, base, last } = manifest.years;
  if (first !== FIRST_YEAR || base !== BASE_YEAR || last !== LAST_YEAR)
    throw new Error(`its years must be ${FIRST_YEAR}, ${BASE_YEAR} and ${LAST_YEAR}`);
  return manifest;
}

function inFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && error.place.file) throw error;
    throw new InputError(`${messageOf(error).replace(/\.$/, "")}. ${MEND}`, { file });
  }
}
