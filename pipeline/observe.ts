import { filter, firstValueFrom, fromEvent, map, merge, NEVER, type Observable, tap } from "rxjs";

export interface Watching<E> {
  readonly onEvent?: (event: E) => void;
  /** Aborting it stops the work before the next stage, and rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** The result that ends a stream of events. */
export async function resultOf<E extends { type: string }, R>(
  events: Observable<E | { readonly type: "finished"; readonly result: R }>,
  { onEvent, signal }: Watching<E>,
): Promise<R> {
  signal?.throwIfAborted();
  const aborted = signal ? fromEvent(signal, "abort").pipe(map(() => signal.throwIfAborted() as never)) : NEVER;
  const isLast = (event: { type: string }): event is { type: "finished"; result: R } => event.type === "finished";
  const watched = events.pipe(tap((event) => (isLast(event) ? undefined : onEvent?.(event as E))));
  return (await firstValueFrom(merge(aborted, watched).pipe(filter(isLast)))).result;
}
