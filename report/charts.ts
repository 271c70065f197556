// Charts as plain SVG and HTML. A charting library would take longer to load than the model takes to run.
import { type Chart, type ChartData, Html, html } from "./html.js";
import { decimalsFor, figure, signed } from "./words.js";

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
export const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"] as const;
export const [GAIN, LOSS, NEUTRAL] = [COLOURS[0], COLOURS[5], "#555"];
const PINNED = { name: "Pinned", colour: "#6a3d9a" };

export interface Series {
  readonly name: string;
  readonly values: readonly number[];
  readonly colour: string;
  readonly dashed?: boolean;
}

export interface Band {
  readonly name: string;
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly colour: string;
}

export interface Titled {
  readonly title: string;
  readonly unit: string;
}

export function figureOf(
  { title, unit }: Titled,
  body: Html,
  keys: readonly (Pick<Series, "name" | "colour" | "dashed"> & { readonly isLine?: boolean })[] = [],
  { beside, ...numbers }: Omit<ChartData, keyof Titled> & Pick<Chart, "beside"> = { headings: [], rows: [] },
): Html {
  const legend = keys.map(
    ({ name, colour, dashed, isLine }) =>
      html`<span><i style="border-top:${dashed ? "2px dashed" : isLine ? "2px solid" : "8px solid"} ${colour}"></i>${name}</span>`,
  );
  const { text } =
    html`<figure><figcaption><b>${title}</b><span>${unit}</span></figcaption>${body}${keys.length > 1 && html`<div class="legend">${legend}</div>`}</figure>`;
  return new Html(text, [{ text, data: { title, unit, ...numbers }, beside }]);
}

// A change smaller than this is rounding, and is drawn as none.
const SMALLEST_SPAN = 1e-4;

/** Round values that cover the data, about four steps in all. */
export function ticksFor(low: number, high: number): number[] {
  const span = high - low < SMALLEST_SPAN * Math.max(1, Math.abs(high)) ? Math.max(1, Math.abs(high) / 10) : high - low;
  const power = 10 ** Math.floor(Math.log10(span / 4));
  const step = power * ([1, 2, 5].find((size) => span / (size * power) <= 5) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  const pad = first >= last ? 1 : 0;
  return Array.from({ length: Math.max(0, last - first) + 2 * pad + 1 }, (_, i) => (first - pad + i) * step);
}

export const [WIDTH, HEIGHT] = [340, 190];
const [TOP, BOTTOM, RIGHT, LETTER] = [8, 22, 16, 7.6];
const round = (value: number): number => Math.round(value * 10) / 10;

export interface TimeChart extends Titled {
  readonly years: readonly number[];
  readonly lines: readonly Series[];
  /** Stacked in columns, above and below zero. */
  readonly columns?: readonly Series[];
  readonly bands?: readonly Band[];
}

export function timeChart(chart: TimeChart): Html {
  const { title, unit, years, lines, columns = [], bands = [] } = chart;
  const { marks, x } = plot(chart);
  const drawing = html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}, ${unit}">${marks}</svg>`;
  const series = [
    ...columns,
    ...bands.flatMap(({ name, low, high }) => [
      { name: `${name}, low`, values: low },
      { name: `${name}, high`, values: high },
    ]),
    ...lines,
  ];
  return figureOf(chart, drawing, [...columns, ...bands, ...lines.map((line) => ({ ...line, isLine: true }))], {
    headings: ["Year", ...series.map(({ name }) => name)],
    rows: years.map((year, t) => [year, ...series.map(({ values }) => values[t])]),
    across: years.map((year) => x(year) / WIDTH),
    beside: (pinned) => timeChart({ ...chart, lines: [...lines, ...pinnedLine(lines, pinned)] }),
  });
}

/** Only a chart with one solid line has a plain counterpart. */
function pinnedLine(lines: readonly Series[], { headings, rows }: ChartData): Series[] {
  const solid = lines.filter(({ dashed }) => !dashed);
  const j = solid.length === 1 ? headings.lastIndexOf(solid[0].name) : -1;
  return j < 0 ? [] : [{ ...PINNED, dashed: true, values: rows.map((row) => row[j] as number) }];
}

/** The axes and marks, in a frame of WIDTH by HEIGHT. */
export function timeDrawing(chart: TimeChart): Html {
  return plot(chart).marks;
}

function plot(chart: TimeChart): { marks: Html; x(year: number): number } {
  const { years, lines, columns = [], bands = [] } = chart;
  const stacked = (sign: number): number[] =>
    years.map((_, t) => columns.reduce((sum, { values }) => sum + sign * Math.max(0, sign * values[t]), 0));
  const all = [
    ...lines.map(({ values }) => values),
    ...bands.flatMap(({ low, high }) => [low, high]),
    stacked(1),
    stacked(-1),
  ]
    .flat()
    .filter(Number.isFinite);
  const ticks = ticksFor(Math.min(...all), Math.max(...all));
  const decimals = Math.max(0, -Math.floor(Math.log10(ticks[1] - ticks[0]) + 1e-6));
  const labels = ticks.map((tick) => figure(tick, decimals));
  const left = 10 + LETTER * Math.max(...labels.map(({ length }) => length));
  const [first, last, margin] = [years[0], years[years.length - 1], columns.length > 0 ? 0.5 : 0];
  const perYear = (WIDTH - left - RIGHT) / (last - first + 2 * margin);
  const x = (year: number): number => round(left + (year - first + margin) * perYear);
  const y = (value: number): number =>
    round(TOP + ((ticks[ticks.length - 1] - value) / (ticks[ticks.length - 1] - ticks[0])) * (HEIGHT - TOP - BOTTOM));
  const points = (values: readonly number[]): string[] =>
    years.flatMap((year, t) => (Number.isFinite(values[t]) ? `${x(year)},${y(values[t])}` : []));

  const [above, below] = [years.map(() => 0), years.map(() => 0)];
  const blocks = columns.map(({ values, colour }) => {
    const outline = years.map((year, t) => {
      const ends = values[t] > 0 ? above : below;
      ends[t] += values[t];
      return `M${x(year - 0.4)},${y(ends[t] - values[t])}V${y(ends[t])}H${x(year + 0.4)}V${y(ends[t] - values[t])}z`;
    });
    return html`<path d="${outline.join("")}" fill="${colour}"/>`;
  });
  const shownYears =
    last - first > 12
      ? Array.from({ length: last - first + 1 }, (_, t) => first + t).filter((year) => year % 5 === 0)
      : years.filter((_, t) => years.length < 8 || t % 2 === 0);
  const marks = html`${[
    ticks.map(
      (tick, i) =>
        html`<path d="M${round(left)},${y(tick)}H${WIDTH - RIGHT}" stroke="${tick === 0 ? "#777" : "#e2e2e2"}"/><text x="${round(left - 6)}" y="${y(tick) + 4}" text-anchor="end">${labels[i]}</text>`,
    ),
    shownYears.map((year) => html`<text x="${x(year)}" y="${HEIGHT - 5}" text-anchor="middle">${year}</text>`),
    blocks,
    bands.map(
      ({ low, high, colour }) =>
        html`<polygon points="${[...points(low), ...points(high).reverse()].join(" ")}" fill="${colour}"/>`,
    ),
    lines.map(
      ({ values, colour, dashed }) =>
        html`<polyline points="${points(values).join(" ")}" fill="none" stroke="${colour}" stroke-width="2" stroke-linejoin="round"${dashed && html` stroke-dasharray="5 3"`}/>`,
    ),
  ]}`;
  return { marks, x };
}

export interface Bar {
  readonly label: string;
  /** Drawn in order, so a later one lies on top. A thin one marks an interval. */
  readonly spans: readonly {
    readonly from: number;
    readonly to: number;
    readonly colour: string;
    readonly thin?: boolean;
  }[];
  readonly text: string;
}

const sizeOf = (spans: Bar["spans"]): number =>
  spans.reduce((sum, { from, to, thin }) => (thin ? sum : sum + to - from), 0);

/** In HTML, so that long labels wrap on a phone. `axis` is where the vertical line stands. */
export function barChart(
  titled: Titled,
  bars: readonly Bar[],
  keys: readonly Pick<Series, "name" | "colour">[] = [],
  axis = 0,
  pinned: ReadonlyMap<string | number, number> = new Map(),
): Html {
  const marks = bars.map(({ label }) => pinned.get(label) ?? Number.NaN);
  const ends = [axis, ...marks, ...bars.flatMap(({ spans }) => spans.flatMap(({ from, to }) => [from, to]))].filter(
    Number.isFinite,
  );
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const at = (value: number): number => (high > low ? round((100 * (value - low)) / (high - low)) : 50);
  const rows = bars.map(({ label, spans, text }, i) => {
    const drawn = spans
      .filter(({ from, to }) => Number.isFinite(from + to))
      .map(
        ({ from, to, colour, thin }) =>
          html`<i${thin && html` class="thin"`} style="left:${at(Math.min(from, to))}%;width:${round(Math.abs(at(to) - at(from)))}%;background:${colour}"></i>`,
      );
    const mark =
      Number.isFinite(marks[i]) && html`<i class="mark" style="left:${at(marks[i])}%;background:${PINNED.colour}"></i>`;
    return html`<span>${label}</span><div>${drawn}${mark}<u style="left:${at(axis)}%"></u></div><em>${text}</em>`;
  });
  const isPinned = marks.some(Number.isFinite);
  const pinnedKey = marks.every(Number.isFinite) ? PINNED : { ...PINNED, name: "Pinned, if among its own bars" };
  const legend = isPinned ? [...(keys.length > 0 ? keys : [{ name: "Scenario", colour: GAIN }]), pinnedKey] : keys;
  return figureOf(titled, html`<div class="bars">${rows}</div>`, legend, {
    headings: [
      "Name",
      ...keys.map(({ name }) => name),
      keys.length > 0 ? "Total" : "Value",
      ...(isPinned ? [PINNED.name] : []),
    ],
    rows: bars.map(({ label, spans }, i) => [
      label,
      ...keys.map((key) => sizeOf(spans.filter(({ colour }) => colour === key.colour))),
      sizeOf(spans),
      ...(isPinned ? [marks[i]] : []),
    ]),
    beside: (other) =>
      barChart(titled, bars, keys, axis, new Map(other.rows.map((row) => [row[0], row.at(-1) as number]))),
  });
}

/** A bar for each value, blue for a gain and red for a loss. */
export function changeBars(values: readonly (readonly [label: string, value: number])[]): Bar[] {
  const decimals = decimalsFor(values.map(([, value]) => value));
  return values.map(([label, to]) => ({
    label,
    spans: [{ from: 0, to, colour: to < 0 ? LOSS : GAIN }],
    text: signed(to, decimals),
  }));
}

/** A bar of parts that add up, those of each sign end to end. */
export function stackedBar(label: string, parts: readonly number[], text: string): Bar {
  const ends = [0, 0];
  const spans = parts.map((part, i) => {
    const side = Number(part < 0);
    ends[side] += part;
    return { from: ends[side] - part, to: ends[side], colour: COLOURS[i] };
  });
  return { label, spans, text };
}

/** The largest and smallest few, from the largest down. */
export function extremes<T>(items: readonly T[], size: (item: T) => number, eachWay: number): T[] {
  const ranked = items.toSorted((a, b) => size(b) - size(a));
  return ranked.filter((_, i) => i < eachWay || i >= ranked.length - eachWay);
}
