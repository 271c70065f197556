import { dirname } from "node:path";
import { type CST, isMap, isScalar, isSeq, Lexer, LineCounter, Parser, parseDocument, visit } from "yaml";
import { InputError, messageOf } from "../../schemas/errors.js";
import { LIMITS } from "./limits.js";
import { readText } from "./text.js";
import { tidyPath } from "./tidy.js";

/** Settings as the user gave them, in a YAML or JSON file or as an object. */
export interface Document {
  readonly value: unknown;
  /** The folder that its paths are relative to. */
  readonly directory: string;
  /** Adds the file and line to an error that knows only its keys. Any other error comes back as it is. */
  locate(error: unknown): unknown;
}

function sameKey(written: string, key: string): boolean {
  return written === key || tidyPath(written) === key;
}

function keysIn(token: CST.Token | undefined): number {
  const isMapping = token?.type === "block-map" || (token?.type === "flow-collection" && token.start.source === "{");
  return isMapping ? token.items.length : 0;
}

/** Before the document is built, which takes a call for each level, and a comparison for each pair of keys. */
function screen(file: string, text: string): void {
  const parser = new Parser();
  const fault = (problem: string): InputError =>
    new InputError(problem, { file, line: text.slice(0, parser.offset).split("\n").length });
  const mend = "Give long paths in an energy file.";
  let keys = 0;
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting + 2)
      throw fault(`it is nested more than ${LIMITS.nesting} deep. Check its brackets and indents.`);
    if (lexeme === ":" && ++keys > LIMITS.keys) throw fault(`it has more than ${LIMITS.keys} keys. ${mend}`);
    if (parser.stack.some((token) => keysIn(token) > LIMITS.keysSideBySide + 1))
      throw fault(`it has more than ${LIMITS.keysSideBySide} keys side by side. ${mend}`);
  }
}

export function documentOf(source: string | object): Document {
  if (typeof source !== "string") return { value: source, directory: ".", locate: (error) => error };
  const lines = new LineCounter();
  const text = readText(source, LIMITS.documentBytes).replace(/[\u00a0\u202f]/g, " ");
  if (text.trim() === "")
    throw new InputError("the file is empty. Add its keys; for the baseline, write {}.", { file: source });
  screen(source, text);
  const yaml = parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: "silent" });
  const [fault] = yaml.errors;
  if (fault)
    throw new InputError(
      `this is not valid YAML or JSON: ${fault.message}. ${fault.code === "TAB_AS_INDENT" ? "Indent with spaces." : "Check this line."}`,
      {
        file: source,
        line: lines.linePos(fault.pos[0]).line,
      },
    );

  /** The line of the last key on the path that the file has. */
  const lineOf = (path: readonly string[]): number | undefined => {
    let node: unknown = yaml.contents;
    let offset: number | undefined;
    for (const key of path.length > 0 ? path : [""]) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && sameKey(String(item.key.value), key))
        : undefined;
      const item = isSeq(node) ? node.items[Number(key)] : undefined;
      const marker = pair?.key ?? item;
      if (isScalar(marker) || isMap(marker)) offset = marker.range?.[0];
      node = pair?.value ?? item;
    }
    return offset === undefined ? undefined : lines.linePos(offset).line;
  };
  let aliases = 0;
  visit(yaml, {
    Alias(_, alias, above) {
      const place = { file: source, line: lines.linePos(alias.range?.[0] ?? 0).line };
      if (++aliases > LIMITS.aliases)
        throw new InputError(`it has more than ${LIMITS.aliases} aliases. Write the values out.`, place);
      if (above.some((node) => node === alias.resolve(yaml)))
        throw new InputError(`the alias *${alias.source} is inside what it stands for. Write the value out.`, place);
    },
  });
  try {
    return {
      value: yaml.toJS({ maxAliasCount: LIMITS.aliases + 1 }) ?? {},
      directory: dirname(source),
      locate(error) {
        if (!(error instanceof InputError) || error.place.file || !error.place.path) return error;
        return new InputError(error.problem, { ...error.place, file: source, line: lineOf(error.place.path) });
      },
    };
  } catch (error) {
    throw new InputError(`this is not valid YAML: ${messageOf(error)}.`, { file: source });
  }
}
