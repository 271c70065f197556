import { type Table, tableFromIPC, tableToIPC } from "apache-arrow";
import { remembered } from "../schemas/remember.js";

/** A table lent to code that might write to it. */
export interface Loan {
  readonly copy: Table;
  wasChanged(): boolean;
}

const ENCODED = new WeakMap<Table, Uint8Array>();

/** Arrow's arrays are writable and shared. The copy is a view of bytes of its own, so a write shows, and harms nothing. */
export function lend(table: Table): Loan {
  const original = remembered(ENCODED, table, () => tableToIPC(table));
  const bytes = new Uint8Array(original);
  return { copy: tableFromIPC(bytes), wasChanged: () => !areEqual(bytes, original) };
}

// Arrow's stream is a whole number of words, which are compared four times as fast as bytes.
function areEqual(one: Uint8Array, other: Uint8Array): boolean {
  const [a, b] = [one, other].map(({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, length / 4));
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
