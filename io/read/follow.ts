import { Observable } from "rxjs";
import { stampOf } from "./digests.js";

// Looking costs microseconds a file. Unlike the system's notices, it sees saves by rename, links, files that do not
// exist yet and network drives, all alike.
const LOOK_EVERY_MS = 15;
/** A save may take several steps, so a change counts once the file has stood still for this long. */
const SETTLE_MS = 4;
/** The most of its time that the process spends looking, where folders are large. */
const BUSY_SHARE = 0.05;

function stamp(path: string): string {
  try {
    return stampOf(path);
  } catch (error) {
    return String(error); // The run that reads it will say what is wrong
  }
}

/** Files and folders, and a stream of those that change. */
export class FollowedFiles {
  readonly #stamps = new Map<string, string>();

  /** Call it before the file is read, so that no later change is missed. */
  add(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stamp(path));
  }

  keepOnly(paths: ReadonlySet<string>): void {
    for (const path of this.#stamps.keys()) if (!paths.has(path)) this.#stamps.delete(path);
  }

  changes(): Observable<string[]> {
    return new Observable((subscriber) => {
      let changed: string[] = [];
      const look = (): void => {
        const start = performance.now();
        const moving = [...this.#stamps.keys()].filter((path) => this.#hasChanged(path));
        const pause = Math.max(LOOK_EVERY_MS, (performance.now() - start) / BUSY_SHARE);
        timer = setTimeout(look, moving.length > 0 ? SETTLE_MS : pause);
        const settled = moving.length === 0 ? changed : [];
        changed = moving.length === 0 ? [] : [...new Set([...changed, ...moving])];
        if (settled.length > 0) subscriber.next(settled);
      };
      let timer = setTimeout(look, LOOK_EVERY_MS);
      return () => clearTimeout(timer);
    });
  }

  #hasChanged(path: string): boolean {
    const [before, now] = [this.#stamps.get(path), stamp(path)];
    this.#stamps.set(path, now);
    return now !== before;
  }
}
