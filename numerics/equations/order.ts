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
  const place = (member: number, list: number[]): void => {
    list.push(member);
    for (const other of reads.get(member) ?? []) readers.get(other)?.delete(member);
    for (const other of readers.get(member) ?? []) reads.get(other)?.delete(member);
    reads.delete(member);
  };
  for (const member of members) if (reads.get(member)?.has(member)) place(member, feedback);
  while (reads.size > 0) {
    const before = reads.size;
    for (const member of [...reads.keys()]) {
      if (size(reads, member) === 0) place(member, front);
      else if (size(readers, member) === 0) place(member, back);
    }
    if (reads.size < before) continue;
    const links = (member: number): number => size(reads, member) * size(readers, member);
    place(
      [...reads.keys()].reduce((best, member) => (links(member) > links(best) ? member : best)),
      feedback,
    );
  }
  return { members: [...front, ...back.reverse(), ...feedback], feedback };
}
