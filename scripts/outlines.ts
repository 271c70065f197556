import { readFileSync } from "node:fs";
import { join } from "node:path";
import { merge } from "topojson-client";
import { presimplify, simplify } from "topojson-simplify";
import type { GeometryCollection, MultiPolygon, Objects, Topology } from "topojson-specification";
import type { Outline } from "../report/map.js";
import type { Division } from "../schemas/dimensions/regions.js";
import { STATES, type State } from "../schemas/dimensions/states.js";

/** Where each division's figure stands. */
const LABELS: Readonly<Record<Division, readonly [x: number, y: number]>> = {
  new_england: [915, 112],
  middle_atlantic: [828, 205],
  east_north_central: [655, 265],
  west_north_central: [475, 225],
  south_atlantic: [795, 365],
  east_south_central: [660, 395],
  west_south_central: [470, 450],
  mountain: [260, 270],
  pacific: [92, 135],
};
// In square units of the frame: corners and islands smaller than this are dropped.
const SMALLEST_AREA = 12;

/** Divisions and states, from the package us-atlas, which has the Census Bureau's boundaries in an Albers projection. */
export function outlines(root: string): Record<string, Outline> {
  const atlas: Topology<Objects<object>> = JSON.parse(
    readFileSync(join(root, "node_modules", "us-atlas", "states-albers-10m.json"), "utf8"),
  );
  const topology = simplify(presimplify(atlas), SMALLEST_AREA);
  const { geometries } = topology.objects.states as GeometryCollection;
  const pathOf = (states: readonly State[]): string =>
    merge(topology, geometries.filter(({ id }) => states.some(({ fips }) => fips === id)) as MultiPolygon[])
      .coordinates.flat()
      .filter((ring) => ring.length > 4)
      .map((ring) => `M${ring.map((point) => point.map(Math.round).join()).join(" ")}z`)
      .join("");
  return Object.fromEntries([
    ...Object.entries(LABELS).map(([name, label]) => [
      name,
      { path: pathOf(STATES.filter(({ division }) => division === name)), label },
    ]),
    ...STATES.map((state) => [state.code, { path: pathOf([state]) }]),
  ]);
}
