// EIA's downloads put text after a closing quote, which spreadsheets accept and CSV libraries do not. Those are also
// slow enough to show in a run's time.
import { InputError } from "../../../schemas/errors.js";
import { sizeProblem } from "../limits.js";
import type { Sheet } from "./sheet.js";

interface CsvRow {
  readonly cells: readonly string[];
  readonly line: number;
}

const SAMPLE_LINES = 60;
const SAMPLE_CHARACTERS = 20_000;
const FIGURE = /^[\s"$(+-]*\d[\d.,' ]*[\s"%)]*$/;

/** The one that sets apart the most figures, since titles and decimal commas mislead a plain count. */
function delimiterOf(text: string): string {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split("\n", SAMPLE_LINES);
  const stated = /^"?sep=([,;\t|])/i.exec(lines[0])?.[1];
  const bare = lines.map((line) => line.replace(/"([^"]*)"/g, (_, inner: string) => inner.replace(/[,;\t]/g, "")));
  const scores = ["\t", ";", ","].map((delimiter) => {
    const cells = bare.flatMap((line) => (line.includes(delimiter) ? line.split(delimiter) : []));
    return {
      delimiter,
      score: cells.filter((cell) => cell.length < 40 && FIGURE.test(cell)).length + (cells.length > 0 ? 0.5 : 0),
    };
  });
  return (
    stated ??
    scores.reduce((best, one) => (one.score > best.score ? one : best), { delimiter: ",", score: 0 }).delimiter
  );
}

/** The rows that hold anything, trimmed. `limited` holds them to the limits on input. */
export function csvSheet(
  file: string,
  text: string,
  limited = true,
): Omit<Sheet, "rows"> & { readonly rows: readonly CsvRow[] } {
  const delimiter = delimiterOf(text);
  const rows: CsvRow[] = [];
  let [at, line, cellCount] = [0, 1, 0];
  const upTo = (mark: string): number => {
    const found = text.indexOf(mark, at);
    return found < 0 ? text.length : found;
  };
  /** From an opening quote to its closing one. Two quotes stand for one. */
  const quoted = (): string => {
    let end = text.indexOf('"', at + 1);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0)
      throw new InputError("a quotation mark opens here and never closes. Check this row's quotes.", { file, line });
    const inner = text.slice(at + 1, end);
    for (let n = inner.indexOf("\n"); n >= 0; n = inner.indexOf("\n", n + 1)) line++;
    at = end + 1;
    return inner.replaceAll('""', '"');
  };

  let [nextDelimiter, lineEnd] = [-1, -1];
  for (; at < text.length; line++) {
    const row = { cells: [] as string[], line };
    let isFilled = false;
    do {
      while (text[at] === " ") at++;
      const start = text[at] === '"' ? quoted() : "";
      if (nextDelimiter < at) nextDelimiter = upTo(delimiter);
      if (lineEnd < at) lineEnd = upTo("\n");
      const end = Math.min(nextDelimiter, lineEnd);
      const cell = (start + text.slice(at, end)).trim();
      isFilled ||= cell !== "";
      row.cells.push(cell);
      at = end + 1;
      const problem = limited && sizeProblem(rows.length + 1, ++cellCount);
      if (problem) throw new InputError(problem, { file, line });
    } while (at <= lineEnd);
    if (isFilled) rows.push(row);
  }
  if (rows.length === 0) throw new InputError("the file is empty. Add a header and a row for each year.", { file });
  return { file, rows, delimiter };
}
