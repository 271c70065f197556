import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { InputError } from "../../index.js";
import { readNpz } from "../../io/read/npz.js";
import { folder } from "../support/files.js";
import { npy } from "../support/nems.js";

const SEEDED = { seed: 20, numRuns: 400 };
const NUMBERS = Float32Array.from({ length: 24 }, (_, i) => i * i);
const GRID = npy([2, 3, 4], NUMBERS);

function reader() {
  const file = join(folder(), "a.npz");
  return (bytes) => {
    writeFileSync(file, bytes);
    return readNpz(file, ["BLOCK/grid"]).get("BLOCK/grid");
  };
}

const archive = (grid = GRID, level = 6) =>
  Buffer.from(zipSync({ "_listing.npy": npy([1], Uint8Array.of(0x80), "|O"), "block/GRID.npy": grid }, { level }));

/** In C's order. */
function cells({ shape, at }) {
  const below = (place) =>
    place.length === shape.length
      ? [at(...place)]
      : Array.from({ length: shape[place.length] }, (_, i) => below([...place, i])).flat();
  return below([]);
}

/** Gives what was read, or nothing if the file was refused by its name. Any other error fails. */
function attempt(read, bytes) {
  try {
    return read(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/a\.npz: cannot read /);
  }
}

it("reads an array by its name in any letter case, past a pickled one", () => {
  const grid = reader()(archive());
  expect(grid.shape).toEqual([2, 3, 4]);
  expect(grid.at(1, 0, 2)).toBe(14 * 14);
});

it("never gives wrong numbers from a damaged file", () => {
  const read = reader();
  let refused = 0;
  const damages = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(0, 6), damages, (level, flips) => {
      const bytes = archive(GRID, level);
      for (const [at, bits] of flips) bytes[at % bytes.length] ^= bits;
      const grid = attempt(read, bytes);
      if (grid) expect([grid.shape, cells(grid)]).toEqual([[2, 3, 4], [...NUMBERS]]);
      else refused++;
    }),
    SEEDED,
  );
  expect(refused).toBeGreaterThan(100);
});

it("refuses a file that is cut anywhere", () => {
  const [read, bytes] = [reader(), archive()];
  for (let length = 0; length < bytes.length; length++)
    expect(() => read(bytes.subarray(0, length))).toThrow(/a\.npz: cannot read it/);
});

it("reads a damaged array in a sound archive within its bounds, or refuses it", () => {
  const read = reader();
  const letters = fc.constantFrom(..."0123456789,()' <>|OfiTF\0ÿ");
  fc.assert(
    fc.property(fc.nat(80), letters, fc.nat(2), (at, letter, cut) => {
      const bytes = Buffer.from(GRID.subarray(0, GRID.length - 4 * Math.floor(cut / 2)));
      bytes[at] = letter.charCodeAt(0);
      const grid = attempt(read, archive(bytes, 0));
      if (grid) expect(4 * cells(grid).length).toBeLessThanOrEqual(NUMBERS.byteLength);
    }),
    SEEDED,
  );
});

it("refuses objects, and an array past the limit, whatever size it states", () => {
  const read = reader();
  expect(() => read(archive(npy([1], Uint8Array.of(0x80), "|O")))).toThrow(
    /BLOCK\/grid: it does not hold plain numbers/,
  );
  const large = archive(npy([2 ** 19], new Float32Array(2 ** 19)));
  expect(() => read(large)).toThrow(/BLOCK\/grid: it is larger than 1 MB/);
  large.writeUInt32LE(100, large.lastIndexOf("PK\x01\x02") + 24);
  expect(() => read(large)).toThrow(/BLOCK\/grid: .*larger than 1048576 bytes/);
});
