import { closeSync, openSync } from "node:fs";
import { InputError, messageOf } from "../../schemas/errors.js";
import { unzip, zipEntries } from "./zip.js";

/** NEMS's largest macro array takes 0.2 MB. The guide to NEMS states these. */
export const NPZ_LIMITS = { listBytes: 16 * 2 ** 20, arrayBytes: 2 ** 20 } as const;

export interface NumberArray {
  readonly shape: readonly number[];
  /** From 0, with an index for each dimension. */
  at(...indexes: number[]): number;
}

type ReadNumber = (view: DataView, at: number, isLittleEndian: boolean) => number;

const READERS: Readonly<Record<string, ReadNumber>> = {
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
};

/**
 * Those of the `wanted` arrays that a NumPy archive has. Names match in any letter case. No other entry is unpacked,
 * and an array of anything but plain numbers is refused, so nothing is ever unpickled.
 */
export function readNpz(file: string, wanted: readonly string[]): Map<string, NumberArray> {
  const explained = <T>(what: string, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
      const problem = isMissing
        ? "there is no such file. Check the path."
        : `cannot read ${what}: ${messageOf(error)}. Give a whole .npz file, as NumPy wrote it.`;
      throw new InputError(problem, { file });
    }
  };
  const handle = explained("it", () => openSync(file, "r"));
  try {
    const names = new Map(wanted.map((name) => [`${name.toLowerCase()}.npy`, name]));
    const arrays = new Map<string, NumberArray>();
    for (const entry of explained("it", () => zipEntries(handle, NPZ_LIMITS.listBytes))) {
      const name = names.get(entry.name.toLowerCase());
      if (name === undefined) continue;
      const array = explained(`the array ${name}`, () => {
        if (arrays.has(name)) throw new Error("it is there twice");
        return parseNpy(unzip(handle, entry, NPZ_LIMITS.arrayBytes));
      });
      arrays.set(name, array);
    }
    return arrays;
  } finally {
    closeSync(handle);
  }
}

/** A magic word, a version, the length of a header, the header as a Python dict, and the numbers. */
function parseNpy(bytes: Buffer): NumberArray {
  if (bytes.length < 12 || bytes.toString("latin1", 0, 6) !== "\x93NUMPY") throw new Error("it is no NumPy array");
  const [headerAt, headerLength] = bytes[6] === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  const start = headerAt + headerLength;
  const header = bytes.toString("latin1", headerAt, start);
  const [, endian, type = ""] = /'descr': ?'([<>])([fi][48])'/.exec(header) ?? [];
  if (!type) throw new Error("it does not hold plain numbers");
  const order = /'fortran_order': ?(True|False)/.exec(header)?.[1];
  const lengths = /'shape': ?\(([\d, ]{0,100})\)/.exec(header)?.[1];
  if (order === undefined || lengths === undefined) throw new Error("its header is damaged");

  const shape = (lengths.match(/\d+/g) ?? []).map(Number);
  const width = Number(type[1]);
  const bytesIn = (dimensions: readonly number[]): number => dimensions.reduce((all, one) => all * one, width);
  if (start + bytesIn(shape) !== bytes.length) throw new Error("its length does not fit its shape");
  const strides = shape.map((_, d) => bytesIn(order === "True" ? shape.slice(0, d) : shape.slice(d + 1)));
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  return {
    shape,
    at: (...indexes) =>
      READERS[type](
        view,
        indexes.reduce((at, index, d) => at + index * strides[d], 0),
        endian === "<",
      ),
  };
}
