import { join } from "node:path";
import { Piscina } from "piscina";
import { PACKAGE_ROOT } from "../io/installation.js";
import { InputError } from "../schemas/errors.js";
import type { ThreadSetup } from "./order.js";
import type { Workers } from "./points.js";
import type { Reply } from "./thread.js";

export function threadWorkers(setup: ThreadSetup, count: number): Workers {
  const pool = new Piscina({
    filename: join(PACKAGE_ROOT, "dist", "thread.cjs"),
    workerData: setup,
    minThreads: count,
    maxThreads: count,
    // A thread that waits by atomics cannot run a plug-in's timers or I/O.
    atomics: "disabled",
  });
  // A thread that dies also rejects its batch, which is where it is reported.
  pool.on("error", () => {});
  return {
    // One batch waits for each thread, so none is idle while results travel.
    lanes: 2 * count,
    compute: async (points) => fromReply(await pool.run(points)),
    close: () => pool.destroy(),
  };
}

export function fromReply(reply: Reply): Awaited<ReturnType<Workers["compute"]>> {
  if ("problem" in reply) throw new InputError(reply.problem, reply.place);
  return reply;
}
