import type { ProgressEvent } from "../pipeline/operator.js";
import { note } from "./terminal.js";

export function showProgress(event: ProgressEvent): void {
  if (event.type === "warning") note(`warning: ${event.message}`);
  if (event.type !== "stage-finished") return;
  const { name, status, reason } = event.stage;
  note(`${name.padEnd(13)} ${status === "ran" ? `ran     ${reason}` : status}`);
}

export function showCode(description: string): void {
  note(`This scenario runs ${description}`);
}

/** Aborts on the first Ctrl-C, so that work stops between stages and no file is left half written. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  return controller.signal;
}
