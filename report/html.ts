/** Markup. Anything else that goes into `html` is escaped, so a user's text stays text. */
export class Html {
  constructor(readonly text: string) {}
}

export type Piece = Html | string | number | false | undefined | readonly Piece[];

function textOf(piece: Piece): string {
  if (piece instanceof Html) return piece.text;
  if (Array.isArray(piece)) return piece.map(textOf).join("");
  if (typeof piece === "number") return String(piece);
  return piece ? String(piece).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`) : "";
}

export function html(parts: TemplateStringsArray, ...pieces: readonly Piece[]): Html {
  let text = parts[0];
  for (let i = 0; i < pieces.length; i++) text += textOf(pieces[i]) + parts[i + 1];
  return new Html(text);
}
