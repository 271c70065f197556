import { join } from "node:path";
import { PACKAGE_ROOT } from "../../installation.js";
import { LIMITS } from "../limits.js";
import type { Row, Sheet } from "./sheet.js";

export interface ParquetJob {
  readonly bytes: Uint8Array;
  readonly limited: boolean;
}

export type ParquetReply = { readonly rows: Row[] } | Pick<Error, "name" | "message">;

/** In a thread that can be stopped: one wrong byte in a page can ask the decoder for billions of values. */
export async function parquetSheet(file: string, job: ParquetJob): Promise<Sheet> {
  const { Worker } = await import("node:worker_threads");
  const thread = new Worker(join(PACKAGE_ROOT, "dist", "parquet.cjs"), {
    workerData: job,
    resourceLimits: job.limited ? { maxOldGenerationSizeMb: LIMITS.parquetHeapMb } : {},
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const reply = await new Promise<ParquetReply>((resolve, reject) => {
      const damaged = (): void => reject(new Error("its pages are damaged"));
      timer = setTimeout(damaged, 1000 * LIMITS.parquetSeconds * (1 + job.bytes.length / 2 ** 20));
      thread
        .once("message", resolve)
        .once("error", (error: NodeJS.ErrnoException) =>
          error.code === "ERR_WORKER_OUT_OF_MEMORY" ? damaged() : reject(error),
        );
    });
    if ("rows" in reply) return { file, rows: reply.rows };
    throw Object.assign(new Error(), reply);
  } finally {
    clearTimeout(timer);
    await thread.terminate();
  }
}
