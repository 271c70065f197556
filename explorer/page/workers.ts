import { debounce, delay, filter, fromEvent, map, merge, type Observable, Subject } from "rxjs";
import type { FromWorker, Materials, OpenedFile, Pace, Request, ToWorker } from "../messages.js";

/** The worker's code, as a function (scripts/explorer.ts). */
declare const OPENMAM_WORKER: () => void;

/** The slow worker starts this long after the quick one is done, so that it leaves the levers the processor. */
const REST_MS = 200;

export interface Workers {
  readonly messages: Observable<FromWorker>;
  run(request: Request): void;
  /** The answer is `opened` or `refused`. Those named in `others` are no energy files. */
  open(files: readonly File[], others: readonly string[]): void;
  keep(files: readonly OpenedFile[]): void;
}

export function startWorkers(materials: Materials): Workers {
  const url = URL.createObjectURL(new Blob([`(${OPENMAM_WORKER})()`], { type: "text/javascript" }));
  const workers: Record<Pace, Worker> = {
    quick: new Worker(url, { name: "quick" }),
    slow: new Worker(url, { name: "slow" }),
  };
  const paces = Object.keys(workers) as Pace[];
  const send = (pace: Pace, message: ToWorker): void => workers[pace].postMessage(message);
  for (const pace of paces) send(pace, { type: "start", pace, materials });

  const requests = new Subject<Request>();
  requests.subscribe((request) => send("quick", { type: "run", request }));
  const from = (pace: Pace): Observable<FromWorker> =>
    fromEvent<MessageEvent<FromWorker>>(workers[pace], "message").pipe(map(({ data }) => data));
  const rested = ({ id }: Request): Observable<unknown> =>
    from("quick").pipe(
      filter((message) => message.type === "done" && message.id === id),
      delay(REST_MS),
    );
  requests.pipe(debounce(rested)).subscribe((request) => send("slow", { type: "run", request }));
  const stopped = ({ message }: ErrorEvent): FromWorker => ({
    type: "refused",
    message: `the model stopped (${message}). Load the page again.`,
  });
  return {
    messages: merge(
      ...paces.flatMap((pace) => [from(pace), fromEvent<ErrorEvent>(workers[pace], "error").pipe(map(stopped))]),
    ),
    run: (request) => requests.next(request),
    open: (files, others) => send("slow", { type: "open", files, others }),
    keep(files) {
      for (const pace of paces) send(pace, { type: "keep", files });
    },
  };
}
