/** Equations that must be solved together, by their positions. */
export interface Block {
  /** In the order to compute them. Given the feedback variables, which come last, one pass gives all the rest. */
  readonly members: readonly number[];
  /** Empty for a run of equations that one pass solves. */
  readonly feedback: readonly number[];
}

/** Orders equations so that each block needs only earlier ones. `needs[i]` lists what equation i reads this period. */
export function blocksOf(needs: readonly (readonly number[])[]): Block[] {
  const blocks: { members: number[]; feedback: number[] }[] = [];
  for (const members of components(needs)) {
    const last = blocks.at(-1);
    if (members.length > 1 || needs[members[0]].includes(members[0])) blocks.push(tear(members, needs));
    else if (last?.feedback.length === 0) last.members.push(members[0]);
    else blocks.push({ members, feedback: [] });
  }
  return blocks;
}

/** Strongly connected components, each after those that it needs (Tarjan, 1972). A stack stands in for recursion. */
function components(needs: readonly (readonly number[])[]): number[][] {
  const [rank, lowest, nextEdge] = [0, 0, 0].map(() => new Int32Array(needs.length));
  const placed = new Uint8Array(needs.length);
  const [open, found]: [number[], number[][]] = [[], []];
  let count = 0;
  for (let root = 0; root < needs.length; root++) {
    const path = rank[root] ? [] : [root];
    while (path.length > 0) {
      const at = path[path.length - 1];
      if (!rank[at]) {
        rank[at] = lowest[at] = ++count;
        open.push(at);
      }
      const other = needs[at][nextEdge[at]];
      if (other === undefined) {
        path.pop();
        if (lowest[at] !== rank[at]) continue;
        found.push(open.splice(open.lastIndexOf(at)));
        for (const member of found[found.length - 1]) placed[member] = 1;
      } else if (!rank[other]) path.push(other);
      else {
        if (!placed[other]) lowest[at] = Math.min(lowest[at], lowest[other]);
        nextEdge[at]++;
      }
    }
  }
  return found;
}

/** Chooses few feedback variables: while loops remain, it takes out the equation with the most links in and out. */
function tear(members: readonly number[], needs: readonly (readonly number[])[]) {
  const reads = new Map(members.map((member) => [member, new Set<number>()]));
  const readers = new Map(members.map((member) => [member, new Set<number>()]));
  for (const member of members) {
    for (const other of needs[member]) if (readers.get(other)?.add(member)) reads.get(member)?.add(other);
  }
  const size = (links: typeof reads, member: number): number => links.get(member)?.size ?? 0;
  const [front, back, feedback]: number[][] = [[], [], []];
  // Those that may have lost their last link in or out.
  const loosened: number[] = [];
  const place = (member: number, list: number[]): void => {
    list.push(member);
    for (const other of reads.get(member) ?? []) if (readers.get(other)?.delete(member)) loosened.push(other);
    for (const other of readers.get(member) ?? []) if (reads.get(other)?.delete(member)) loosened.push(other);
    reads.delete(member);
  };
  const links = (member: number): number => size(reads, member) * size(readers, member);
  for (const member of members) if (reads.get(member)?.has(member)) place(member, feedback);
  const candidates = byFallingScore(members, links);
  for (;;) {
    for (let member = loosened.pop(); member !== undefined; member = loosened.pop())
      if (reads.has(member) && links(member) === 0) place(member, size(reads, member) === 0 ? front : back);
    if (reads.size === 0) return { members: [...front, ...back.reverse(), ...feedback], feedback };
    place(candidates.next().value as number, feedback);
  }
}

/** Each time, the first item with the highest score. Scores may fall meanwhile, and an item that scores 0 is dropped. */
function* byFallingScore(items: readonly number[], scoreOf: (item: number) => number): Generator<number> {
  const waiting = new Map([[Number.POSITIVE_INFINITY, [...items.keys()]]]);
  while (waiting.size > 0) {
    const top = Math.max(...waiting.keys());
    const positions = (waiting.get(top) ?? []).sort((a, b) => a - b);
    waiting.delete(top);
    for (const at of positions) {
      const score = scoreOf(items[at]);
      if (score === top) yield items[at];
      else if (score > 0 && !waiting.get(score)?.push(at)) waiting.set(score, [at]);
    }
  }
}
