import { Presets, SingleBar } from "cli-progress";
import type { SweepEvent } from "../sweep/index.js";
import { showProgress } from "./progress.js";
import { note } from "./terminal.js";

const PLAIN_LINE_EVERY_MS = 5000;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar in a terminal, and a plain line every few seconds anywhere else. */
export function sweepProgress(): { show(event: SweepEvent): void; stop(): void } {
  const bar = new SingleBar({ format: "{bar} {text}", clearOnComplete: true }, Presets.shades_classic);
  let notedAt = performance.now();
  let first: { at: number; worked: number } | undefined;
  return {
    stop: () => bar.stop(),
    show(event) {
      if (event.type !== "points") {
        bar.stop();
        return showProgress(event);
      }
      const { total, computed, cached, failed } = event.counts;
      const [now, worked, done] = [performance.now(), computed + failed, computed + failed + cached];
      // Start-up and cached points tell nothing of the pace.
      if (worked > 0) first ??= { at: now, worked };
      const left =
        first && worked > first.worked
          ? `, about ${duration(((total - done) * (now - first.at)) / (worked - first.worked) / 1000)} left`
          : "";
      const text = `${done} of ${total} points${left}`;
      if (bar.isActive) bar.update(done, { text });
      else if (process.stderr.isTTY) bar.start(total, done, { text });
      else if (now - notedAt > PLAIN_LINE_EVERY_MS) {
        notedAt = now;
        note(text);
      }
    },
  };
}
