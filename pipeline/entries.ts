import type { Cache } from "../cache/cache.js";
import type { Content } from "../cache/content.js";
import type { Envelope } from "../cache/envelope.js";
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
  const { envelope, damaged } = await cache.read(`stages/${key}`);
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
