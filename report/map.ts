import { STATES } from "../schemas/dimensions/states.js";
import { figureOf, type Titled } from "./charts.js";
import { type Html, html } from "./html.js";
import { decimalsFor, figure, placeOf, signed } from "./words.js";

export interface Outline {
  /** SVG path data, in a frame of 975 by 610. */
  readonly path: string;
  readonly label?: readonly [x: number, y: number];
}

/** By division and by state. The build draws them from the Census Bureau's boundaries (scripts/outlines.ts). */
declare const OUTLINES: Readonly<Record<string, Outline>>;

// ColorBrewer's red to blue, which is safe for colour-blind readers.
const SHADES = ["#d6604d", "#f4a582", "#fddbc7", "#eeeeee", "#d1e5f0", "#92c5de", "#4393c3"];

const nameOf = (area: string): string => STATES.find(({ code }) => code === area)?.name ?? placeOf(area);

/** The shades span the values in `scale`, so that two maps can share them. */
export function areaMap(
  titled: Titled,
  values: ReadonlyMap<string, number>,
  scale: readonly number[] = [...values.values()],
): Html {
  const decimals = decimalsFor(scale);
  const step = Math.max(...scale.map(Math.abs)) / (SHADES.length / 2) || 1;
  const shadeOf = (value: number): string =>
    SHADES[3 + Math.sign(value) * Math.min(3, Math.round(Math.abs(value) / step))];
  const areas = [...values].map(([name, value]) => ({ name, value, ...OUTLINES[name] }));
  const used = new Set([...values.values()].map(shadeOf));
  const keys = SHADES.map((colour, i) => ({
    colour,
    name: `${figure((i - 3.5) * step, decimals)} to ${figure((i - 2.5) * step, decimals)}`,
  }));
  const drawing = html`<svg viewBox="0 0 975 610" class="map" role="img" aria-label="${titled.title}, ${titled.unit}">${[
    areas.map(
      ({ name, value, path }) =>
        html`<path d="${path}" fill="${shadeOf(value)}" stroke="#666"><title>${nameOf(name)}: ${signed(value, decimals)}</title></path>`,
    ),
    areas.map(
      ({ value, label }) =>
        label && html`<text x="${label[0]}" y="${label[1]}" text-anchor="middle">${signed(value, decimals)}</text>`,
    ),
  ]}</svg>`;
  return figureOf(
    titled,
    drawing,
    keys.filter(({ colour }) => used.has(colour)),
    {
      headings: ["Area", "Value"],
      rows: areas.map(({ name, value }) => [nameOf(name), value]),
      beside({ rows }) {
        const pinned = new Map(areas.map(({ name }, i) => [name, rows[i][1]]));
        const both = [...values.values(), ...pinned.values()];
        return html`<div>${areaMap(titled, values, both)}${areaMap({ ...titled, title: `Pinned: ${titled.title}` }, pinned, both)}</div>`;
      },
    },
  );
}
