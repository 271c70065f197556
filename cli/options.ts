import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_CACHE } from "../cache/disk.js";
import type { CacheOptions } from "../cache/options.js";

export interface ModelFlags {
  readonly set?: readonly string[];
  readonly sheet?: readonly string[];
  readonly case?: string;
  readonly reference?: string;
  readonly pack?: string;
  readonly code?: boolean;
}

export interface CacheFlags {
  readonly cache: string | false;
  readonly remoteCache?: string;
  readonly remoteReadOnly?: boolean;
}

export function withModelFlags(command: Command): Command {
  return command
    .option("--set <path=value>", "replace a value of the scenario (repeatable)", repeated)
    .option("--sheet <name>", "the sheet to take from a workbook (repeatable)", repeated)
    .option("--case <name>", "the case to take from the energy file")
    .option("--reference <name>", "the case to measure it against")
    .option("--pack <dir>", "use this pack, not the built-in one")
    .option("--no-code", "refuse a scenario that has plug-ins or a command");
}

export function withCacheFlags(command: Command): Command {
  return command
    .option("--cache <dir>", "the cache's folder", DEFAULT_CACHE)
    .option("--remote-cache <url>", "a shared cache on an S3-compatible store")
    .option("--remote-read-only", "read the remote cache, but never write it")
    .option("--no-cache", "neither read nor write a cache");
}

export function dataOption(): Option {
  return new Option("--data <dir>", "the folder of public data").env("OPENMAM_DATA").makeOptionMandatory();
}

export function withExample(command: Command, example: string): Command {
  return command.addHelpText("after", `\nExample:\n  openmam ${example}`);
}

export function cacheOptions({ cache, remoteCache, remoteReadOnly }: CacheFlags): CacheOptions {
  return { cache, remoteCache, remoteReadOnly };
}

export function repeated(one: string, all: readonly string[] = []): string[] {
  return [...all, one];
}

export function commaList(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

export function decimal(text: string): number {
  if (!text.trim() || !(Number(text) >= 0)) throw new InvalidArgumentError("Give a number, 0 or more, such as 1e-6.");
  return Number(text);
}

export function withModelAndData(command: Command): Command {
  return command
    .argument("<model...>", "one or more text files, with an equation a line")
    .requiredOption("--data <csv>", "a column for each series, after the period")
    .requiredOption("--from <period>", "the first period, such as 1921 or 1990Q1")
    .requiredOption("--to <period>", "the last period");
}
