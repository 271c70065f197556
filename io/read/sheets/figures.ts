/** A number as people write it. */
export interface Figure {
  readonly sign: "$" | "%" | undefined;
  /** Its value if the decimal mark is a point, and if it is a comma. At least one is a number. */
  readonly point: number | undefined;
  readonly comma: number | undefined;
}

export type DecimalMark = "point" | "comma";

const LONGEST = 64;

/** The number that a cell holds, if it is written plainly. */
export function plainNumber(text: string): number | undefined {
  return text.length <= LONGEST && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : undefined;
}

function withPoint(digits: string): number | undefined {
  const [, grouped, rest] = /^([1-9]\d{0,2}(?:[,_]\d{3})+)(\.\d*)?$/.exec(digits) ?? [];
  return plainNumber(grouped ? grouped.replace(/[,_]/g, "") + (rest ?? "") : digits);
}

/** Reads dollar and percent signs, thousands separators, either decimal mark, and a minus or brackets. */
export function figureOf(text: string): Figure | undefined {
  if (text.length > LONGEST) return undefined;
  const tidy = text
    .trim()
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/[\u2212\u2013]/, "-");
  const bracketed = tidy.replace(/^(US\$|\$)?\s*\((.*)\)$/, "-$1$2");
  const [, first = "", before, second = "", digits, after] =
    /^([+-])?\s*(US\$|\$|USD)?\s*([+-])?\s*([\d.,](?:[\d.,'\u2019\s]*[\d.,])?(?:e[+-]?\d+)?)\s*(%|US\$|\$|USD)?$/i.exec(
      bracketed,
    ) ?? [];
  if (!digits || (first && second) || (before && after)) return undefined;
  const spaced = digits.replace(/['\u2019\s]/g, "_");
  const [point, comma] = [spaced, spaced.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."))]
    .map(withPoint)
    .map((size) => (size !== undefined && first + second === "-" ? -size : size));
  if (point === undefined && comma === undefined) return undefined;
  return { point, comma, sign: after === "%" ? "%" : before || after ? "$" : undefined };
}

/** The value of a figure that reads only one way, such as 1,5 but not 1,500. */
export function soleValue({ point, comma }: Figure): number | undefined {
  return point === undefined || comma === undefined || point === comma ? (point ?? comma) : undefined;
}
