import { Subject } from "rxjs";
import type { FromWorker, Request, ToWorker } from "../messages.js";
import { answers, failureOf } from "./answers.js";
import { browserHost } from "./host.js";
import { type Models, modelsOf } from "./models.js";

const send = (message: FromWorker): void => postMessage(message);
const requests = new Subject<Request>();
let models: Models;

async function serve(message: ToWorker): Promise<void> {
  if (message.type === "start") {
    const host = await browserHost();
    models = await modelsOf(message.materials, host);
    answers(requests, models, host, message.pace).subscribe(send);
  }
  if (message.type === "run") requests.next(message.request);
  if (message.type === "keep") models.keep(message.files);
  if (message.type === "open") {
    const { openFile } = await import("./files.js");
    send({ type: "opened", files: await Promise.all(message.files.map((file) => openFile(file, message.others))) });
  }
}

// Each message waits for the one before, so that a run finds its model and its files.
let served = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  served = served.then(() => serve(data)).catch((error: unknown) => send({ type: "refused", ...failureOf(error) }));
});
