import { valueAt, withValue } from "../levers/draft.js";
import { FILE_PANEL } from "../levers/layout.js";
import type { OpenedFile, Written } from "../messages.js";

export const isScenarioFile = ({ name }: File): boolean => /\.ya?ml$/i.test(name);

export function projectFiles(draft: Written): string[] {
  return [valueAt(draft, ["policy", "projects"])]
    .flat()
    .map((one) => valueAt(one, ["file"]))
    .filter((file) => typeof file === "string");
}

const isReference = (name: string): boolean => /reference|baseline/i.test(name);

/**
 * The scenario that some files stand for: their first side case against their reference case. One that already names
 * them, as a link's may, is left as it is.
 */
export function withFiles(draft: Written, files: readonly OpenedFile[]): Written {
  const named = [valueAt(draft, ["energy", "file"]) ?? [], projectFiles(draft)].flat();
  const names = files.map(({ path }) => path);
  if (files.length === 0)
    return FILE_PANEL.paths.reduce((rest, path) => withValue(rest, path.split("."), undefined), draft);
  if (names.every((name) => named.includes(name))) return draft;
  const cases = [...new Set(files.flatMap((file) => file.cases))];
  const reference = cases.length > 1 ? cases.find(isReference) : undefined;
  // A case of other economic growth is a poor start, since only its energy is read.
  const chosen =
    cases.find((name) => !isReference(name) && !/economic growth/i.test(name)) ??
    cases.find((name) => name !== reference);
  return {
    energy: { file: names.length === 1 ? names[0] : names, case: chosen ?? null, reference: reference ?? null },
  };
}

export function watchDrops(open: (files: readonly File[]) => void): void {
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || classList.remove("dropping"));
  addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}
