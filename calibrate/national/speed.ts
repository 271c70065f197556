import { assumed, type Coefficient } from "../common/entries.js";

/** The share of its gap that a slow variable of the US model closes each quarter. */
export function speed(variable: string, value: number, reason: string): Coefficient {
  return assumed(`${variable}.speed`, value, "share a quarter", reason);
}
