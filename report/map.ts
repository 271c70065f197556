import { STATES } from "../schemas/dimensions/states.js";
import { figureOf, type Titled } from "./charts.js";
import { type Html, html } from "./html.js";
import { decimalsFor, placeOf, signed } from "./words.js";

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

/** Round sizes, each about three times the last, so that one small state's large change does not blank the rest. */
function breaksFor(largest: number): number[] {
  const top = Math.floor(2 * Math.log10(Math.max(largest / 1.5, 1e-3)));
  return [top - 2, top - 1, top].map((half) => Number(`${half % 2 === 0 ? 1 : 3}e${Math.floor(half / 2)}`));
}

/** The shades span the values in `scale`, so that two maps can share them. */
export function areaMap(
  titled: Titled,
  values: ReadonlyMap<string, number>,
  scale: readonly number[] = [...values.values()],
): Html {
  const decimals = decimalsFor(scale);
  const [small, middle, large] = breaksFor(Math.max(...scale.map(Math.abs)));
  const shadeOf = (value: number): string =>
    SHADES[3 + Math.sign(value) * [small, middle, large].filter((one) => Math.abs(value) >= one).length];
  const areas = [...values].map(([name, value]) => ({ name, value, ...OUTLINES[name] }));
  const used = new Set([...values.values()].map(shadeOf));
  const ends = [-large, -middle, -small, small, middle, large].map((end) => String(end).replace("-", "−"));
  const keys = SHADES.map((colour, i) => ({
    colour,
    name: i === 0 ? `below ${ends[0]}` : i === ends.length ? `above ${ends[i - 1]}` : `${ends[i - 1]} to ${ends[i]}`,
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
        return html`${areaMap(titled, values, both)}${areaMap({ ...titled, title: `Pinned: ${titled.title}` }, pinned, both)}`;
      },
    },
  );
}
