import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_CACHE } from "../cache/disk.js";
import { cacheStats, pruneCache, type Tally, verifyCache } from "../cache/upkeep.js";
import { InputError } from "../schemas/errors.js";
import { withExample } from "./options.js";
import { columns, print, printJson } from "./terminal.js";

interface Flags {
  readonly cache: string;
  readonly json?: boolean;
}

function amount(units: Readonly<Record<string, number>>, example: string): (text: string) => number {
  return (text) => {
    const [, number, unit] = /^(\d+\.?\d*) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
    if (!Object.hasOwn(units, unit)) throw new InvalidArgumentError(`Write a number and a unit, such as ${example}.`);
    return Number(number) * units[unit];
  };
}

const size = amount({ "": 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9 }, "500MB or 2GB");
const age = amount({ s: 1e3, m: 6e4, h: 36e5, d: 864e5 }, "12h or 30d");
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
const described = ({ files, bytes }: Tally): string => `${files} files (${megabytes(bytes)})`;

export function addCache(program: Command): void {
  const cache = withExample(program.command("cache").description("look after the cache on disk"), "cache stats");
  const subcommand = (name: string, description: string, example: string): Command =>
    withExample(cache.command(name).description(description), `cache ${example}`)
      .option("--cache <dir>", "the cache's folder", DEFAULT_CACHE)
      .option("--json", "print JSON");

  subcommand("stats", "count its files and bytes", "stats").action((flags: Flags) => {
    const stats = cacheStats(flags.cache);
    if (flags.json) printJson(stats);
    else
      print(
        columns(
          [
            ["kind", "files", "size"],
            ...Object.entries(stats).map(([kind, { files, bytes }]) => [kind, String(files), megabytes(bytes)]),
          ],
          1,
        ),
      );
  });

  subcommand("verify", "check every file's digest; exit 1 if any is damaged", "verify --repair")
    .option("--repair", "remove damaged files, and exit 0")
    .action((flags: Flags & { repair?: boolean }) => {
      const { checked, damaged } = verifyCache(flags.cache, flags);
      const fate = flags.repair ? ", now removed" : ". No run will use them; --repair removes them";
      if (flags.json) printJson({ checked, damaged });
      else
        print(
          [...damaged, `Checked ${checked} files: ${damaged.length} damaged${damaged.length > 0 ? fate : ""}.`].join(
            "\n",
          ),
        );
      if (damaged.length > 0 && !flags.repair) process.exitCode = 1;
    });

  subcommand("prune", "remove the least recently used files", "prune --max-size 500MB --max-age 30d")
    .option("--max-size <size>", "keep at most this much, such as 500MB", size)
    .option("--max-age <age>", "remove what was not used for this long, such as 30d", age)
    .option("--dry-run", "only say what would go")
    .action(
      ({
        cache: directory,
        json,
        maxSize,
        maxAge,
        dryRun,
      }: Flags & { maxSize?: number; maxAge?: number; dryRun?: boolean }) => {
        if (maxSize === undefined && maxAge === undefined)
          throw new InputError("say what to keep, with --max-size or --max-age.");
        const pruned = pruneCache(directory, { maxBytes: maxSize, maxAgeMs: maxAge, dryRun });
        if (json) printJson(pruned);
        else
          print(
            `${dryRun ? "Would remove" : "Removed"} ${described(pruned.removed)}, leaving ${described(pruned.kept)}.`,
          );
      },
    );
}
