/** The numbers that a chart draws. */
export interface ChartData {
  readonly title: string;
  readonly unit: string;
  readonly headings: readonly string[];
  /** A year, a bar or an area each, in the order drawn: its label, and then its numbers. */
  readonly rows: readonly (readonly [label: string | number, ...values: number[]])[];
  /** Where each year stands, as a share of the drawing's width. */
  readonly across?: readonly number[];
}

/** A `<figure>` within some markup. */
export interface Chart {
  readonly text: string;
  readonly data: ChartData;
  /** Draws it again, with the same chart of a pinned scenario. */
  beside?(pinned: ChartData): Html;
}

/** Markup. Anything else that goes into `html` is escaped, so a user's text stays text. */
export class Html {
  constructor(
    readonly text: string,
    readonly charts: readonly Chart[] = [],
  ) {}
}

export type Piece = Html | string | number | false | undefined | readonly Piece[];

function textOf(piece: Piece, charts: Chart[]): string {
  if (piece instanceof Html) {
    charts.push(...piece.charts);
    return piece.text;
  }
  if (Array.isArray(piece)) return piece.map((one) => textOf(one, charts)).join("");
  if (typeof piece === "number") return String(piece);
  return piece ? String(piece).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`) : "";
}

export function html(parts: TemplateStringsArray, ...pieces: readonly Piece[]): Html {
  const charts: Chart[] = [];
  let text = parts[0];
  for (let i = 0; i < pieces.length; i++) text += textOf(pieces[i], charts) + parts[i + 1];
  return new Html(text, charts);
}
