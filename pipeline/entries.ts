import type { Table } from "apache-arrow";
import type { Cache } from "../cache/cache.js";
import type { Content } from "../cache/content.js";
import type { Envelope } from "../cache/envelope.js";
import { sumBy } from "../numerics/sum.js";
import { originOf } from "../schemas/arrow/build.js";
import { YEARS } from "../schemas/dimensions/years.js";
import { remembered } from "../schemas/remember.js";
import { type HeldTable, holdUnread } from "./held.js";
import { ENTRY_FORMAT, keyOf, type Recipe } from "./recipe.js";
import { packTable, type TableLayout, unpackTable } from "./table-bytes.js";

/** What one run of a stage gives, and one cache entry holds. */
export interface StageResult {
  /** By table name. */
  readonly tables: ReadonlyMap<string, HeldTable>;
  readonly warnings: readonly string[];
}

interface EntryHeader {
  readonly tables: readonly (readonly [string, Content, TableLayout])[];
  readonly warnings: readonly string[];
}

// The cache in memory gives the same envelope each time, so its tables are decoded once.
const OPENED = new WeakMap<Envelope, StageResult>();

export async function readEntry(cache: Cache, key: string): Promise<{ result?: StageResult; damaged: boolean }> {
  const held = cache.isInMemory ? await cache.read(`held/${key}`) : undefined;
  const { envelope, damaged } = held?.envelope ? held : await cache.read(`stages/${key}`);
  return { result: envelope && remembered(OPENED, envelope, () => resultIn(envelope)), damaged };
}

function resultIn(envelope: Envelope): StageResult {
  const { tables, warnings } = envelope.header as EntryHeader;
  const blobs = [...envelope.blobs];
  const held = tables.map(([name, content, layout]) => {
    const own = blobs.splice(0, layout.columns.length);
    return [
      name,
      holdUnread(
        () => content,
        () => unpackTable(layout, own),
      ),
    ] as const;
  });
  return { tables: new Map(held), warnings };
}

/** At most: 8 bytes a cell, once in the paths that it was made from and once encoded. */
function bytesIn(table: Table): number {
  const { series, schema } = originOf(table) ?? {};
  return series && schema
    ? 16 * series.length * YEARS.length * Object.keys(schema.columns).length
    : 8 * table.numRows * table.numCols;
}

/**
 * A cache that is all in memory can keep a result as it is, so a table that no stage reads is never encoded or hashed.
 * It has no bytes, so it goes under a name that no other cache asks for.
 */
export async function holdEntry(cache: Cache, key: string, result: StageResult): Promise<void> {
  const heldBytes = sumBy([...result.tables.values()], (held) => bytesIn(held.table()));
  const envelope = { header: null, blobs: [], heldBytes };
  OPENED.set(envelope, result);
  await cache.write(`held/${key}`, envelope);
}

export async function writeEntry(
  cache: Cache,
  key: string,
  { tables, warnings }: StageResult,
  ms: number,
): Promise<void> {
  const packed = [...tables].map(([name, held]) => ({
    name,
    content: held.content(cache.host.digest),
    ...packTable(held.table()),
  }));
  const header: EntryHeader = { tables: packed.map(({ name, content, layout }) => [name, content, layout]), warnings };
  await cache.write(`stages/${key}`, { header, blobs: packed.flatMap(({ blobs }) => blobs) }, ms);
}

// The last recipe of each stage is kept only to explain the next rerun.
function lastName({ host }: Cache, stage: string): string {
  return `last/${host.digest(`${ENTRY_FORMAT} ${stage}`)}`;
}

export async function readLastRecipe(cache: Cache, stage: string): Promise<Recipe | undefined> {
  return (await cache.read(lastName(cache, stage))).envelope?.header as Recipe | undefined;
}

export async function writeLastRecipe(cache: Cache, recipe: Recipe, last: Recipe | undefined): Promise<void> {
  const { digest } = cache.host;
  if (!last || keyOf(last, digest) !== keyOf(recipe, digest))
    await cache.write(lastName(cache, recipe.stage), { header: recipe, blobs: [] });
}
