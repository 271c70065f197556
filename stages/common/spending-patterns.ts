import { labelColumn, numberColumn } from "../../schemas/arrow/columns.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { type Lookup, lookupOf } from "../../schemas/lookup.js";
import { remembered } from "../../schemas/remember.js";
import type { spendingPatterns } from "../../schemas/tables/industry.js";

/** What a dollar spent on a plant buys of one industry's goods. */
export interface Purchase {
  readonly industry: string;
  readonly share: number;
  /** The part of that which comes from abroad. */
  readonly imported: number;
}

/** By kind of plant. */
export function patternsOf(table: TableOf<typeof spendingPatterns>): Lookup<readonly Purchase[]> {
  const [kinds, industries] = [labelColumn(table, "kind"), labelColumn(table, "industry")];
  const imported = numberColumn(table, "imported");
  const patterns = new Map<string, Purchase[]>();
  for (const [row, share] of numberColumn(table, "share").entries())
    remembered(patterns, kinds.labels[kinds.codes[row]], () => []).push({
      industry: industries.labels[industries.codes[row]],
      share,
      imported: imported[row],
    });
  return lookupOf("kind of plant", patterns);
}
