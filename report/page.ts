import { Html, html, type Piece } from "./html.js";

export const STYLE = new Html(`
*{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{margin:0 auto;max-width:1080px;padding:28px 18px;font:16px/1.5 system-ui,sans-serif;color:#1b1b1b;background:#fff;overflow-wrap:anywhere}
h1{font-size:1.9em;line-height:1.2;margin:0 0 .2em}
h2{font-size:1.25em;margin:1.9em 0 .5em;padding-top:.7em;border-top:1px solid #ccc;break-after:avoid}
h3{font-size:1em;margin:1.2em 0 .3em;break-after:avoid}
p,ul{max-width:800px;margin:.5em 0}
.quiet,figcaption span,.legend,footer{color:#555;font-size:.85em}
.lead{font-size:1.12em}
.warnings{background:#fff5dd;border-left:4px solid #e69f00;padding:.4em 1em;margin:1em 0}
.grid,.pair{display:grid;gap:20px 28px;grid-template-columns:repeat(auto-fill,minmax(min(100%,290px),1fr));margin:1em 0}
.pair{grid-template-columns:repeat(auto-fill,minmax(min(100%,420px),1fr))}
figure{margin:0;break-inside:avoid;min-width:0}
figcaption{line-height:1.3;margin-bottom:6px}figcaption span{display:block}
svg{display:block;width:100%;font-size:11.5px}svg text{fill:#444}
@media(min-width:920px){.pair svg:not(.stages){font-size:8.5px}}
.map text{font-size:27px;font-weight:600;fill:#111;stroke:#fff;stroke-width:4px;paint-order:stroke}
.stages{max-width:520px}.stages text{fill:#111}figure:has(.stages)+div td:first-child{white-space:nowrap}
.legend{display:flex;flex-wrap:wrap;gap:0 14px;margin-top:4px}.legend i{display:inline-block;width:16px;margin-right:5px;vertical-align:middle}
.bars{display:grid;grid-template-columns:fit-content(45%) minmax(25%,1fr) fit-content(32%);gap:0 10px;align-items:center;font-size:.85em;line-height:1.15}
.bars span{padding:3px 0}.bars em{font-style:normal;text-align:right;font-variant-numeric:tabular-nums}
.bars div{position:relative;align-self:stretch;min-height:22px}.bars i,.bars u{position:absolute}
.bars i{top:calc(50% - 7px);height:14px}.bars .thin{top:calc(50% - 1px);height:2px}.bars .mark{top:1px;height:calc(100% - 2px);width:3px;margin-left:-1px}.bars u{top:0;bottom:0;border-left:1px solid #777}
.scroll{overflow-x:auto;margin:.8em 0}
table{border-collapse:collapse;font-size:.9em;font-variant-numeric:tabular-nums;overflow-wrap:normal}tr{break-inside:avoid}
th,td{padding:4px 0 4px 16px;border-bottom:1px solid #ddd;text-align:left;vertical-align:top}th:first-child,td:first-child{padding-left:0}
.figures :is(th,td)+*{text-align:right}.figures td+td{white-space:nowrap}.words td{overflow-wrap:anywhere;min-width:4em}
footer{margin-top:2.5em}
@media(max-width:480px){body{font-size:15px}th,td{padding-left:9px}}
@page{margin:16mm}
@media print{body{font-size:10pt;padding:0}.grid{grid-template-columns:repeat(3,1fr)}.pair{grid-template-columns:1fr 1fr}.scroll{overflow:visible}}`);

/** One file that needs nothing else. Its policy forbids scripts and any request. */
export function page(title: string, subtitle: string, body: Piece): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>${title}</title><style>${STYLE}</style></head>
<body><header><h1>${title}</h1><p class="quiet">${subtitle}</p></header>
<main>${body}</main>
<footer>Made with OpenMAM, an open model on public data. Its coefficients are its own: these are not results of EIA or of the Federal Reserve.</footer>
</body></html>
`.text;
}

export function section(title: string, ...body: readonly Piece[]): Html {
  return html`<section><h2>${title}</h2>${body}</section>\n`;
}

export function grid(charts: readonly Piece[], kind: "grid" | "pair" = "grid"): Html {
  return html`<div class="${kind}">${charts}</div>`;
}

/** In a table of `figures`, all columns but the first are aligned to the right. */
export function table(
  kind: "figures" | "words",
  headings: readonly (string | number)[],
  rows: readonly (readonly (string | number)[])[],
): Html {
  const body = rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<div class="scroll"><table class="${kind}"><thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

export function bullets(items: readonly string[]): Html {
  return html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

export function warningBox(warnings: readonly string[]): Piece {
  return warnings.length > 0 && html`<div class="warnings"><b>Warnings</b>${bullets(warnings)}</div>`;
}
