import type { Table } from "apache-arrow";
import type { EnergyFile } from "../io/read/energy/file.js";
import { type Listed, type ProjectList, readProjects } from "../io/read/projects/file.js";
import { tableFromRows } from "../schemas/arrow/encode.js";
import { InputError, type Place, unknownName } from "../schemas/errors.js";
import { parseInput } from "../schemas/files/parse.js";
import { PROJECT_FIGURES, type Project, type ProjectEntry, projectSchema } from "../schemas/files/projects.js";
import { isKeyed, itemKey } from "../schemas/files/settings.js";
import { remembered } from "../schemas/remember.js";
import { projectInput, UNSTATED } from "../schemas/tables/projects.js";

export interface Projects {
  readonly projects: readonly Project[];
  readonly warnings: readonly string[];
}

const entryAt = (i: number): string[] => ["policy", "projects", String(i)];

/** Gives the projects of a scenario and of its variants. Each file is read, and each of its rows checked, once. */
export function projectReader(open: (file: string) => EnergyFile): (entries?: readonly ProjectEntry[]) => Projects {
  const lists = new Map<string, ProjectList>();
  const sound = new WeakMap<Listed, Project>();
  return (entries = []) => {
    const read = entries.map((entry, i) => {
      const { file } = entry;
      if (file && !open(file))
        throw new InputError(`"${file}" has not been read. Name it in the scenario that you give to openmam.`, {
          path: [...entryAt(i), "file"],
        });
      return file && remembered(lists, JSON.stringify(entry), () => readProjects(open(file), entry, entryAt(i)));
    });
    const files = read.filter((list): list is ProjectList => Boolean(list));
    if (files.length === 0) return { projects: entries, warnings: [] };

    const rows = new Map<string, Listed>();
    for (const row of files.flatMap(({ projects }) => projects).filter(({ keys }) => keys.name !== undefined)) {
      const name = String(row.keys.name);
      if (rows.has(itemKey(name)))
        throw new InputError(`another project is called "${name}". Rename one, or add a column "year".`, row.place);
      rows.set(itemKey(name), row);
    }
    const rowOf = ({ name }: ProjectEntry): Listed | undefined => (name ? rows.get(itemKey(name)) : undefined);
    const amending = new Map(entries.flatMap((entry, i) => (rowOf(entry) ? [[rowOf(entry), i] as const] : [])));
    const ofRow = (row: Listed): Project => {
      const i = amending.get(row);
      if (i === undefined) return remembered(sound, row, () => checked(row.keys, () => row.place));
      const isSet = (key?: string): boolean => key !== undefined && Object.hasOwn(entries[i], key);
      return checked(amended(row.keys, entries[i]), (key) => (isSet(key) ? { path: entryAt(i) } : row.place));
    };
    const projects = entries.flatMap((entry, i) => {
      const list = read[i];
      if (list) return list.projects.map(ofRow);
      if (rowOf(entry)) return [];
      if (entry.name && !entry.kind && !entry.shares) {
        const known = [...rows.values()].map(({ keys }) => String(keys.name));
        throw new InputError(unknownName("project", entry.name, known), { path: [...entryAt(i), "name"] });
      }
      return [checked(entry, () => ({ path: entryAt(i) }))];
    });
    return { projects, warnings: files.flatMap(({ warnings }) => warnings) };
  };
}

/** Figures by year or by sector replace only those that they name. */
function amended(keys: Listed["keys"], entry: ProjectEntry): Listed["keys"] {
  const changes = Object.entries(entry).map(([key, value]) => {
    const before = keys[key];
    return [key, isKeyed(value) && isKeyed(before) ? { ...before, ...value } : (value ?? before)];
  });
  return { ...keys, ...Object.fromEntries(changes), name: keys.name };
}

function checked(keys: object, placeOf: (key?: string) => Place): Project {
  try {
    return parseInput(projectSchema, keys);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { path = [] } = error.place;
    const place = placeOf(path[0]);
    throw new InputError(error.problem, { ...place, path: [...(place.path ?? []), ...path] });
  }
}

/** One without a name is called by its kind and state, with a number if that is taken. */
function namesOf(projects: readonly Project[]): string[] {
  const taken = new Set(projects.flatMap(({ name }) => (name ? itemKey(name) : [])));
  const counts = new Map<string, number>();
  return projects.map(({ name, kind = "project", state }) => {
    if (name) return name;
    const plain = state ? `${kind} ${state}` : kind;
    for (let count = (counts.get(plain) ?? 0) + 1; ; count++) {
      const candidate = count > 1 ? `${plain} ${count}` : plain;
      counts.set(plain, count);
      if (!taken.has(itemKey(candidate))) return candidate;
    }
  });
}

export function projectTable(projects: readonly Project[], scenarioStart: number): Table {
  const names = namesOf(projects);
  const rows = projects.flatMap((one, p) => {
    const { kind = UNSTATED, state: region = UNSTATED, sector = UNSTATED, start = scenarioStart } = one;
    const isByYear = isKeyed(one.spend) || isKeyed(one.capacity);
    const figures = (["spend", "capacity", "shares", ...PROJECT_FIGURES] as const).flatMap(
      (key): [string, number][] => {
        const given = one[key];
        if (typeof given !== "object") return given === undefined ? [] : [[key, given]];
        return Object.keys(given)
          .sort()
          .map((part) => [`${key}.${part}`, given[part as never] as number]);
      },
    );
    return [...figures, ...(isByYear ? [] : [["start", start] as const])].map(([figure, value]) => ({
      project: names[p],
      kind,
      region,
      sector,
      figure,
      value,
    }));
  });
  return tableFromRows(projectInput, rows);
}
