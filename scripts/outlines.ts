import { readFileSync } from "node:fs";
import { join } from "node:path";
import { merge } from "topojson-client";
import { presimplify, simplify } from "topojson-simplify";
import type { GeometryCollection, MultiPolygon, Objects, Topology } from "topojson-specification";
import type { Outline } from "../io/report/map.js";
import type { Division } from "../schemas/regions.js";

/** Each division's states by FIPS code, and where its figure stands. */
const DIVISION_STATES: Readonly<Record<Division, readonly [states: string, x: number, y: number]>> = {
  new_england: ["09 23 25 33 44 50", 915, 112],
  middle_atlantic: ["34 36 42", 828, 205],
  east_north_central: ["17 18 26 39 55", 655, 265],
  west_north_central: ["19 20 27 29 31 38 46", 475, 225],
  south_atlantic: ["10 11 12 13 24 37 45 51 54", 795, 365],
  east_south_central: ["01 21 28 47", 660, 395],
  west_south_central: ["05 22 40 48", 470, 450],
  mountain: ["04 08 16 30 32 35 49 56", 260, 270],
  pacific: ["02 06 15 41 53", 92, 135],
};
// In square units of the frame: corners and islands smaller than this are dropped.
const SMALLEST_AREA = 12;

/** From the package us-atlas, which has the Census Bureau's boundaries in an Albers projection. */
export function divisionOutlines(root: string): Record<string, Outline> {
  const atlas: Topology<Objects<object>> = JSON.parse(
    readFileSync(join(root, "node_modules", "us-atlas", "states-albers-10m.json"), "utf8"),
  );
  const topology = simplify(presimplify(atlas), SMALLEST_AREA);
  const { geometries } = topology.objects.states as GeometryCollection;
  const outlines = Object.entries(DIVISION_STATES).map(([division, [states, x, y]]) => {
    const members = geometries.filter(({ id }) => states.split(" ").includes(String(id))) as MultiPolygon[];
    const rings = merge(topology, members)
      .coordinates.flat()
      .filter((ring) => ring.length > 4);
    return [
      division,
      {
        path: rings.map((ring) => `M${ring.map((point) => point.map(Math.round).join()).join(" ")}z`).join(""),
        label: [x, y],
      },
    ];
  });
  return Object.fromEntries(outlines);
}
