import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tableFromIPC, tableToIPC } from "apache-arrow";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writeAtomically } from "../../cache/atomic.js";
import { Cache } from "../../cache/cache.js";
import { canonicalJson, exactData } from "../../cache/canonical.js";
import { contentOf } from "../../cache/content.js";
import { diskStore } from "../../cache/disk.js";
import { seal, unseal } from "../../cache/envelope.js";
import { digest, NODE_HOST } from "../../cache/node-host.js";
import { memoryStore } from "../../cache/stores.js";
import { tableFromRows } from "../../schemas/arrow/encode.js";
import { contents, filesIn, folder } from "../support/files.js";
import { runToy, schemaOf, step, tableOf } from "../support/toy.js";

describe("content hashes", () => {
  const hash = (table) => contentOf(table, digest).hash;
  const rows = ["b", "a", "c"].map((item, i) => ({ item, amount: i }));
  const whole = tableFromRows(schemaOf("t"), rows);

  it("ignore batches, dictionaries, slicing and the sign of zero", () => {
    const pieces = tableFromRows(schemaOf("t"), rows.slice(0, 1)).concat(tableFromRows(schemaOf("t"), rows.slice(1)));
    expect(hash(pieces)).toBe(hash(whole));
    expect(hash(tableFromIPC(tableToIPC(whole)))).toBe(hash(whole));
    expect(hash(whole.slice(1))).toBe(hash(tableFromRows(schemaOf("t"), rows.slice(1))));
    const negative = tableOf(0);
    negative.getChild("amount").set(0, -0);
    expect(hash(negative)).toBe(hash(tableOf(0)));
  });

  it("see a label, a unit, an empty cell and the last bit of a number", () => {
    const tables = [
      tableOf(1),
      tableOf(1, "y"),
      tableOf(1, "x", "lb"),
      tableOf(1 + 2 ** -52),
      tableOf(0),
      tableOf(null),
    ];
    expect(new Set(tables.map(hash)).size).toBe(tables.length);
  });

  it("of parameters ignore the order of keys, and tell apart what JSON would not", () => {
    expect(canonicalJson({ a: 1, b: { c: 2, d: 3 } })).toBe(canonicalJson({ b: { d: 3, c: 2 }, a: 1 }));
    expect(
      new Set([null, Number.NaN, Number.POSITIVE_INFINITY].map((x) => JSON.stringify(exactData({ x })))).size,
    ).toBe(3);
  });
});

it("opens a sealed file only whole, unchanged and under its own name", () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.nat(), fc.integer({ min: 1, max: 255 }), (blobs, position, flip) => {
      const bytes = Uint8Array.from(Buffer.concat(seal("name", { header: { note: "é" }, blobs }, digest)));
      const at = position % bytes.length;
      expect(unseal("name", bytes, digest).blobs.map((blob) => [...blob])).toEqual(blobs.map((blob) => [...blob]));
      expect(unseal("other", bytes, digest)).toBeUndefined();
      expect(unseal("name", bytes.subarray(0, at), digest)).toBeUndefined();
      expect(unseal("name", bytes.with(at, bytes[at] ^ flip), digest)).toBeUndefined();
    }),
  );
});

describe("the cache on disk", () => {
  const steps = [step("double", ["seed"], (x) => 2 * x)];
  const entryIn = (directory) => join(directory, "stages", filesIn(join(directory, "stages"))[0]);

  it.each([
    ["a flipped byte", (file) => writeFileSync(file, readFileSync(file).with(-20, 7)), "its cache entry was damaged"],
    ["a cut file", (file) => writeFileSync(file, readFileSync(file).subarray(0, 200)), "its cache entry was damaged"],
    ["an empty file", (file) => writeFileSync(file, ""), "its cache entry was damaged"],
    ["a deleted file", (file) => rmSync(file), "its cache entry is gone"],
  ])("misses and repairs %s", async (_, damage, reason) => {
    const directory = folder();
    const stores = [diskStore(directory)];
    await runToy(steps, { stores });
    damage(entryIn(directory));
    const repaired = await runToy(steps, { stores });
    expect([repaired.amount, repaired.ran]).toEqual([2, { double: reason }]);
    expect((await runToy(steps, { stores })).ran).toEqual({});
  });

  it("does not believe a sound entry under another's key", async () => {
    const [one, other] = [folder(), folder()];
    await runToy(steps, { stores: [diskStore(one)], seed: 1 });
    await runToy(steps, { stores: [diskStore(other)], seed: 5 });
    copyFileSync(entryIn(other), entryIn(one));
    expect((await runToy(steps, { stores: [diskStore(one)], seed: 1 })).amount).toBe(2);
  });

  it("costs one warning when it cannot be used", async () => {
    const stores = [diskStore(join(folder({ file: "" }), "file"))];
    const { amount, warnings } = await runToy([...steps, step("again", ["double"], (x) => 2 * x)], { stores });
    expect([amount, warnings]).toEqual([4, [expect.stringContaining("cannot use the cache in")]]);
  });

  it("fills the memory in front of it", async () => {
    const [memory, disk] = [memoryStore(), diskStore(folder())];
    await runToy(steps, { stores: [disk] });
    await runToy(steps, { stores: [memory, disk] });
    expect((await runToy(steps, { stores: [memory] })).ran).toEqual({});
  });
});

it("drops the least recently used entries from memory", () => {
  const store = memoryStore(25);
  const entry = () => ({ header: 0, blobs: [new Uint8Array(10)] });
  for (const name of ["a", "b"]) store.keep(name, entry());
  store.recall("a");
  store.keep("c", entry());
  expect(store.names()).toEqual(["a", "c"]);
});

it("keeps every old file when one of a set cannot be written", () => {
  const directory = folder({ first: "old", blocked: "a file" });
  expect(() =>
    writeAtomically([
      [join(directory, "first"), "new"],
      [join(directory, "blocked", "second"), "new"],
    ]),
  ).toThrow();
  expect(contents(directory)).toEqual({ first: "old", blocked: "a file" });
});

it("gives a store that asks for it only what was slow to compute", async () => {
  const directory = folder();
  const cache = new Cache([memoryStore(), { ...diskStore(directory), leastMs: 1000 }], NODE_HOST, () => {});
  await cache.write("quick", { header: 1, blobs: [] }, 999);
  await cache.write("slow", { header: 2, blobs: [] }, 1000);
  expect([filesIn(directory), (await cache.read("quick")).envelope.header]).toEqual([["slow"], 1]);
});

it("keeps a result in memory as it was made, and never passes that entry to a store of bytes", async () => {
  const [memory, directory] = [memoryStore(), folder()];
  const steps = [step("double", ["seed"], (seed) => 2 * seed)];
  await runToy(steps, { stores: [memory] });
  const again = await runToy(steps, { stores: [memory] });
  expect([again.amount, again.ran]).toEqual([2, {}]);
  await runToy(steps, { stores: [memory, { ...diskStore(directory), has: async () => false }] });
  const fromDisk = await runToy(steps, { stores: [diskStore(directory)] });
  expect([fromDisk.amount, fromDisk.ran]).toEqual([2, {}]);
});
